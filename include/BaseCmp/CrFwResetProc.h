/* The default configuration check and action. */
#ifndef CORDET_BASECMP_CRFWRESETPROC_H
#define CORDET_BASECMP_CRFWRESETPROC_H

#include <cordet/api/framework.h>

#endif
