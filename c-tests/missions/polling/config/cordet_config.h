unsigned char* collectPacket(unsigned short nOfSrcs, unsigned short* srcs);
int isPacketWaiting(unsigned short nOfSrcs, unsigned short* srcs);

#define CR_FW_INSTREAM_PCKTCOLLECT {collectPacket}
#define CR_FW_INSTREAM_PCKTAVAILCHECK {isPacketWaiting}
