/* The loaders, managers and streams: one of each. What is not named here has its default. */
#ifndef CORDET_CONFIG_H
#define CORDET_CONFIG_H

#include "application.h"

#define CR_FW_INLOADER_DET_REROUTING_DEST CrFwInLoaderDefNoRerouting
#define CR_FW_INLOADER_SEL_INMANAGER theOnlyManager

#define CR_FW_NOF_INMANAGER 1
#define CR_FW_INMANAGER_PCRLSIZE {32}
#define CR_FW_OUTMANAGER_POCLSIZE {64}

#define CR_FW_INSTREAM_PQSIZE {16}
#define CR_FW_INSTREAM_NOF_GROUPS 1
#define CR_FW_INSTREAM_SRC_PAIRS {{GROUND, 0}}
#define CR_FW_INSTREAM_PCKTAVAILCHECK {uplinkHasPacket}
#define CR_FW_INSTREAM_PCKTCOLLECT {uplinkCollect}
#define CR_FW_INSTREAM_INITCHECK {CrFwBaseCmpDefInitCheck}
#define CR_FW_INSTREAM_INITACTION {CrFwInStreamDefInitAction}
#define CR_FW_INSTREAM_CONFIGCHECK {CrFwBaseCmpDefConfigCheck}
#define CR_FW_INSTREAM_CONFIGACTION {CrFwInStreamDefConfigAction}
#define CR_FW_INSTREAM_SHUTDOWNACTION {CrFwInStreamDefShutdownAction}

#define CR_FW_NOF_OUTSTREAM 1
#define CR_FW_OUTSTREAM_PQSIZE {16}
#define CR_FW_OUTSTREAM_NOF_GROUPS 1
#define CR_FW_OUTSTREAM_DEST_PAIRS {{GROUND, 0}}
#define CR_FW_OUTSTREAM_SET_DTS CrFwOutStreamDefSetDTS
#define CR_FW_OUTSTREAM_PCKTHANDOVER {downlinkHandOver}
#define CR_FW_OUTSTREAM_INITCHECK {CrFwBaseCmpDefInitCheck}
#define CR_FW_OUTSTREAM_INITACTION {CrFwOutStreamDefInitAction}
#define CR_FW_OUTSTREAM_CONFIGCHECK {CrFwBaseCmpDefConfigCheck}
#define CR_FW_OUTSTREAM_CONFIGACTION {CrFwOutStreamDefConfigAction}
#define CR_FW_OUTSTREAM_SHUTDOWNACTION {CrFwOutStreamDefShutdownAction}

#endif
