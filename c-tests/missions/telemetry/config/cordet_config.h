#define CR_FW_MAX_PCKT_LENGTH 64

#define HK_N_REP_DEF 2
#define HK_MAX_N_GR 0
#define HK_N_SAMP_BUF 0

/* Rows for (5,1), with flags for events 250 to 260, and for (5,2), with none. */
#define CR_FW_OUTREGISTRY_NSERV 2
#define CR_FW_OUTREGISTRY_INIT_SERV_DESC {{5, 1, 250, 260, 0, 0, 0, 0}, {5, 2, 0, 0, 0, 0, 0, 0}}
