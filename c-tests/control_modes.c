/* The Control Framework: operational modes and activity managers. */
#include "control.h"

/* Manager 'M' in mode '1', with activity 'b' in both of its modes. */
static void startTwoModes(void) {
    addActivities("abc");
    addMode('1', "a|b");
    addMode('2', "b|c");
    addManager('M', "12");
}

static const char changeFrom1To2[] = "1x 2n Mt aE bE 1X 2N bS cS MU";

TEST(a_new_manager_enters_its_initial_mode_if_it_may) {
    CrCtManager_t manager = tracedManager('M', '1');
    addActivities("a");
    addMode('1', "a");
    probeNamed('1')->failing = 'n';
    CHECK_EQ(CrCtAddManager(&manager), crStatusRejected);
    CHECK_EQ(CrCtActivate('M'), crStatusUnknown);
    EXPECT_TRACE("1n");

    probeNamed('1')->failing = 0;
    OK(CrCtAddManager(&manager));
    CHECK_EQ(CrCtAddManager(&manager), crStatusDuplicate);
    EXPECT_TRACE("1n 1N aS");
    CHECK_EQ(modeOf('M'), '1');
}

TEST(a_mode_or_a_manager_with_a_bad_entry_is_not_added_at_all) {
    const CrCtMember_t members[] = {{'a', 0}, {'z', 0}};
    const CrCtId_t modes[] = {'1', '9'};
    addActivities("a");
    CHECK_EQ(CrCtAddMode(NULL), crStatusBadArgument);
    CHECK_EQ(CrCtAddMode(&(CrCtMode_t){.nOfMembers = 1}), crStatusBadArgument);
    CHECK_EQ(CrCtAddMode(&(CrCtMode_t){.id = '1', .members = members, .nOfMembers = 2}),
             crStatusUnknown);
    addMode('1', "");
    CHECK(!statusOf('a').isInUse);
    CHECK_EQ(CrCtAddMode(&(CrCtMode_t){.id = '1'}), crStatusDuplicate);

    CHECK_EQ(CrCtAddManager(NULL), crStatusBadArgument);
    CHECK_EQ(CrCtAddManager(&(CrCtManager_t){.initialMode = '9'}), crStatusUnknown);
    CHECK_EQ(CrCtAddManager(&(CrCtManager_t){.initialMode = '1', .modes = modes, .nOfModes = 2}),
             crStatusUnknown);
    addManager('M', "1");
    CHECK_EQ(CrCtGetManagerStatus('M', NULL), crStatusBadArgument);
}

TEST(activity_sets_are_executed_in_ascending_order) {
    addActivities("abcd");
    addMode('1', "");
    OK(CrCtLoadActivity('1', 'a', 255));
    OK(CrCtLoadActivity('1', 'b', 0));
    OK(CrCtLoadActivity('1', 'c', 7));
    OK(CrCtLoadActivity('1', 'd', 7));
    addManager('M', "1");
    OK(CrCtActivate('M'));
    EXPECT_TRACE("Mu bc bR bP bW cc cR dc dR cP cW dP dW ac aR aP aW");
}

TEST(a_mode_lists_its_activities) {
    CrCtMember_t members[3] = {{0, 0}};
    unsigned count;
    addActivities("abc");
    addMode('1', "c||ab");
    OK(CrCtGetModeActivities('1', members, 2, &count));
    CHECK_EQ(count, 3);
    CHECK(members[0].activity == 'c' && members[0].set == 0);
    CHECK(members[1].activity == 'a' && members[1].set == 2);
    CHECK_EQ(members[2].activity, 0);

    OK(CrCtUnloadActivity('1', 'a'));
    OK(CrCtGetModeActivities('1', NULL, 0, &count));
    CHECK_EQ(count, 2);
    CHECK_EQ(CrCtGetModeActivities('1', NULL, 1, &count), crStatusBadArgument);
    CHECK_EQ(CrCtGetModeActivities('1', members, 3, NULL), crStatusBadArgument);
}

TEST(a_mode_keeps_to_its_own_limits) {
    addActivities("abc");
    OK(CrCtAddMode(&(CrCtMode_t){.id = '1', .maxNOfSets = 2, .maxSetSize = 1}));
    CHECK_EQ(CrCtLoadActivity('1', 'a', 2), crStatusBadArgument);
    OK(CrCtLoadActivity('1', 'a', 1));
    CHECK_EQ(CrCtLoadActivity('1', 'a', 0), crStatusDuplicate);
    CHECK_EQ(CrCtLoadActivity('1', 'b', 1), crStatusNoRoom);
    OK(CrCtLoadActivity('1', 'b', 0));
    CHECK_EQ(CrCtUnloadActivity('1', 'c'), crStatusUnknown);
}

TEST(activities_are_loaded_and_unloaded_at_run_time) {
    startTwoModes();
    OK(CrCtUnloadActivity('2', 'c'));
    CHECK(!statusOf('c').isInUse);
    OK(CrCtLoadActivity('2', 'a', 0));
    EXPECT_TRACE("");

    OK(CrCtLoadActivity('1', 'c', 0));
    CHECK(statusOf('c').isInUse);
    OK(CrCtUnloadActivity('1', 'a'));
    OK(CrCtActivate('M'));
    EXPECT_TRACE("cS aE Mu cc cR cP cW bc bR bP bW");
}

TEST(a_change_of_mode_runs_the_checks_and_then_every_action_in_order) {
    startTwoModes();
    OK(CrCtRequestMode('M', '2'));
    EXPECT_TRACE(changeFrom1To2);
    CHECK(probeNamed('M')->from == '1' && probeNamed('M')->to == '2');
    CHECK_EQ(modeOf('M'), '2');
}

TEST(a_change_of_mode_needs_the_exit_entry_and_transition_checks) {
    static const struct {
        char name, check;
        const char* trace;
    } cases[] = {{'1', 'x', "1x"}, {'2', 'n', "1x 2n"}, {'M', 't', "1x 2n Mt"}};
    startTwoModes();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        probeNamed(cases[i].name)->failing = cases[i].check;
        CHECK_EQ(CrCtRequestMode('M', '2'), crStatusRejected);
        EXPECT_TRACE(cases[i].trace);
        CHECK_EQ(modeOf('M'), '1');
        probeNamed(cases[i].name)->failing = 0;
    }
    CHECK(probeNamed('M')->from == '1' && probeNamed('M')->to == '2');
}

TEST(a_change_of_mode_starts_and_ends_held_and_disabled_activities_and_leaves_them_so) {
    startTwoModes();
    OK(CrCtHoldActivity('b'));
    OK(CrCtDisableActivity('c'));
    clearProbeTrace();
    OK(CrCtRequestMode('M', '2'));
    EXPECT_TRACE(changeFrom1To2);
    OK(CrCtActivate('M'));
    EXPECT_TRACE("Mu");
}

TEST(a_manager_changes_only_to_another_of_its_own_modes) {
    startTwoModes();
    addMode('3', "");
    OK(CrCtRequestMode('M', '1'));
    CHECK_EQ(CrCtRequestMode('M', '3'), crStatusUnknown);
    CHECK_EQ(CrCtRequestMode('M', '9'), crStatusUnknown);
    CHECK_EQ(CrCtRequestMode('K', '2'), crStatusUnknown);
    EXPECT_TRACE("");

    OK(CrCtAddModeToManager('M', '3'));
    CHECK_EQ(CrCtAddModeToManager('M', '3'), crStatusDuplicate);
    OK(CrCtRequestMode('M', '3'));
    CHECK_EQ(modeOf('M'), '3');
}

TEST(an_activation_checks_for_an_update_changes_mode_and_executes_the_new_one) {
    startTwoModes();
    probeNamed('M')->wanted = '2';
    OK(CrCtActivate('M'));
    EXPECT_TRACE("Mu ac aR aP aW bc bR bP bW");

    probeNamed('M')->isUpdateWanted = 1;
    OK(CrCtActivate('M'));
    EXPECT_TRACE("Mu 1x 2n Mt aE bE 1X 2N bS cS MU bc bR bP bW cc cR cP cW");
}

TEST(a_refused_update_is_recorded_and_the_old_mode_is_executed) {
    CrCtManagerStatus_t status;
    startTwoModes();
    probeNamed('M')->isUpdateWanted = 1;
    probeNamed('M')->wanted = '2';
    probeNamed('1')->failing = 'x';
    OK(CrCtActivate('M'));
    EXPECT_TRACE("Mu 1x ac aR aP aW bc bR bP bW");
    OK(CrCtGetManagerStatus('M', &status));
    CHECK(status.updateStatus == crStatusRejected && status.nOfRefusedUpdates == 1);

    probeNamed('1')->failing = 0;
    OK(CrCtActivate('M'));
    OK(CrCtGetManagerStatus('M', &status));
    CHECK(status.mode == '2' && status.updateStatus == crStatusOk);
    CHECK_EQ(status.nOfRefusedUpdates, 1);
}

TEST(modes_and_managers_with_no_callback_allow_every_change_and_ask_for_none) {
    addActivities("a");
    OK(CrCtAddMode(&(CrCtMode_t){.id = 0}));
    OK(CrCtAddMode(&(CrCtMode_t){.id = 1, .members = &(CrCtMember_t){'a', 0}, .nOfMembers = 1}));
    OK(CrCtAddManager(&(CrCtManager_t){.id = 'M', .modes = &(CrCtId_t){1}, .nOfModes = 1}));
    OK(CrCtRequestMode('M', 1));
    OK(CrCtActivate('M'));
    CHECK_EQ(modeOf('M'), 1);
    OK(CrCtRequestMode('M', 0));
    EXPECT_TRACE("aS ac aR aP aW aE");
}

static void tryToInterfere(void) {
    CHECK_EQ(CrCtRequestMode('M', '1'), crStatusWrongState);
    CHECK_EQ(CrCtActivate('M'), crStatusWrongState);
    CHECK_EQ(CrCtUnloadActivity('2', 'c'), crStatusWrongState);
}

TEST(a_change_of_mode_cannot_be_disturbed_from_its_own_callbacks) {
    startTwoModes();
    for (const char* step = "1x2nMt1X2N"; *step != '\0'; step += 2) {
        hookInto(step[0], step[1], tryToInterfere);
        OK(CrCtRequestMode('M', '2'));
        EXPECT_TRACE(changeFrom1To2);
        hookInto(step[0], 0, NULL);
        OK(CrCtRequestMode('M', '1'));
        clearProbeTrace();
    }
}

static void changeSubMode(void) {
    OK(CrCtRequestMode('K', '4'));
}

TEST(one_managers_mode_may_set_the_mode_of_another) {
    startTwoModes();
    addMode('3', "");
    addMode('4', "a");
    addManager('K', "34");
    hookInto('2', 'N', changeSubMode);
    OK(CrCtRequestMode('M', '2'));
    EXPECT_TRACE("1x 2n Mt aE bE 1X 2N 3x 4n Kt 3X 4N aS KU bS cS MU");
    OK(CrCtActivate('K'));
    EXPECT_TRACE("Ku ac aR aP aW");
}

TEST(no_manager_is_activated_while_the_data_pool_loads) {
    startTwoModes();
    OK(CrPsDpLoad());
    CHECK_EQ(CrCtActivate('M'), crStatusWrongState);
    EXPECT_TRACE("");
    CrPsDpExecute();
    OK(CrCtActivate('M'));
}
