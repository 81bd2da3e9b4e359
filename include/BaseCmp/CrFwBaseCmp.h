/* The life cycle of every component: CrFwCmp... */
#ifndef CORDET_BASECMP_CRFWBASECMP_H
#define CORDET_BASECMP_CRFWBASECMP_H

#include <cordet/api/framework.h>

#endif
