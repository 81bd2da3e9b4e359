#include "peers.h"

#include <string.h>

enum {
    CRC_SIZE = 2,
    PING_SIZE = sizeof(TcHeader_t) + CRC_SIZE,
    ANSWER_SIZE = sizeof(TmHeader_t) + CRC_SIZE,
    PUS_C = 2,
    UNSEGMENTED = 3,
    APIDS_PER_APPLICATION = 16
};

static CrFwCrc_t crcOf(unsigned char* bytes, size_t length) {
    return CrFwUpdateCrc(0xFFFF, bytes, (CrFwCounterU3_t)length);
}

static CrFwBool_t isPing(const unsigned char* packet, size_t length) {
    unsigned char ping[PING_SIZE];
    if (length != sizeof ping) {
        return 0;
    }
    memcpy(ping, packet, sizeof ping); /* CrFwUpdateCrc takes no pointer to const */
    return getTcHeaderPcktType(ping) == 1 && getTcHeaderServTypeId(ping) == TST_TYPE &&
           getTcHeaderServSubTypeId(ping) == TSTAREYOUALIVECMD_STYPE &&
           crcOf(ping, sizeof ping) == 0; /* as it is for any packet that ends in its CRC */
}

/* The answer joins the input queue, and is taken in by the next CrFwLoadPckts. */
static void answerPing(CrFwDestSrc_t asker) {
    static CrPsSixteenBit_t count;
    const CrFwTimeStamp_t time = CrFwGetCurrentTimeStamp();
    unsigned char answer[ANSWER_SIZE] = {0};

    count++;
    setTmHeaderSecHeaderFlag(answer, 1);
    setTmHeaderAPID(answer, ANSWERING_PEER * APIDS_PER_APPLICATION);
    setTmHeaderSeqFlags(answer, UNSEGMENTED);
    setTmHeaderSeqCount(answer, count);
    setTmHeaderPcktDataLen(answer, ANSWER_SIZE - 7);
    setTmHeaderPusVersion(answer, PUS_C);
    setTmHeaderServTypeId(answer, TST_TYPE);
    setTmHeaderServSubTypeId(answer, TSTAREYOUALIVEREP_STYPE);
    setTmHeaderMsgTypeCounter(answer, count);
    setTmHeaderDestId(answer, asker);
    setTmHeaderTime(answer, time.t);

    const CrFwCrc_t crc = crcOf(answer, ANSWER_SIZE - CRC_SIZE);
    answer[ANSWER_SIZE - 2] = (unsigned char)(crc >> 8);
    answer[ANSWER_SIZE - 1] = (unsigned char)crc;
    (void)CrFwReceive(answer, sizeof answer); /* it reports a refusal itself */
}

static CrFwBool_t sendToAnsweringPeer(const unsigned char* packet, size_t length, void* context) {
    (void)context;
    if (isPing(packet, length)) {
        answerPing(getTcHeaderSrcId(packet));
    }
    return 1;
}

static CrFwBool_t sendToSilentPeer(const unsigned char* packet, size_t length, void* context) {
    (void)packet;
    (void)length;
    (void)context;
    return 1;
}

CrFwStatus_t peersConnect(void) {
    TRY(CrFwRegisterLink(ANSWERING_PEER, sendToAnsweringPeer, NULL));
    return CrFwRegisterLink(SILENT_PEER, sendToSilentPeer, NULL);
}
