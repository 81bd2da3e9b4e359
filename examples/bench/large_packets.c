/*
 * Service 13 on the default configuration.
 *
 *   part992  a CrFwRunCycle that sends one part of 992 bytes, CRC included. A transfer of 50 parts
 *            is started again whenever it ends. The target is 12 instructions for each byte.
 */
#include "bench.h"

#include <cordet.h>

enum { PART_SIZE = 992, PARTS = 50, EMPTY_PART = 25 };

static unsigned char table[PARTS * PART_SIZE];
static unsigned bytesSent;

static CrFwBool_t downlink(const unsigned char* packet, size_t length, void* context) {
    (void)packet, (void)context;
    bytesSent += (unsigned)length;
    return 1;
}

static unsigned char* accessBuffer(unsigned buffer, size_t* size, void* context) {
    (void)buffer, (void)context;
    *size = sizeof table;
    return table;
}

static void sendAgain(const CrPsLptEnd_t* end, void* context) {
    (void)context;
    CrPsLptStartDownTransfer(end->buffer, sizeof table);
}

/* Returns the number of bytes that it should have sent. */
static unsigned part992(unsigned rounds) {
    CrPsLptStartDownTransfer(0, sizeof table);
    for (unsigned round = 0; round < rounds; round++) {
        CrFwRunCycle();
    }
    return rounds * (EMPTY_PART + PART_SIZE);
}

int main(int argc, char** argv) {
    static const Workload workloads[] = {{"part992", part992}, {0}};

    unsigned rounds = 0;
    const Workload* workload = chooseWorkload(argc, argv, workloads, &rounds);
    CrPsLptConfigInit();
    CrPsLptRegisterBuffers(accessBuffer, NULL);
    CrPsLptRegisterEndHandler(sendAgain, NULL);
    setDpLptPartSizeItem(0, PART_SIZE);
    setDpLptLptDestItem(0, CR_FW_GROUND_ID);
    if (workload == NULL || CrFwRegisterLink(CR_FW_GROUND_ID, downlink, NULL) != crStatusOk ||
        CrFwStart() != crStatusOk) {
        return 2;
    }
    unsigned expected = workload->run(rounds);
    return bytesSent != expected || CrFwGetAppErrCode() != crNoAppErr;
}
