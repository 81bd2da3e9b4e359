/* The execution procedure that does nothing. */
#ifndef CORDET_BASECMP_CRFWDUMMYEXECPROC_H
#define CORDET_BASECMP_CRFWDUMMYEXECPROC_H

#include <cordet/api/framework.h>

#endif
