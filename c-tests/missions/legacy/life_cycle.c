/* Hooks, component data, and use before Init or after Stop. */
#include "fixture.h"

#include <stdlib.h>
#include <string.h>

#define HOOK(call, type, id) WITH(call, CR_FW_##type##_TYPE, id)

TEST(the_out_loader_runs_all_five_of_its_hooks) {
    powerOn();
    CrFwCmpShutdown(bringUp(CrFwOutLoaderMake()));
    NOTED(HOOK(INIT_CHECK, OUTLOADER, 0), HOOK(INIT_ACTION, OUTLOADER, 0),
          HOOK(CONFIG_CHECK, OUTLOADER, 0), HOOK(CONFIG_ACTION, OUTLOADER, 0),
          HOOK(SHUTDOWN_ACTION, OUTLOADER, 0));
    CHECK(!CrFwCmpIsStarted(CrFwOutLoaderMake()));
}

TEST(only_a_check_that_leaves_zero_skips_its_action) {
    powerOn();
    FwSmDesc_t stream = CrFwOutStreamMake(1);
    app.result[INIT_CHECK] = 0;
    CrFwCmpInit(stream);
    NOTED(HOOK(INIT_CHECK, OUTSTREAM, 1));
    CHECK(CrFwCmpIsInCreated(stream));
    CHECK_EQ(CrFwOutStreamGetPcktQueueSize(stream), 0);

    app.result[INIT_CHECK] = 2;
    CrFwCmpInit(stream);
    NOTED(HOOK(INIT_CHECK, OUTSTREAM, 1), HOOK(INIT_ACTION, OUTSTREAM, 1));
    CHECK(CrFwCmpIsInInitialized(stream));
    CHECK_EQ(CrFwOutStreamGetPcktQueueSize(stream), 1);
}

TEST(a_failed_reset_leaves_configured) {
    startUp();
    FwSmDesc_t stream = CrFwInStreamMake(1);
    app.result[CONFIG_ACTION] = 2;
    CrFwCmpReset(stream);
    CHECK(CrFwCmpIsInInitialized(stream) && !CrFwInStreamIsInWaiting(stream));
    CrFwCmpShutdown(stream);
    NOTED(HOOK(CONFIG_CHECK, INSTREAM, 1), HOOK(CONFIG_ACTION, INSTREAM, 1));
}

TEST(stop_runs_no_hook_and_the_next_reset_releases_the_contents) {
    startUp();
    FwSmDesc_t stream = CrFwInStreamMake(1);
    arrive(packetOf(crRepType, 5, 1, 0));
    CrFwInStreamPcktAvail(stream);
    CrFwInManagerLoad(inManager, notedCommand(1));
    forgetNotes();

    FwSmStop(stream);
    FwSmStart(stream);
    FwSmStop(stream);
    FwSmStop(inManager);
    NOTHING_NOTED();
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 2);
    bringUp(stream);
    bringUp(inManager);
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 0);
    CHECK_CODE(crNoAppErr);
}

TEST(a_second_shutdown_of_the_out_factory_releases_nothing_again) {
    startUp();
    outgoing(5, 1, 0, GROUND);
    CrFwCmpShutdown(CrFwOutFactoryMake());
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 0);
    CrFwCmpShutdown(bringUp(CrFwOutFactoryMake()));
    CHECK_CODE(crNoAppErr);
}

TEST(components_used_before_init_fail_as_if_full) {
    powerOn();
    CrFwCmpExecute(bringUp(CrFwInLoaderMake()));
    CHECK(CrFwInFactoryMakeInCmd(packetOf(crCmdType, 8, 1, 0)) == NULL);
    CHECK_CODE(crInCmdAllocationFail);

    bringUp(CrFwInFactoryMake());
    CHECK(!CrFwInManagerLoad(CrFwInManagerMake(1), notedCommand(1)));
    NOTED(CALL(VALIDITY), ERROR(crInManagerPcrlFull, CR_FW_INMANAGER_TYPE, 1));
    CHECK_EQ(CrFwInManagerGetPCRLSize(CrFwInManagerMake(0)), 3);
}

TEST(an_id_past_the_last_component_sets_the_missions_own_code) {
    CHECK_CODE(crNoAppErr);
    CHECK(CrFwInStreamMake(2) == NULL);
    CHECK_CODE(crInStreamIllId);
    CHECK(CrFwOutStreamMake(2) == NULL);
    CHECK_CODE(crOutStreamIllId);
    CHECK(CrFwInManagerMake(2) == NULL);
    CHECK_CODE(crInManagerIllId);
    CHECK(CrFwOutManagerMake(2) == NULL);
    CHECK_CODE(crOutManagerIllId);
}

TEST(the_applications_own_fields_in_component_data_are_left_alone) {
    startUp();
    CrFwCmpData_t* data = FwSmGetData(CrFwOutManagerMake(1));
    data->mark = 'x';
    memset(&data->budget, 0x3F, sizeof data->budget);
    CrFwCmpReset(CrFwOutManagerMake(1));
    CHECK_EQ(data->mark, 'x');
    CHECK_BYTES(&data->budget, "????????", sizeof data->budget);
    CHECK(data->typeId == CR_FW_OUTMANAGER_TYPE && data->instanceId == 1 && data->outcome == 1);
    CHECK(FwPrGetData(data->resetProc) == data);
}

TEST(specific_data_shows_packets_slots_and_counts) {
    startUp();
    FwSmDesc_t command = notedCommand(1), report = outgoing(8, 1, 0, GROUND);
    CrFwInManagerLoad(inManager, command);
    CrFwOutLoaderLoad(report);

    const CrFwInManagerData_t* in = SPECIFIC(CrFwInManagerData_t, inManager);
    const CrFwOutManagerData_t* out = SPECIFIC(CrFwOutManagerData_t, outManager);
    CHECK(in->pcrl[0] == command && in->pcrl[1] == NULL && in->nOfInCmpInPcrl == 1);
    CHECK(out->pocl[0] == report && out->nOfOutCmpInPocl == 1 && out->nOfLoadedOutCmp == 1);
    CHECK(SPECIFIC(CrFwInCmdData_t, command)->pckt == CrFwInCmdGetPckt(command));
    CHECK(SPECIFIC(CrFwOutCmpData_t, report)->pckt == CrFwOutCmpGetPckt(report));
    CHECK_EQ(SPECIFIC(CrFwOutCmpData_t, report)->index, 1);
    CHECK(SPECIFIC(CrFwInLoaderData_t, inLoader)->inStream == inStream);
    CHECK(SPECIFIC(CrFwInStreamData_t, inStream)->isPcktAvail == hasPacket);
    CHECK(SPECIFIC(CrFwOutStreamData_t, outStream)->handoverPckt == handOver);

    CrFwCmpExecute(outManager);
    CHECK(out->pocl[0] == NULL && out->nOfOutCmpInPocl == 0 && out->nOfLoadedOutCmp == 1);
    CHECK(SPECIFIC(CrFwOutCmpData_t, report)->pckt == NULL);
}

TEST(a_queue_of_the_applications_own_can_hold_one_packet) {
    struct CrFwPcktQueue queue = {NULL, 9, 9, 9, 0};
    CrFwPckt_t first = CrFwPcktMake(AT_DATA), second = CrFwPcktMake(AT_DATA);
    CrFwPcktQueueInit(&queue, 1);
    CHECK(CrFwPcktQueuePush(&queue, first) && !CrFwPcktQueuePush(&queue, second));
    CHECK(CrFwPcktQueuePop(&queue) == first && CrFwPcktQueueIsEmpty(&queue));
    CHECK(CrFwPcktQueuePush(&queue, second) && CrFwPcktQueueGetOldest(&queue) == second);

    CrFwPcktQueueShutdown(&queue);
    CHECK(queue.pckt == NULL);
    CHECK_EQ(CrFwPcktGetNOfAllocated(), 1);
    CrFwPcktQueueInit(&queue, 3);
    CHECK_EQ(CrFwPcktQueueGetSize(&queue), 3);
    free(queue.pckt);
}
