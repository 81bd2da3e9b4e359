#define CR_FW_INSTREAM_PQSIZE {1}
#define CR_FW_OUTSTREAM_PQSIZE {1, 1, 1, 1}
#define CR_FW_INMANAGER_PCRLSIZE {1, 1}
#define CR_FW_INREGISTRY_N 1
#define CR_FW_OUTREGISTRY_N 1
#define CR_FW_MAX_SERV_SUBTYPE 32

/* The least that holds one housekeeping report and the four answers to a command. */
#define HK_N_REP_DEF 1
#define CR_FW_OUTMANAGER_POCLSIZE {5}
#define CR_FW_OUTFACTORY_MAX_NOF_OUTCMP 5
#define CR_FW_MAX_NOF_PCKTS 6
#define CR_FW_MAX_NOF_LARGE_PCKTS 3
