/* The pool of outgoing components: CrFwOutFactory... */
#ifndef CORDET_OUTFACTORY_CRFWOUTFACTORY_H
#define CORDET_OUTFACTORY_CRFWOUTFACTORY_H

#include <cordet/api/framework.h>

#endif
