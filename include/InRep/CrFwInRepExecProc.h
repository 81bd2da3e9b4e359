/* An incoming report's execution procedure is built in; this path is kept for old includes. */
#ifndef CORDET_INREP_CRFWINREPEXECPROC_H
#define CORDET_INREP_CRFWINREPEXECPROC_H

#include <cordet/api/framework.h>

#endif
