/* The fields of the PUS-C headers. `p` is the start of a packet, and is not checked. */
#ifndef CORDET_PCKT_CRPSPCKT_H
#define CORDET_PCKT_CRPSPCKT_H

#include <CrPsTypes.h>

/** The size of a command's header. */
typedef struct {
    unsigned char bytes[11];
} TcHeader_t;

/** The size of a report's header. */
typedef struct {
    unsigned char bytes[19];
} TmHeader_t;

/** Defines get<Name> and set<Name> for `bits` bits of the big-endian word at byte `offset`. */
#define CR_PS_HEADER_FIELD(Name, Type, offset, shift, bits)                               \
    static inline Type get##Name(const void* p) {                                         \
        const unsigned char* at = (const unsigned char*)p + (offset);                     \
        return (Type)(((unsigned)at[0] << 8 | at[1]) >> (shift) & ((1ul << (bits)) - 1)); \
    }                                                                                     \
    static inline void set##Name(void* p, Type value) {                                   \
        unsigned char* at = (unsigned char*)p + (offset);                                 \
        unsigned long mask = ((1ul << (bits)) - 1) << (shift);                            \
        unsigned long word = (unsigned long)at[0] << 8 | at[1];                           \
        word = (word & ~mask) | ((unsigned long)value << (shift) & mask);                 \
        at[0] = (unsigned char)(word >> 8);                                               \
        at[1] = (unsigned char)word;                                                      \
    }

CR_PS_HEADER_FIELD(TcHeaderPcktVersionNmb, CrPsThreeBit_t, 0, 13, 3)
CR_PS_HEADER_FIELD(TcHeaderPcktType, CrPsOneBit_t, 0, 12, 1)
CR_PS_HEADER_FIELD(TcHeaderSecHeaderFlag, CrPsOneBit_t, 0, 11, 1)
CR_PS_HEADER_FIELD(TcHeaderAPID, CrPsElevenBit_t, 0, 0, 11)
CR_PS_HEADER_FIELD(TcHeaderSeqFlags, CrPsTwoBit_t, 2, 14, 2)
CR_PS_HEADER_FIELD(TcHeaderSeqCount, CrPsFourteenBit_t, 2, 0, 14)
CR_PS_HEADER_FIELD(TcHeaderPcktDataLen, CrPsSixteenBit_t, 4, 0, 16)
CR_PS_HEADER_FIELD(TcHeaderPusVersion, CrPsFourBit_t, 5, 4, 4)
CR_PS_HEADER_FIELD(TcHeaderServTypeId, CrPsEightBit_t, 6, 0, 8)
CR_PS_HEADER_FIELD(TcHeaderServSubTypeId, CrPsEightBit_t, 7, 0, 8)
CR_PS_HEADER_FIELD(TcHeaderAckAccFlag, CrPsAckFlag_t, 5, 0, 1)
CR_PS_HEADER_FIELD(TcHeaderAckStartFlag, CrPsAckFlag_t, 5, 1, 1)
CR_PS_HEADER_FIELD(TcHeaderAckProgFlag, CrPsAckFlag_t, 5, 2, 1)
CR_PS_HEADER_FIELD(TcHeaderAckTermFlag, CrPsAckFlag_t, 5, 3, 1)
CR_PS_HEADER_FIELD(TcHeaderSrcId, CrPsSixteenBit_t, 9, 0, 16)

CR_PS_HEADER_FIELD(TmHeaderPcktVersionNmb, CrPsThreeBit_t, 0, 13, 3)
CR_PS_HEADER_FIELD(TmHeaderPcktType, CrPsOneBit_t, 0, 12, 1)
CR_PS_HEADER_FIELD(TmHeaderSecHeaderFlag, CrPsOneBit_t, 0, 11, 1)
CR_PS_HEADER_FIELD(TmHeaderAPID, CrPsElevenBit_t, 0, 0, 11)
CR_PS_HEADER_FIELD(TmHeaderSeqFlags, CrPsTwoBit_t, 2, 14, 2)
CR_PS_HEADER_FIELD(TmHeaderSeqCount, CrPsFourteenBit_t, 2, 0, 14)
CR_PS_HEADER_FIELD(TmHeaderPcktDataLen, CrPsSixteenBit_t, 4, 0, 16)
CR_PS_HEADER_FIELD(TmHeaderPusVersion, CrPsFourBit_t, 5, 4, 4)
CR_PS_HEADER_FIELD(TmHeaderServTypeId, CrPsEightBit_t, 6, 0, 8)
CR_PS_HEADER_FIELD(TmHeaderServSubTypeId, CrPsEightBit_t, 7, 0, 8)
CR_PS_HEADER_FIELD(TmHeaderSpaceTimeRefStatus, CrPsFourBit_t, 5, 0, 4)
CR_PS_HEADER_FIELD(TmHeaderMsgTypeCounter, CrPsSixteenBit_t, 9, 0, 16)
CR_PS_HEADER_FIELD(TmHeaderDestId, CrPsSixteenBit_t, 11, 0, 16)

/** The six bytes of a report's time. */
static inline CrPsEightBit_t* getTmHeaderTimeArray(void* p) {
    return (CrPsEightBit_t*)p + 13;
}

/** Copies a report's time to the six bytes at `dest`. */
static inline void getTmHeaderTime(void* p, void* dest) {
    for (int i = 0; i < 6; i++) {
        ((CrPsEightBit_t*)dest)[i] = getTmHeaderTimeArray(p)[i];
    }
}

/** Sets a report's time from the six bytes at `src`. */
static inline void setTmHeaderTime(void* p, const void* src) {
    for (int i = 0; i < 6; i++) {
        getTmHeaderTimeArray(p)[i] = ((const CrPsEightBit_t*)src)[i];
    }
}

#endif
