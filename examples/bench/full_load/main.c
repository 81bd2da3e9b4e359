/*
 * The most work that one cycle can have on the default configuration, with every table full.
 *
 *   busy N          N is 1 for a cycle in which all that can be due is, and 0 for its set-up alone
 *   TYPE,SUBTYPE N  a cycle in which nothing is due, but N of that command of commands.c arrive
 *   list            prints the names of those commands
 */
#include "commands.h"
#include "tables.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The seats of the InManager go to these, then to the event actions, then to the schedule. */
enum { FROM_GROUND = 8, NEVER = 60000, VIOLATION = 100 };

static Command command, part;

static void runCycle(void) {
    TRY(CrPsHkSampleDueGroups());
    TRY(CrFwRunCycle());
}

/* The cycles are for each monitor to be within limits, and each group to have all its samples. */
static void fillTables(CrPsCycleCnt_t housekeepingPeriod) {
    startApplication();
    fillHousekeeping(housekeepingPeriod);
    fillMonitoring();
    fillStores();
    for (unsigned i = 0; i < HK_MAX_REP; i++) {
        runCycle();
    }
}

static void composePart(unsigned subtype, unsigned number) {
    begin(&part, 13, subtype);
    put(&part, UP_BUFFER, 2);
    put(&part, number, 2);
    for (unsigned i = 4; i < COMMAND_ROOM; i++) {
        put(&part, i, 1);
    }
    finish(&part);
}

static void startTransfers(void) {
    TRY(CrPsLptStartDownTransfer(DOWN_BUFFER, 4 * PART_SIZE));
    composePart(9, 1);
    uplink(&part);
    runCycle();
    composePart(10, 2);
}

/* Leaves every action waiting, as after a cycle that detected its event and sent the report. */
static void triggerActions(void) {
    for (CrPsEvtId_t id = FIRST_EVENT; id < FIRST_EVENT + EVA_N_DEF; id++) {
        CrPsEvtConfigSetEidEnableStatus(id, 0);
        CrPsEvtRaise(id, NULL, 0);
        CrPsEvtConfigSetEidEnableStatus(id, 1);
    }
}

static void runBusyCycle(void) {
    uplink(&part);
    for (unsigned i = 1; i < FROM_GROUND; i++) {
        uplink(&storedCommand);
    }
    runCycle();

    REQUIRE(received(1, 1) == seats() && received(1, 7) == seats());
    REQUIRE(received(20, 2) == seats() - 1);
    REQUIRE(received(3, 25) == HK_N_REP_DEF);
    REQUIRE(received(5, EVENT_SEVERITY) == MON_N_PMON + MON_N_FMON);
    REQUIRE(received(12, 12) == MON_N_PMON / MON_N_CTL);
    REQUIRE(received(13, 2) == 1);
    REQUIRE(getDpScdNOfTba() == SCD_N_TBA - (seats() - FROM_GROUND - EVA_N_DEF));
}

static void busy(int isRun) {
    fillTables(1);
    startTransfers();
    triggerActions();
    now.seconds = DUE;
    level = VIOLATION;
    forgetReports();
    if (isRun) {
        runBusyCycle();
    }
}

static void send(const CostlyCommand* costly, unsigned copies) {
    fillTables(NEVER);
    begin(&command, costly->type, costly->subtype);
    costly->compose(&command);
    finish(&command);
    forgetReports();

    for (unsigned i = 0; i < copies; i++) {
        uplink(&command);
    }
    runCycle();

    REQUIRE(received(1, 1) == copies);
    if (copies == 1) {
        REQUIRE(received(costly->replyType, costly->replySubtype) > 0);
        REQUIRE((received(1, 4) > 0) == costly->hasRejections);
    }
}

int main(int argc, char** argv) {
    const int isListing = argc == 2 && strcmp(argv[1], "list") == 0;
    if (argc == 3 && strcmp(argv[1], "busy") == 0) {
        busy(atoi(argv[2]) != 0);
        return 0;
    }
    for (const CostlyCommand* costly = costlyCommands; costly->name != NULL; costly++) {
        if (isListing) {
            puts(costly->name);
        } else if (argc == 3 && strcmp(argv[1], costly->name) == 0) {
            send(costly, (unsigned)atoi(argv[2]));
            return 0;
        }
    }
    if (!isListing) {
        fprintf(stderr, "usage: %s busy N | TYPE,SUBTYPE N | list\n", argv[0]);
    }
    return isListing ? 0 : 2;
}
