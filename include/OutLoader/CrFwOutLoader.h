/* Loading outgoing components: CrFwOutLoader... */
#ifndef CORDET_OUTLOADER_CRFWOUTLOADER_H
#define CORDET_OUTLOADER_CRFWOUTLOADER_H

#include <cordet/api/framework.h>

#endif
