/*
 * The application's packets, which it recycles uncleared. The functions that the framework never
 * calls are left undefined.
 */
#include <string.h>

#include "Pckt/CrFwPckt.h"
#include "UtilityFunctions/CrFwUtilityFunctions.h"
#include "application.h"

static unsigned char pool[PACKETS][LONGEST];
static enum { NEW, IN_USE, RELEASED } states[PACKETS];

CrFwPckt_t CrFwPcktMake(CrFwPcktLength_t length) {
    int i;
    for (i = 0; i < PACKETS && length >= AT_DATA && length <= LONGEST; i++) {
        if (states[i] == NEW) {
            memset(pool[i], UNWRITTEN, LONGEST);
        }
        if (states[i] != IN_USE) {
            states[i] = IN_USE;
            pool[i][AT_LENGTH] = (unsigned char)length;
            return pool[i];
        }
    }
    return NULL;
}

void CrFwPcktRelease(CrFwPckt_t pckt) {
    long i = (pckt - pool[0]) / LONGEST;
    if (states[i] != IN_USE) {
        CrFwSetAppErrCode(crPcktRelErr);
    }
    states[i] = RELEASED;
}

CrFwCounterU2_t CrFwPcktGetNOfAllocated(void) {
    CrFwCounterU2_t count = 0;
    int i;
    for (i = 0; i < PACKETS; i++) {
        count += states[i] == IN_USE;
    }
    return count;
}

#define BYTE_FIELD(name, type, at)                        \
    type CrFwPcktGet##name(CrFwPckt_t pckt) {             \
        return (type)pckt[at];                            \
    }                                                     \
    void CrFwPcktSet##name(CrFwPckt_t pckt, type value) { \
        pckt[at] = (unsigned char)value;                  \
    }

#define WORD_FIELD(name, type, at)                        \
    type CrFwPcktGet##name(CrFwPckt_t pckt) {             \
        return (type)(pckt[at] + 256 * pckt[at + 1]);     \
    }                                                     \
    void CrFwPcktSet##name(CrFwPckt_t pckt, type value) { \
        pckt[at] = (unsigned char)value;                  \
        pckt[at + 1] = (unsigned char)(value >> 8);       \
    }

BYTE_FIELD(CmdRepType, CrFwCmdRepType_t, AT_DIRECTION)
BYTE_FIELD(ServType, CrFwServType_t, AT_TYPE)
BYTE_FIELD(ServSubType, CrFwServSubType_t, AT_SUBTYPE)
BYTE_FIELD(Discriminant, CrFwDiscriminant_t, AT_DISCRIMINANT)
BYTE_FIELD(Src, CrFwDestSrc_t, AT_SOURCE)
BYTE_FIELD(Dest, CrFwDestSrc_t, AT_DESTINATION)
BYTE_FIELD(Group, CrFwGroup_t, AT_GROUP)
BYTE_FIELD(Crc, CrFwCrc_t, AT_CHECKSUM)
WORD_FIELD(SeqCnt, CrFwSeqCnt_t, AT_COUNT)
WORD_FIELD(CmdRepId, CrFwInstanceId_t, AT_ID)

#ifndef CORDET_API_1_0
void CrFwPcktSetTypeCnt(CrFwPckt_t pckt, CrFwTypeCnt_t count) {
    pckt[AT_TYPE_COUNT] = (unsigned char)count;
}
#endif

CrFwPcktLength_t CrFwPcktGetLength(CrFwPckt_t pckt) {
    return pckt[AT_LENGTH];
}

CrFwPckt_t CrFwPcktGetParStart(CrFwPckt_t pckt) {
    return pckt + AT_DATA;
}

CrFwTimeStamp_t CrFwPcktGetTimeStamp(CrFwPckt_t pckt) {
    CrFwTimeStamp_t stamp;
    memcpy(&stamp, pckt + AT_STAMP, sizeof stamp);
    return stamp;
}

void CrFwPcktSetTimeStamp(CrFwPckt_t pckt, CrFwTimeStamp_t stamp) {
    memcpy(pckt + AT_STAMP, &stamp, sizeof stamp);
}

/* The sum of the fields before it. */
CrFwCrc_t CrFwPcktComputeCrc(CrFwPckt_t pckt) {
    unsigned sum = 0;
    int i;
    for (i = 0; i < AT_CHECKSUM; i++) {
        sum += pckt[i];
    }
    return (CrFwCrc_t)(sum % 256);
}

/* Each flag has two bits, so that it can be neither 0 nor 1. */
CrFwBool_t CrFwPcktIsAcceptAck(CrFwPckt_t pckt) {
    return pckt[AT_ACKS] & 3;
}

CrFwBool_t CrFwPcktIsStartAck(CrFwPckt_t pckt) {
    return pckt[AT_ACKS] >> 2 & 3;
}

CrFwBool_t CrFwPcktIsProgressAck(CrFwPckt_t pckt) {
    return pckt[AT_ACKS] >> 4 & 3;
}

CrFwBool_t CrFwPcktIsTermAck(CrFwPckt_t pckt) {
    return pckt[AT_ACKS] >> 6;
}
