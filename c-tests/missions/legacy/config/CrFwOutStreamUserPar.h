/* OutStream 0 has the default hooks, and OutStream 1 the application's. */
#ifndef CRFWOUTSTREAMUSERPAR_H
#define CRFWOUTSTREAMUSERPAR_H

#include "application.h"

#define CR_FW_NOF_OUTSTREAM 2
#define CR_FW_OUTSTREAM_PQSIZE {2, 1}
#ifdef CORDET_API_1_0
#define CR_FW_OUTSTREAM_NOF_GROUPS {2, 1}
#define CR_FW_OUTSTREAM_DEST {GROUND, PAYLOAD}
#else
#define CR_FW_OUTSTREAM_NOF_GROUPS 2
#define CR_FW_OUTSTREAM_NOF_DEST 3
#define CR_FW_OUTSTREAM_DEST_PAIRS {{RELAY, 0}, {PAYLOAD, 1}, {GROUND, 0}}
#ifdef CORDET_API_1_2
#define CR_FW_OUTSTREAM_SET_DTS &CrFwOutStreamDefSetDTS
#else
#define CR_FW_OUTSTREAM_SET_DTS &listCountedKinds
#endif
#endif
#define CR_FW_OUTSTREAM_PCKTHANDOVER {&handOver, &handOver}
#define CR_FW_OUTSTREAM_INITCHECK {&CrFwBaseCmpDefInitCheck, &initCheck}
#define CR_FW_OUTSTREAM_INITACTION {&CrFwOutStreamDefInitAction, &initAction}
#define CR_FW_OUTSTREAM_CONFIGCHECK {&CrFwBaseCmpDefConfigCheck, &configCheck}
#define CR_FW_OUTSTREAM_CONFIGACTION {&CrFwOutStreamDefConfigAction, &configAction}
#define CR_FW_OUTSTREAM_SHUTDOWNACTION {&CrFwOutStreamDefShutdownAction, &shutdownAction}

#endif
