/* InStream 0 has the default hooks, and InStream 1 the application's. */
#ifndef CRFWINSTREAMUSERPAR_H
#define CRFWINSTREAMUSERPAR_H

#include "application.h"

#define CR_FW_NOF_INSTREAM 2
#define CR_FW_INSTREAM_PQSIZE {4, 1}
#ifdef CORDET_API_1_0
#define CR_FW_INSTREAM_NOF_GROUPS {2, 1}
#define CR_FW_INSTREAM_SRC {GROUND, PAYLOAD}
#else
#define CR_FW_INSTREAM_NOF_GROUPS 2
#define CR_FW_INSTREAM_NOF_SRCS 3
#define CR_FW_INSTREAM_SRC_PAIRS {{RELAY, 0}, {PAYLOAD, 1}, {GROUND, 0}}
#endif
#define CR_FW_INSTREAM_PCKTCOLLECT {&collectPacket, &collectPacket}
#define CR_FW_INSTREAM_PCKTAVAILCHECK {&hasPacket, &hasPacket}
#define CR_FW_INSTREAM_INITCHECK {&CrFwBaseCmpDefInitCheck, &initCheck}
#define CR_FW_INSTREAM_INITACTION {&CrFwInStreamDefInitAction, &initAction}
#define CR_FW_INSTREAM_CONFIGCHECK {&CrFwBaseCmpDefConfigCheck, &configCheck}
#define CR_FW_INSTREAM_CONFIGACTION {&CrFwInStreamDefConfigAction, &configAction}
#define CR_FW_INSTREAM_SHUTDOWNACTION {&CrFwInStreamDefShutdownAction, &shutdownAction}

#endif
