/* The framework's default figures. Define a macro in cordet_config.h to override it. */

/* Outside the guard: the default CrFwUserConstants.h ends by including this header. */
#include <CrFwUserConstants.h>

#ifndef CORDET_LIMITS_H
#define CORDET_LIMITS_H

#include <cordet_config.h>

/** This application. Its APID is 16 times this, plus the packet's group. */
#ifndef CR_FW_HOST_APP_ID
#define CR_FW_HOST_APP_ID 10
#endif

/** The ground's id, as the source of commands and the destination of reports. */
#ifndef CR_FW_GROUND_ID
#define CR_FW_GROUND_ID 2
#endif

/** The top bits of an OutComponent's instance id that hold CR_FW_HOST_APP_ID. */
#ifndef CR_FW_NBITS_APP_ID
#define CR_FW_NBITS_APP_ID 7
#endif

/** The largest service type in a kind table. */
#ifndef CR_FW_MAX_SERV_TYPE
#define CR_FW_MAX_SERV_TYPE 255
#endif

/** The largest subtype in a kind table, and a factor in type counter keys. */
#ifndef CR_FW_MAX_SERV_SUBTYPE
#define CR_FW_MAX_SERV_SUBTYPE 255
#endif

/** The largest discriminant in a kind table. */
#ifndef CR_FW_MAX_DISCRIMINANT
#define CR_FW_MAX_DISCRIMINANT 65535
#endif

/** A factor in type counter keys; above every destination in them. */
#ifndef CR_FW_MAX_DEST
#define CR_FW_MAX_DEST 128
#endif

/** The longest packet, in bytes. */
#ifndef CR_FW_MAX_PCKT_LENGTH
#define CR_FW_MAX_PCKT_LENGTH 1024
#endif

/** The built-in packets: enough for every default pool and queue to be full at once. */
#ifndef CR_FW_MAX_NOF_PCKTS
#define CR_FW_MAX_NOF_PCKTS 384
#endif

/** How many of those can hold more than 64 bytes. */
#ifndef CR_FW_MAX_NOF_LARGE_PCKTS
#define CR_FW_MAX_NOF_LARGE_PCKTS 96
#endif

/** The bytes before the data of a command, in an application's own packets. */
#ifndef CR_FW_TC_HEADER_LENGTH
#define CR_FW_TC_HEADER_LENGTH 11
#endif

/** The bytes before the data of a report, in an application's own packets. */
#ifndef CR_FW_TM_HEADER_LENGTH
#define CR_FW_TM_HEADER_LENGTH 19
#endif

/** The bytes after the data, in an application's own packets. */
#ifndef CR_FW_PCKT_TRAILER_LENGTH
#define CR_FW_PCKT_TRAILER_LENGTH 2
#endif

/** The kinds that each of the CrFwRegister... calls for kinds can add. */
#ifndef CR_FW_MAX_NOF_APP_KINDS
#define CR_FW_MAX_NOF_APP_KINDS 32
#endif

/** The destinations that CrFwRegisterLink can add. */
#ifndef CR_FW_MAX_NOF_LINK_DEST
#define CR_FW_MAX_NOF_LINK_DEST 8
#endif

/** The message type counters, beyond one for each table row and destination. */
#ifndef CR_FW_MAX_NOF_TYPE_COUNTERS
#define CR_FW_MAX_NOF_TYPE_COUNTERS 256
#endif

#endif
