/* The default init check and action. */
#ifndef CORDET_BASECMP_CRFWINITPROC_H
#define CORDET_BASECMP_CRFWINITPROC_H

#include <cordet/api/framework.h>

#endif
