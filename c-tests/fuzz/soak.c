/*
 * A long run of rounds. Ground keeps every service busy with a routine of 16 cycles. Each round
 * begins with one hardship, and by its end every service must be back at its exact rate.
 */
#include <string.h>

#include <CrFwInFactoryUserPar.h>

#include "downlink.h"
#include "ending.h"
#include "world.h"

enum { ROUTINE = 16, HARDSHIP = 4 * ROUTINE, RECOVERY = 6 * ROUTINE, CALM_ROUTINES = 6 };

static unsigned cycles;
static Wire statusRequest, parameterRequest, ping;

/* The failure codes that ground has seen in this round. */
static unsigned char hasSeen[256];

static void noteFailure(unsigned type, unsigned subtype, const unsigned char* data, size_t length) {
    (void)length;
    if (type == 1 && (subtype == 2 || subtype == 4)) {
        hasSeen[data[4]] = 1;
    }
}

static void addMonitor(unsigned id) {
    command(12, 5, "0001 %2 %2 0000 %4 %4 0001 01 01 %4 0000 %4 %2", id, ITEM_SAWTOOTH, 0, 0, 3, 12,
            FIRST_EVENT);
}

static void addFunctionalMonitor(unsigned id) {
    command(12, 23, "0001 %1 0000 %4 %4 %2 01 0001 %2", id, 0, 0, FIRST_EVENT + 1, id);
}

/* The sawtooth passes a limit once in a routine. That raises an event, whose action is (20,1). */
static void setUp(void) {
    makeCommand(&statusRequest, GROUND, HOST, 1, ACK_ALL, 11, 18, "");
    makeCommand(&parameterRequest, GROUND, HOST, 2, ACK_NONE, 20, 1, "0001 %2", ITEM_F32);
    makeCommand(&ping, GROUND, HOST, 3, ACK_NONE, 17, 1, "");
    command(3, 1, "0001 0004 01 %2 01 04 01 %2", ITEM_F64, ITEM_SAWTOOTH);
    command(3, 5, "01 0001");
    addMonitor(1);
    command(12, 1, "0001 0001");
    addFunctionalMonitor(1);
    command(19, 1, "0001 %2 %2 %w", HOST_APID, FIRST_EVENT, &parameterRequest);
    command(19, 4, "0000");
    tick(ROUTINE);
}

static void commandRoutine(unsigned step) {
    /* clang-format off */
    switch (step) {
        case 0: command(3, 2, "0002 0000 01 %2 00", ITEM_I16); break;
        case 1: command(3, 28, "01 0002"); break;
        case 3: command(3, 4, "01 0002"); break;
        case 4: command(11, 4, "01 0001 01 %t %w", now.seconds + 1, now.fraction, &statusRequest); break;
        case 5: command(11, 20, "0001 01"); break;
        case 6: command(13, 9, "0000 0001 %4", cycles); break;
        case 7: command(13, 11, "0000 0002 %4", cycles); break;
        case 8: command(13, 129, "0000"); break;
        case 9: command(12, 20, "0001 01"); break;
        case 10: command(12, 19, "0001 01"); break;
        case 11: command(17, 3, "%2", PEER); break;
        case 13: answerPing(PEER); break;
        case 14: command(20, 3, "0001 %2 %4", ITEM_U32, cycles); break;
        default: command(17, 1, "");
    }
    /* clang-format on */
}

static void work(unsigned count) {
    while (count-- > 0) {
        commandRoutine(cycles++ % ROUTINE);
        tick(1);
    }
}

static void checkRates(void) {
    static const struct {
        unsigned type, subtype, perRoutine;
    } rates[] = {{1, 2, 0},  {1, 4, 0},  {1, 7, 1},  {1, 8, 0},   {3, 25, 4},
                 {3, 26, 1}, {5, 1, 1},  {5, 2, 1},  {11, 19, 1}, {12, 12, 1},
                 {13, 1, 1}, {13, 3, 1}, {17, 2, 3}, {17, 4, 1},  {20, 2, 1}};
    unsigned before[COUNT_OF(rates)];
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        before[i] = reportCount(rates[i].type, rates[i].subtype);
    }
    work(CALM_ROUTINES * ROUTINE);
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        CHECK_EQ(reportCount(rates[i].type, rates[i].subtype) - before[i],
                 rates[i].perRoutine * CALM_ROUTINES);
    }
}

static void loseLinks(void) {
    for (Link* link = links; link < links + LINK_COUNT; link++) {
        link->room = randomBelow(8);
    }
    work(2 * HARDSHIP);
    CHECK(errorCounts[crOutStreamPQFull] > 0);
}

static void exhaustOutComponents(void) {
    for (unsigned i = 0; i < HARDSHIP; i++) {
        hoardReports(0);
        work(1);
    }
    CHECK(errorCounts[crOutFactNoRes] > 0);
}

static void exhaustPackets(void) {
    for (unsigned i = 0; i < HARDSHIP; i++) {
        hoardPackets(0);
        work(1);
    }
    CHECK(errorCounts[CR_FW_ERR_NO_PCKT] > 0);
}

static void exhaustInComponents(FwSmDesc_t (*make)(CrFwPckt_t), void (*release)(FwSmDesc_t),
                                const Wire* wire, unsigned capacity) {
    FwSmDesc_t held[CR_FW_INFACTORY_MAX_NOF_INCMD + CR_FW_INFACTORY_MAX_NOF_INREP];
    for (unsigned i = 0; i < capacity; i++) {
        CrFwPckt_t packet = CrFwPcktMake((CrFwPcktLength_t)wire->length);
        CHECK(packet != NULL);
        memcpy(packet, wire->bytes, wire->length);
        held[i] = make(packet);
        CHECK(held[i] != NULL);
    }
    work(HARDSHIP);
    for (unsigned i = 0; i < capacity; i++) {
        release(held[i]);
    }
}

static void exhaustInCommands(void) {
    exhaustInComponents(CrFwInFactoryMakeInCmd, CrFwInFactoryReleaseInCmd, &ping,
                        CR_FW_INFACTORY_MAX_NOF_INCMD);
    CHECK(hasSeen[VER_CRE_FD]);
}

static void exhaustInReports(void) {
    static Wire answer;
    makeReport(&answer, PEER, HOST, 1, 17, 2, "");
    exhaustInComponents(CrFwInFactoryMakeInRep, CrFwInFactoryReleaseInRep, &answer,
                        CR_FW_INFACTORY_MAX_NOF_INREP);
    CHECK(errorCounts[crInLoaderCreFail] > 0);
}

static void overrunInStreamAndManager(void) {
    for (unsigned i = 0; i < 50; i++) {
        command(17, 3, "%2", OTHER_PEER);
    }
    work(HARDSHIP);
    CHECK(errorCounts[crInStreamPQFull] > 0 && hasSeen[VER_CMD_LD_FD]);
}

static void fillReportList(void) {
    for (unsigned sid = 3; sid <= HK_N_REP_DEF + 2; sid++) {
        command(3, 1, "%2 0001 01 %2 00", sid, ITEM_U8);
    }
    work(HARDSHIP);
    for (unsigned sid = 3; sid <= HK_N_REP_DEF + 2; sid++) {
        command(3, 3, "01 %2", sid);
    }
    CHECK(hasSeen[VER_FULL_RDL]);
}

static void fillSchedule(void) {
    for (unsigned i = 0; i <= SCD_N_TBA; i++) {
        command(11, 4, "02 0001 02 %t %w", now.seconds + 3600, i, &ping);
        work(1);
    }
    command(11, 6, "00 0001 02 0000");
    CHECK(hasSeen[VER_FULL_TBS]);
}

static void fillMonitorLists(void) {
    for (unsigned id = 2; id <= MON_N_PMON + 1; id++) {
        addMonitor(id);
        command(12, 1, "0001 %2", id);
        if (id <= MON_N_FMON + 1) {
            addFunctionalMonitor(id);
        }
        work(1);
    }
    work(ROUTINE);
    CHECK_EQ(getDpMonNmbEnbParMon(), MON_N_PMON);
    CHECK_EQ(getDpMonNmbAvailFuncMon(), 0);
    for (unsigned id = 2; id <= MON_N_PMON; id++) {
        if (id <= MON_N_FMON) {
            command(12, 24, "0001 %1", id);
        }
        command(12, 2, "0001 %2", id);
        command(12, 6, "0001 %2", id);
        work(1);
    }
}

static void fillActionTable(void) {
    for (unsigned i = 0; i < EVA_N_DEF; i++) {
        command(19, 1, "0001 %2 %2 %w", HOST_APID, LAST_EVENT - i, &ping);
    }
    work(HARDSHIP);
    for (unsigned i = 0; i < EVA_N_DEF; i++) {
        command(19, 2, "0001 %2 %2", HOST_APID, LAST_EVENT - i);
    }
    CHECK(hasSeen[VER_EVA_FULL]);
}

static void occupyTransferBuffers(void) {
    for (unsigned transaction = 0; transaction < LPT_N_BUF; transaction++) {
        command(13, 9, "%2 0001 ff", LPT_N_BUF + transaction);
    }
    work(HARDSHIP);
    CHECK(hasSeen[VER_LPT_ILL_STATE]);
}

TEST(a_soak_with_outages_and_every_pool_exhausted_in_turn_leaks_nothing) {
    static void (*const hardships[])(void) = {
        loseLinks,        exhaustOutComponents,      exhaustPackets,       exhaustInCommands,
        exhaustInReports, overrunInStreamAndManager, fillReportList,       fillSchedule,
        fillMonitorLists, fillActionTable,           occupyTransferBuffers};

    startWorld();
    reportListener = noteFailure;
    setUp();
    while (cycles < SOAK_CYCLES) {
        for (size_t i = 0; i < COUNT_OF(hardships); i++) {
            memset(hasSeen, 0, sizeof hasSeen);
            memset(errorCounts, 0, sizeof errorCounts);
            hardships[i]();
            endShortages();
            work(RECOVERY + (ROUTINE - cycles % ROUTINE));
            checkRates();
        }
    }
    checkEnding();
}
