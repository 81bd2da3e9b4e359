/*
 * Service 3 on the default configuration.
 *
 *   items16, items32, items64  a CrFwRunCycle that sends one report of that many four-byte items,
 *                              each of them a scalar of its own, CRC included
 *   waiting                    a CrFwRunCycle with HK_N_REP_DEF reports defined and none due
 */
#include "bench.h"

#include <cordet.h>

enum { MOST_ITEMS = 64, EMPTY_REPORT = 23 };

static unsigned values[MOST_ITEMS];
static CrPsParId_t ids[MOST_ITEMS];
static unsigned bytesSent;

static CrFwBool_t downlink(const unsigned char* packet, size_t length, void* context) {
    (void)packet, (void)context;
    bytesSent += (unsigned)length;
    return 1;
}

static void bindItems(void) {
    for (unsigned i = 0; i < MOST_ITEMS; i++) {
        ids[i] = (CrPsParId_t)(CR_PS_DP_FIRST_APP_ID + i);
        values[i] = 0x01020304 * i;
        CrPsDpBind(
            &(CrPsDpItem_t){.id = ids[i], .elementType = CR_PS_DP_U32, .address = &values[i]});
    }
}

static void defineReport(CrPsSID_t sid, CrPsCycleCnt_t period, unsigned items) {
    CrPsHkDefineReport(&(CrPsHkReport_t){
        .sid = sid, .period = period, .isEnabled = 1, .items = ids, .nOfItems = items});
}

static void runCycles(unsigned rounds) {
    while (rounds-- > 0) {
        CrFwRunCycle();
    }
}

/* Each workload returns the number of bytes that it should have sent. */

static unsigned sendReports(unsigned rounds, unsigned items) {
    defineReport(1, 1, items);
    runCycles(rounds);
    return rounds * (EMPTY_REPORT + 4 * items);
}

static unsigned items16(unsigned rounds) {
    return sendReports(rounds, 16);
}

static unsigned items32(unsigned rounds) {
    return sendReports(rounds, 32);
}

static unsigned items64(unsigned rounds) {
    return sendReports(rounds, 64);
}

/* Each report is sent in the first cycle, and not again. */
static unsigned waiting(unsigned rounds) {
    for (CrPsSID_t sid = 1; sid <= HK_N_REP_DEF; sid++) {
        defineReport(sid, MOST_ROUNDS + 1, 1);
    }
    runCycles(rounds + 1);
    return HK_N_REP_DEF * (EMPTY_REPORT + 4);
}

int main(int argc, char** argv) {
    static const Workload workloads[] = {{"items16", items16},
                                         {"items32", items32},
                                         {"items64", items64},
                                         {"waiting", waiting},
                                         {0}};

    unsigned rounds = 0;
    const Workload* workload = chooseWorkload(argc, argv, workloads, &rounds);
    CrPsHkConfigInit();
    bindItems();
    if (workload == NULL || CrFwRegisterLink(HK_DEST, downlink, NULL) != crStatusOk ||
        CrFwStart() != crStatusOk) {
        return 2;
    }
    unsigned expected = workload->run(rounds);
    return bytesSent != expected || CrFwGetAppErrCode() != crNoAppErr;
}
