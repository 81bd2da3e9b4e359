/* The services' default figures. Define a macro in cordet_config.h to override it. */
#ifndef CORDET_CRPSLIMITS_H
#define CORDET_CRPSLIMITS_H

#include <cordet/limits.h>

/* ---- Data pool ---- */

/** The items that the application can bind. */
#ifndef DP_N_ITEMS
#define DP_N_ITEMS 128
#endif

/** The bytes that keep the default values of bound items. */
#ifndef DP_DEFAULTS_SIZE
#define DP_DEFAULTS_SIZE 1024
#endif

/* ---- Service 3, housekeeping ---- */

/** The report definitions. */
#ifndef HK_N_REP_DEF
#define HK_N_REP_DEF 16
#define CORDET_DEFAULT_HK_N_REP_DEF
#endif

/** The largest structure id. */
#ifndef HK_MAX_SID
#define HK_MAX_SID 255
#endif

/** The items in a report, simply and super-commutated together. */
#ifndef HK_MAX_N_ITEMS
#define HK_MAX_N_ITEMS 64
#endif

/** The unit of collection intervals, in milliseconds: the period of the OutManager. */
#ifndef HK_COLLECT_PER
#define HK_COLLECT_PER 125
#endif

/** The simply commutated items in a report. */
#ifndef HK_MAX_N_SIMPLE
#define HK_MAX_N_SIMPLE 64
#endif

/** The super-commutated groups in a report. */
#ifndef HK_MAX_N_GR
#define HK_MAX_N_GR 4
#endif

/** The samples of a group in one report. */
#ifndef HK_MAX_REP
#define HK_MAX_REP 8
#endif

/** The items in a group. */
#ifndef HK_MAX_N_REP
#define HK_MAX_N_REP 8
#endif

/** The reports that can have groups. */
#ifndef HK_N_SAMP_BUF
#define HK_N_SAMP_BUF 2
#endif

/** The debug variables. */
#ifndef HK_N_DEBUG_VAR
#define HK_N_DEBUG_VAR 4
#endif

/** The destination of pre-defined reports. */
#ifndef HK_DEST
#define HK_DEST CR_FW_GROUND_ID
#endif

/* ---- Service 5, events ---- */

/** The events of each severity, the pre-defined ones among them. */
#ifndef EVT_N_EID
#define EVT_N_EID 256
#endif

/** The (5,8) reports that may answer one (5,7). */
#ifndef EVT_MAX_N5S8
#define EVT_MAX_N5S8 2
#endif

/** The destination of event reports. */
#ifndef EVT_DEST
#define EVT_DEST CR_FW_GROUND_ID
#endif

/* ---- Service 11, time-based schedule ---- */

/** The scheduled activities. */
#ifndef SCD_N_TBA
#define SCD_N_TBA 64
#endif

/** The bytes of all scheduled commands together: 64 for each, and four of the largest. */
#ifndef SCD_STORE_SIZE
#define SCD_STORE_SIZE (64L * (SCD_N_TBA) + 4L * (CR_FW_MAX_PCKT_LENGTH))
#endif

/** The sub-schedules. */
#ifndef SCD_N_SUB_TBS
#define SCD_N_SUB_TBS 4
#endif

/** The scheduling groups. */
#ifndef SCD_N_GROUP
#define SCD_N_GROUP 4
#endif

/* ---- Service 19, event-action ---- */

/** The event-action definitions. */
#ifndef EVA_N_DEF
#define EVA_N_DEF 16
#endif

/** The bytes of all actions together: 64 for each, and four of the largest. */
#ifndef EVA_STORE_SIZE
#define EVA_STORE_SIZE (64L * (EVA_N_DEF) + 4L * (CR_FW_MAX_PCKT_LENGTH))
#endif

/* ---- Service 12, monitoring ---- */

/** The parameter monitors. */
#ifndef MON_N_PMON
#define MON_N_PMON 64
#endif

/** How many of them can be limit checks. */
#ifndef MON_N_LIM
#define MON_N_LIM 64
#endif

/** How many of them can be expected-value checks. */
#ifndef MON_N_EXP
#define MON_N_EXP 32
#endif

/** How many of them can be delta checks. */
#ifndef MON_N_DEL
#define MON_N_DEL 16
#endif

/** The unit of monitoring periods and delays, in milliseconds. */
#ifndef MON_PER
#define MON_PER 125
#endif

/** The entries of the check transition list. */
#ifndef MON_N_CTL
#define MON_N_CTL 16
#endif

/** The functional monitors. */
#ifndef MON_N_FMON
#define MON_N_FMON 8
#endif

/** The parameter monitors in a functional monitor. */
#ifndef MON_N_PFMON
#define MON_N_PFMON 8
#endif

/** The functional monitors that a parameter monitor can be in. */
#ifndef MON_NFPMON
#define MON_NFPMON 2
#endif

/* ---- Service 13, large packet transfer ---- */

/** The transfer buffers. */
#ifndef LPT_N_BUF
#define LPT_N_BUF 2
#endif

/* ---- Service 17, test ---- */

/** The length of onBoardConnectDestLst. */
#ifndef TST_N_DEST
#define TST_N_DEST 4
#endif

/* ---- Control Framework ---- */

/** The activities. */
#ifndef CT_N_ACTIVITIES
#define CT_N_ACTIVITIES 32
#endif

/** The links of one activity. */
#ifndef CT_MAX_N_LINKS
#define CT_MAX_N_LINKS 16
#endif

/** The operational modes of all the activity managers. */
#ifndef CT_N_MODES
#define CT_N_MODES 16
#endif

/** The activity managers. */
#ifndef CT_N_MANAGERS
#define CT_N_MANAGERS 4
#endif

/** The data pools and the parameter databases together. */
#ifndef CT_N_POOLS
#define CT_N_POOLS 8
#endif

/** The bytes that one activity's pointer links can reach, if it has a start or an end action. */
#ifndef CT_SHADOW_SIZE
#define CT_SHADOW_SIZE 1024
#endif

#endif
