#include "ending.h"

#include "downlink.h"
#include "world.h"

/* A command takes at most a cycle for each two bytes, and may wait for another such. */
enum { MOST_CYCLES = 2 * CR_FW_MAX_PCKT_LENGTH, STORE_BLOCK = 32 };

static int isIdle(void) {
    return CrFwInFactoryGetNOfAllocatedInCmd() == 0 && getDpScdNOfTba() == 0 &&
           getDpEvaNOfEventActions() == 0;
}

static void endCommands(void) {
    unsigned cycles = 0;
    do {
        CHECK(cycles++ < MOST_CYCLES);
        /* Not by command, since connection tests may hold every seat for as long as this says. */
        setDpTstAreYouAliveTimeOut(0);
        if (cycles % 16 == 1) {
            command(19, 3, "");
            command(11, 3, "");
        }
        tick(1);
    } while (!isIdle());
}

static void deleteMonitors(void) {
    command(12, 18, "");
    command(12, 16, "");
    tick(1);
    for (unsigned id = 1; id <= MON_N_FMON; id++) {
        command(12, 22, "0001 %1", id);
        command(12, 20, "0001 %1", id);
        command(12, 24, "0001 %1", id);
    }
    tick(1);
    EXECUTE(12, 4, "");
}

static void deleteReports(void) {
    for (int slot = 0; slot < HK_N_REP_DEF; slot++) {
        const unsigned sid = getDpHkSidItem(slot);
        if (sid != 0) {
            EXECUTE(3, 6, "01 %2", sid);
            EXECUTE(3, 3, "01 %2", sid);
        }
    }
}

/* Ground has no command to abort an up-transfer, so that is left to time out. */
static void endTransfers(void) {
    for (int buffer = 0; buffer < LPT_N_BUF; buffer++) {
        command(13, 130, "%2", getDpLptLargeMsgTransIdItem(buffer));
    }
    command(20, 3, "0001 %2 %4 %4", DpIdlptTimeOut, 0, 0);
    tick(2);
}

static void checkNothingIsHeld(void) {
    CHECK_EQ(CrFwInFactoryGetNOfAllocatedInCmd(), 0);
    CHECK_EQ(CrFwInFactoryGetNOfAllocatedInRep(), 0);
    CHECK_EQ(CrFwOutFactoryGetNOfAllocatedOutCmp(), 0);
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 0);
    CHECK_EQ(getDpScdNOfSubSched() + getDpScdNOfGroup(), 0);
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON);
    CHECK_EQ(getDpMonNmbAvailFuncMon(), MON_N_FMON);
    CHECK_EQ(getDpMonNmbEnbParMon() + getDpMonNmbEnbFuncMon(), 0);
    CHECK_EQ(getDpLptNOfDownlinks(), 0);
    CHECK_EQ(getDpLptNOfUplinks(), 0);
}

static void checkPing(void) {
    const unsigned answers = reportCount(17, 2);
    EXECUTE(17, 1, "");
    CHECK_EQ(reportCount(17, 2), answers + 1);
}

static void makeCommandOfLength(Wire* wire, size_t length) {
    static Wire data;
    data.length = length - TC_HEADER - CRC_SIZE;
    makeCommand(wire, GROUND, HOST, 1, ACK_NONE, 13, 9, "%w", &data);
}

static CrFwStatus_t schedule(unsigned position, const Wire* stored) {
    const CrFwClockTime_t time = {now.seconds + 60 + position, 0};
    return CrPsScdInsert(1, 1, &time, stored->bytes, stored->length);
}

static CrFwStatus_t addAction(unsigned position, const Wire* stored) {
    return CrPsEvaAddDef((CrPsEvtId_t)(FIRST_EVENT + position), stored->bytes, stored->length);
}

/* No item shows a store's free blocks. Commands that each waste most of one need nearly all. */
static void fillStore(CrFwStatus_t (*store)(unsigned, const Wire*), unsigned count, size_t size) {
    static Wire stored;
    const size_t length = size / count / STORE_BLOCK * STORE_BLOCK + 1;
    makeCommandOfLength(&stored, length);
    for (unsigned position = 0; position < count - 1; position++) {
        CHECK_EQ(store(position, &stored), crStatusOk);
    }
    makeCommandOfLength(&stored, size - (count - 1) * length);
    CHECK_EQ(store(count - 1, &stored), crStatusOk);
}

static void fillMonitors(void) {
    CrPsParMonDef_t monitor = {.parId = ITEM_U8, .per = 1, .repNmb = 1, .nOfDeltas = 1};
    for (monitor.parMonId = 1; monitor.parMonId <= MON_N_PMON; monitor.parMonId++) {
        monitor.monPrType = monitor.parMonId <= MON_N_DEL               ? MON_PR_DEL_UI
                            : monitor.parMonId <= MON_N_DEL + MON_N_EXP ? MON_PR_EXP
                                                                        : MON_PR_OOL_UI;
        CHECK_EQ(CrPsMonDefineParMon(&monitor), crStatusOk);
    }
}

static void fillReports(void) {
    static const CrPsParId_t simple = ITEM_U8, sampled = ITEM_U16;
    static const CrPsHkGroup_t group = {.nOfSamples = 2, .items = &sampled, .nOfItems = 1};
    CrPsHkReport_t report = {.items = &simple, .nOfItems = 1, .groups = &group};
    for (report.sid = 1; report.sid <= HK_N_REP_DEF; report.sid++) {
        report.nOfGroups = report.sid <= HK_N_SAMP_BUF;
        CHECK_EQ(CrPsHkDefineReport(&report), crStatusOk);
    }
}

static unsigned listedCount;

static void countListed(unsigned type, unsigned subtype, const unsigned char* data, size_t length) {
    (void)length;
    if ((type == 11 && subtype == 10) || (type == 19 && subtype == 11)) {
        listedCount += numberAt(data, 2);
    }
}

/* A command that lacked a block would fail its CRC on the way down. */
static void readStoresBack(void) {
    reportListener = countListed;
    command(11, 16, "");
    EXECUTE(19, 10, "0000");
    CHECK_EQ(listedCount, SCD_N_TBA + EVA_N_DEF);
}

static void checkCapacities(void) {
    now.seconds = 1000;
    setDpScdTimeMargin(0);
    EXECUTE(11, 22, "0001 01 01");
    fillStore(schedule, SCD_N_TBA, SCD_STORE_SIZE);
    fillStore(addAction, EVA_N_DEF, EVA_STORE_SIZE);
    readStoresBack();
    fillMonitors();
    fillReports();
}

void checkEnding(void) {
    endShortages();
    endCommands();
    deleteMonitors();
    deleteReports();
    endTransfers();
    checkNothingIsHeld();
    checkPing();
    checkCapacities();
}
