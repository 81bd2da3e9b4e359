/* The InStreams: by default one, fed by CrFwReceive. */
#ifndef CORDET_DEFAULT_CRFWINSTREAMUSERPAR_H
#define CORDET_DEFAULT_CRFWINSTREAMUSERPAR_H

#include <cordet/limits.h>

#ifndef CR_FW_NOF_INSTREAM
#define CR_FW_NOF_INSTREAM 1
#endif
#ifndef CR_FW_INSTREAM_PQSIZE
#define CR_FW_INSTREAM_PQSIZE {40}
#endif

#ifdef CORDET_API_1_0
#ifndef CR_FW_INSTREAM_NOF_GROUPS
#define CR_FW_INSTREAM_NOF_GROUPS {16}
#endif
#ifndef CR_FW_INSTREAM_SRC
#define CR_FW_INSTREAM_SRC {CR_FW_GROUND_ID}
#endif
#else
#ifndef CR_FW_INSTREAM_NOF_GROUPS
#define CR_FW_INSTREAM_NOF_GROUPS 16
#endif
#ifndef CR_FW_INSTREAM_NOF_SRCS
#define CR_FW_INSTREAM_NOF_SRCS 1
#endif
#ifndef CR_FW_INSTREAM_SRC_PAIRS
#define CR_FW_INSTREAM_SRC_PAIRS {{CR_FW_GROUND_ID, 0}}
#endif
#endif

/* A stream without these two polls nothing. */
#ifndef CR_FW_INSTREAM_PCKTCOLLECT
#define CR_FW_INSTREAM_PCKTCOLLECT {0}
#endif
#ifndef CR_FW_INSTREAM_PCKTAVAILCHECK
#define CR_FW_INSTREAM_PCKTAVAILCHECK {0}
#endif

/* A null or missing hook is the default one. */
#ifndef CR_FW_INSTREAM_INITCHECK
#define CR_FW_INSTREAM_INITCHECK {0}
#endif
#ifndef CR_FW_INSTREAM_INITACTION
#define CR_FW_INSTREAM_INITACTION {0}
#endif
#ifndef CR_FW_INSTREAM_CONFIGCHECK
#define CR_FW_INSTREAM_CONFIGCHECK {0}
#endif
#ifndef CR_FW_INSTREAM_CONFIGACTION
#define CR_FW_INSTREAM_CONFIGACTION {0}
#endif
#ifndef CR_FW_INSTREAM_SHUTDOWNACTION
#define CR_FW_INSTREAM_SHUTDOWNACTION {0}
#endif

#endif
