/* The OutRegistry's history, and the rows it has without registration. */
#ifndef CORDET_DEFAULT_CRFWOUTREGISTRYUSERPAR_H
#define CORDET_DEFAULT_CRFWOUTREGISTRYUSERPAR_H

#include <cordet/limits.h>

#ifndef CR_FW_OUTREGISTRY_N
#define CR_FW_OUTREGISTRY_N 64
#endif
#ifndef CR_FW_OUTREGISTRY_NSERV
#define CR_FW_OUTREGISTRY_NSERV 0
#endif
#ifndef CR_FW_OUTREGISTRY_INIT_SERV_DESC
#define CR_FW_OUTREGISTRY_INIT_SERV_DESC {{0}}
#endif

#endif
