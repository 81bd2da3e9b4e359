/* A packet has room for two transitions. */
#define CR_FW_MAX_PCKT_LENGTH 80

#define MON_N_PMON 256
#define MON_N_LIM 256
#define MON_N_DEL 0
#define MON_N_CTL 5
#define MON_N_FMON 0

/* Two cycles of the rig. */
#define MON_PER 250
