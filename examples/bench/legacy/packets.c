/*
 * The application's own packets: PUS-C with a time of four bytes. It defines only the functions
 * that the framework or the application calls.
 */
#include "application.h"

#include <Pckt/CrFwPckt.h>
#include <UtilityFunctions/CrFwUtilityFunctions.h>
#include <string.h>

/* Offsets. The APID is the application's id times 16, plus the group. */
enum { ID = 0, COUNT = 2, LENGTH = 4, FLAGS = 6, TYPE = 7, SUBTYPE = 8 };
enum { TC_SOURCE = 9, TC_DATA = 11 };
enum { TM_TYPE_COUNT = 9, TM_DESTINATION = 11, TM_TIME = 13, TM_DATA = 17 };

enum { COMMAND_BIT = 0x10, UNSEGMENTED = 0xC000, LENGTH_BIAS = 7, CRC_SIZE = 2, LONGEST = 256 };

static unsigned char buffers[CR_FW_MAX_NOF_PCKTS][LONGEST];
/* A stack: the entries from `used` on are free. */
static CrFwPckt_t spare[CR_FW_MAX_NOF_PCKTS];
static unsigned used;
static unsigned short crcOfByte[256];

static unsigned getWord(CrFwPckt_t packet, unsigned offset) {
    return packet[offset] * 256u + packet[offset + 1];
}

static void setWord(CrFwPckt_t packet, unsigned offset, unsigned value) {
    packet += offset;
    packet[0] = (unsigned char)(value / 256);
    packet[1] = (unsigned char)value;
}

static int isCommand(CrFwPckt_t packet) {
    return packet[ID] & COMMAND_BIT;
}

static int isEvent(CrFwPckt_t packet) {
    return packet[TYPE] == 5 && packet[SUBTYPE] <= 4 && !isCommand(packet);
}

static unsigned applicationOf(CrFwPckt_t packet) {
    return getWord(packet, ID) / 16 % 128;
}

static void setApplication(CrFwPckt_t packet, unsigned id) {
    setWord(packet, ID, (getWord(packet, ID) & ~(127u * 16)) | id % 128 * 16);
}

static unsigned crcOffset(CrFwPckt_t packet) {
    return getWord(packet, LENGTH) + LENGTH_BIAS - CRC_SIZE;
}

void preparePackets(void) {
    for (unsigned i = 0; i < CR_FW_MAX_NOF_PCKTS; i++) {
        spare[i] = buffers[i];
    }
    /* The CRC is linear, so each entry follows from that of half its index. */
    for (unsigned byte = 1; byte < 256; byte++) {
        unsigned half = crcOfByte[byte / 2];
        crcOfByte[byte] = (unsigned short)(half << 1 ^ ((half >> 15 ^ byte) & 1 ? 0x1021 : 0));
    }
}

CrFwPckt_t CrFwPcktMake(CrFwPcktLength_t length) {
    static const unsigned char reportHeader[TM_DATA - 1] = {0x08, 0, 0xC0, 0, 0, 0, 0x20};

    if (used == CR_FW_MAX_NOF_PCKTS || length < TC_DATA + CRC_SIZE || length > LONGEST) {
        CrFwSetAppErrCode(crPcktAllocationFail);
        return NULL;
    }
    CrFwPckt_t packet = spare[used++];
    memcpy(packet, reportHeader, sizeof reportHeader);
    setWord(packet, LENGTH, length - LENGTH_BIAS);
    return packet;
}

void CrFwPcktRelease(CrFwPckt_t packet) {
    spare[--used] = packet;
}

CrFwCounterU2_t CrFwPcktGetNOfAllocated(void) {
    return (CrFwCounterU2_t)used;
}

CrFwPcktLength_t CrFwPcktGetLength(CrFwPckt_t packet) {
    return (CrFwPcktLength_t)(crcOffset(packet) + CRC_SIZE);
}

CrFwPckt_t CrFwPcktGetParStart(CrFwPckt_t packet) {
    return packet + (isCommand(packet) ? TC_DATA : TM_DATA);
}

CrFwCmdRepType_t CrFwPcktGetCmdRepType(CrFwPckt_t packet) {
    return isCommand(packet) ? crCmdType : crRepType;
}

void CrFwPcktSetCmdRepType(CrFwPckt_t packet, CrFwCmdRepType_t direction) {
    packet[ID] = (unsigned char)(direction == crCmdType ? packet[ID] | COMMAND_BIT
                                                        : packet[ID] & ~COMMAND_BIT);
}

CrFwGroup_t CrFwPcktGetGroup(CrFwPckt_t packet) {
    return packet[ID + 1] % 16;
}

void CrFwPcktSetGroup(CrFwPckt_t packet, CrFwGroup_t group) {
    packet[ID + 1] = (unsigned char)(packet[ID + 1] / 16 * 16 + group % 16);
}

CrFwDestSrc_t CrFwPcktGetSrc(CrFwPckt_t packet) {
    return (CrFwDestSrc_t)(isCommand(packet) ? getWord(packet, TC_SOURCE) : applicationOf(packet));
}

void CrFwPcktSetSrc(CrFwPckt_t packet, CrFwDestSrc_t source) {
    if (isCommand(packet)) {
        setWord(packet, TC_SOURCE, source);
    } else {
        setApplication(packet, source);
    }
}

CrFwDestSrc_t CrFwPcktGetDest(CrFwPckt_t packet) {
    return (CrFwDestSrc_t)(isCommand(packet) ? applicationOf(packet)
                                             : getWord(packet, TM_DESTINATION));
}

void CrFwPcktSetDest(CrFwPckt_t packet, CrFwDestSrc_t destination) {
    if (isCommand(packet)) {
        setApplication(packet, destination);
    } else {
        setWord(packet, TM_DESTINATION, destination);
    }
}

CrFwSeqCnt_t CrFwPcktGetSeqCnt(CrFwPckt_t packet) {
    return getWord(packet, COUNT) & ~(unsigned)UNSEGMENTED;
}

void CrFwPcktSetSeqCnt(CrFwPckt_t packet, CrFwSeqCnt_t count) {
    setWord(packet, COUNT, count | UNSEGMENTED);
}

/* PUS has no field for the id; the sequence count stands in for it. */
CrFwInstanceId_t CrFwPcktGetCmdRepId(CrFwPckt_t packet) {
    return (CrFwInstanceId_t)CrFwPcktGetSeqCnt(packet);
}

void CrFwPcktSetCmdRepId(CrFwPckt_t packet, CrFwInstanceId_t id) {
    (void)packet;
    (void)id;
}

CrFwServType_t CrFwPcktGetServType(CrFwPckt_t packet) {
    return packet[TYPE];
}

void CrFwPcktSetServType(CrFwPckt_t packet, CrFwServType_t type) {
    packet[TYPE] = type;
}

CrFwServSubType_t CrFwPcktGetServSubType(CrFwPckt_t packet) {
    return packet[SUBTYPE];
}

void CrFwPcktSetServSubType(CrFwPckt_t packet, CrFwServSubType_t subtype) {
    packet[SUBTYPE] = subtype;
}

CrFwDiscriminant_t CrFwPcktGetDiscriminant(CrFwPckt_t packet) {
    return isEvent(packet) ? (CrFwDiscriminant_t)getWord(packet, TM_DATA) : 0;
}

void CrFwPcktSetDiscriminant(CrFwPckt_t packet, CrFwDiscriminant_t event) {
    if (isEvent(packet)) {
        setWord(packet, TM_DATA, event);
    }
}

void CrFwPcktSetTypeCnt(CrFwPckt_t packet, CrFwTypeCnt_t count) {
    if (!isCommand(packet)) {
        setWord(packet, TM_TYPE_COUNT, count);
    }
}

void CrFwPcktSetTimeStamp(CrFwPckt_t packet, CrFwTimeStamp_t time) {
    if (!isCommand(packet)) {
        setWord(packet, TM_TIME, time >> 16);
        setWord(packet, TM_TIME + 2, time);
    }
}

CrFwBool_t CrFwPcktIsAcceptAck(CrFwPckt_t packet) {
    return (packet[FLAGS] & 1) != 0;
}

CrFwBool_t CrFwPcktIsStartAck(CrFwPckt_t packet) {
    return (packet[FLAGS] & 2) != 0;
}

CrFwBool_t CrFwPcktIsProgressAck(CrFwPckt_t packet) {
    return (packet[FLAGS] & 4) != 0;
}

CrFwBool_t CrFwPcktIsTermAck(CrFwPckt_t packet) {
    return (packet[FLAGS] & 8) != 0;
}

CrFwCrc_t CrFwPcktComputeCrc(CrFwPckt_t packet) {
    CrFwCrc_t crc = 0xFFFF;
    for (size_t i = 0, covered = crcOffset(packet); i < covered; i++) {
        crc = (CrFwCrc_t)(crcOfByte[packet[i] ^ crc >> 8] ^ crc << 8);
    }
    return crc;
}

CrFwCrc_t CrFwPcktGetCrc(CrFwPckt_t packet) {
    return (CrFwCrc_t)getWord(packet, crcOffset(packet));
}

void CrFwPcktSetCrc(CrFwPckt_t packet, CrFwCrc_t crc) {
    setWord(packet, crcOffset(packet), crc);
}
