/* The OutStreams: 0 goes to ground, and CrFwRegisterLink gives out the others. */
#ifndef CORDET_DEFAULT_CRFWOUTSTREAMUSERPAR_H
#define CORDET_DEFAULT_CRFWOUTSTREAMUSERPAR_H

#include <cordet/limits.h>

#ifndef CR_FW_NOF_OUTSTREAM
#define CR_FW_NOF_OUTSTREAM 4
#endif
#ifndef CR_FW_OUTSTREAM_PQSIZE
#define CR_FW_OUTSTREAM_PQSIZE {64, 8, 8, 8}
#endif

#ifdef CORDET_API_1_0
#ifndef CR_FW_OUTSTREAM_NOF_GROUPS
#define CR_FW_OUTSTREAM_NOF_GROUPS {16, 16, 16, 16}
#endif
#ifndef CR_FW_OUTSTREAM_DEST
#define CR_FW_OUTSTREAM_DEST {CR_FW_GROUND_ID}
#endif
#else
#ifndef CR_FW_OUTSTREAM_NOF_GROUPS
#define CR_FW_OUTSTREAM_NOF_GROUPS 16
#endif
#ifndef CR_FW_OUTSTREAM_NOF_DEST
#define CR_FW_OUTSTREAM_NOF_DEST 1
#endif
#ifndef CR_FW_OUTSTREAM_DEST_PAIRS
#define CR_FW_OUTSTREAM_DEST_PAIRS {{CR_FW_GROUND_ID, 0}}
#endif
#endif

/* Without CR_FW_OUTSTREAM_SET_DTS, every destination, type and subtype has a type counter. */

/* A stream without a hand-over function uses the link registered for it. */
#ifndef CR_FW_OUTSTREAM_PCKTHANDOVER
#define CR_FW_OUTSTREAM_PCKTHANDOVER {0}
#endif

/* A null or missing hook is the default one. */
#ifndef CR_FW_OUTSTREAM_INITCHECK
#define CR_FW_OUTSTREAM_INITCHECK {0}
#endif
#ifndef CR_FW_OUTSTREAM_INITACTION
#define CR_FW_OUTSTREAM_INITACTION {0}
#endif
#ifndef CR_FW_OUTSTREAM_CONFIGCHECK
#define CR_FW_OUTSTREAM_CONFIGCHECK {0}
#endif
#ifndef CR_FW_OUTSTREAM_CONFIGACTION
#define CR_FW_OUTSTREAM_CONFIGACTION {0}
#endif
#ifndef CR_FW_OUTSTREAM_SHUTDOWNACTION
#define CR_FW_OUTSTREAM_SHUTDOWNACTION {0}
#endif

#endif
