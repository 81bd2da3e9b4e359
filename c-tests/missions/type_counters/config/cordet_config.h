void listCountedKinds(unsigned short* count, unsigned** keys);

#define CR_FW_OUTSTREAM_SET_DTS &listCountedKinds
