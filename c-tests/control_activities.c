/* The Control Framework: activities. */
#include "control.h"

/* Activity 'a' alone in the current mode of manager 'M'. */
static void startOneActivity(void) {
    addActivities("a");
    addMode('1', "a");
    addManager('M', "1");
}

TEST(an_activity_whose_initialisation_check_fails_is_not_initialised) {
    CrCtActivity_t activity = tracedActivity('a');
    CrCtActivityStatus_t status;
    probeNamed('a')->failing = 'i';
    CHECK_EQ(CrCtInitActivity(&activity), crStatusRejected);
    EXPECT_TRACE("ai");
    CHECK_EQ(CrCtGetActivityStatus('a', &status), crStatusUnknown);
}

TEST(a_successful_initialisation_runs_the_initialisation_action_once) {
    CrCtActivity_t activity = tracedActivity('a');
    activity.activityType = 3;
    activity.activitySubType = 7;
    OK(CrCtInitActivity(&activity));
    CHECK_EQ(CrCtInitActivity(&activity), crStatusDuplicate);
    EXPECT_TRACE("ai aI");

    CrCtActivityStatus_t status = statusOf('a');
    CHECK(status.activityType == 3 && status.activitySubType == 7);
    CHECK(status.isEnabled && !status.isHeld && !status.isInUse);
}

TEST(no_operation_has_an_effect_on_an_activity_until_it_is_initialised) {
    static int torque = 77;
    const CrCtLink_t link = {CR_CT_COPY(TORQUE, CR_CT_OUT, torque)};
    CrCtActivity_t activity = tracedActivity('a');
    addPools();
    addMode('1', "");
    addManager('M', "1");
    activity.links = &link;
    activity.nOfLinks = 1;
    probeNamed('a')->failing = 'i';
    CHECK_EQ(CrCtInitActivity(&activity), crStatusRejected);

    CHECK_EQ(CrCtDisableActivity('a'), crStatusUnknown);
    CHECK_EQ(CrCtEnableActivity('a'), crStatusUnknown);
    CHECK_EQ(CrCtResumeActivity('a'), crStatusUnknown);
    CHECK_EQ(CrCtHoldActivity('a'), crStatusUnknown);
    CHECK_EQ(CrCtLink('a', &link), crStatusUnknown);
    CHECK_EQ(CrCtLoadActivity('1', 'a', 0), crStatusUnknown);
    OK(CrCtActivate('M'));
    EXPECT_TRACE("ai Mu");

    /* Nothing of the first attempt is left in the second. */
    probeNamed('a')->failing = 0;
    addActivities("a");
    OK(CrCtLoadActivity('1', 'a', 0));
    OK(CrCtActivate('M'));
    EXPECT_TRACE("aS Mu ac aR aP aW");
    CHECK_EQ(plant.torque, 0);
}

TEST(an_activity_with_an_illegal_attribute_is_not_initialised) {
    static int state;
    const CrCtLink_t unknown = {CR_CT_COPY(999, CR_CT_IN, state)};
    CHECK_EQ(CrCtInitActivity(NULL), crStatusBadArgument);
    CHECK_EQ(CrCtInitActivity(&(CrCtActivity_t){.nOfLinks = 1}), crStatusBadArgument);
    CHECK_EQ(CrCtInitActivity(&(CrCtActivity_t){.state = &state}), crStatusBadArgument);
    CHECK_EQ(CrCtInitActivity(&(CrCtActivity_t){.stateSize = 4}), crStatusBadArgument);
    CHECK_EQ(CrCtInitActivity(&(CrCtActivity_t){.initialState = &state}), crStatusBadArgument);
    CHECK_EQ(CrCtInitActivity(&(CrCtActivity_t){.links = &unknown, .nOfLinks = 1}),
             crStatusUnknown);
    OK(CrCtInitActivity(&(CrCtActivity_t){.id = 0}));
    CHECK_EQ(CrCtGetActivityStatus(0, NULL), crStatusBadArgument);
}

TEST(an_activity_with_no_callback_passes_every_check_and_only_copies) {
    static int value;
    const CrCtLink_t input = {CR_CT_COPY(SPEED, CR_CT_IN, value)};
    addPools();
    OK(CrCtInitActivity(&(CrCtActivity_t){.id = 'a', .links = &input, .nOfLinks = 1}));
    addMode('1', "a");
    addManager('M', "1");
    OK(CrCtDisableActivity('a'));
    OK(CrCtEnableActivity('a'));

    plant.speed = 11;
    OK(CrCtActivate('M'));
    CHECK_EQ(value, 11);
    EXPECT_TRACE("Mu");
}

TEST(an_execution_reads_propagates_and_writes_if_its_check_passes) {
    startOneActivity();
    OK(CrCtActivate('M'));
    EXPECT_TRACE("Mu ac aR aP aW");

    probeNamed('a')->failing = 'c';
    OK(CrCtActivate('M'));
    EXPECT_TRACE("Mu ac");
    OK(CrCtHoldActivity('a'));
}

static void tryEveryOperation(void) {
    static int value;
    CHECK_EQ(CrCtDisableActivity('a'), crStatusWrongState);
    CHECK_EQ(CrCtEnableActivity('a'), crStatusWrongState);
    CHECK_EQ(CrCtResumeActivity('a'), crStatusWrongState);
    CHECK_EQ(CrCtHoldActivity('a'), crStatusWrongState);
    CHECK_EQ(CrCtLink('a', &(CrCtLink_t){CR_CT_COPY(SPEED, CR_CT_IN, value)}), crStatusWrongState);
    CHECK_EQ(CrCtUnlink('a', SPEED), crStatusWrongState);
    CHECK_EQ(CrCtUnloadActivity('1', 'a'), crStatusWrongState);
    CHECK_EQ(CrCtLoadActivity('2', 'a', 0), crStatusWrongState);
    CHECK_EQ(CrCtActivate('M'), crStatusWrongState);
    CHECK_EQ(CrCtRequestMode('M', '2'), crStatusWrongState);
}

TEST(operations_on_an_activity_during_its_execution_have_no_effect) {
    addPools();
    startOneActivity();
    addMode('2', "");
    OK(CrCtAddModeToManager('M', '2'));
    for (const char* step = "cRPW"; *step != '\0'; step++) {
        hookInto('a', *step, tryEveryOperation);
        OK(CrCtActivate('M'));
        EXPECT_TRACE("Mu ac aR aP aW");
    }
    CHECK(statusOf('a').isEnabled && !statusOf('a').isHeld);
}

static void holdTheNext(void) {
    OK(CrCtHoldActivity('b'));
}

TEST(an_activity_may_control_one_that_is_not_being_executed) {
    addActivities("ab");
    addMode('1', "a|b");
    addManager('M', "1");
    hookInto('a', 'P', holdTheNext);
    OK(CrCtActivate('M'));
    EXPECT_TRACE("Mu ac aR aP aW");
}

TEST(a_held_activity_is_not_executed_until_it_is_resumed) {
    startOneActivity();
    OK(CrCtHoldActivity('a'));
    OK(CrCtHoldActivity('a'));
    CHECK(statusOf('a').isHeld);
    OK(CrCtActivate('M'));
    EXPECT_TRACE("Mu");

    OK(CrCtResumeActivity('a'));
    CHECK(!statusOf('a').isHeld);
    OK(CrCtActivate('M'));
    EXPECT_TRACE("Mu ac aR aP aW");
}

TEST(disabling_an_activity_runs_its_end_action_and_stops_its_execution) {
    startOneActivity();
    OK(CrCtDisableActivity('a'));
    OK(CrCtDisableActivity('a'));
    CHECK(!statusOf('a').isEnabled);
    OK(CrCtActivate('M'));
    EXPECT_TRACE("aE Mu");
}

TEST(enabling_an_activity_runs_its_start_action_and_restores_its_execution) {
    startOneActivity();
    OK(CrCtDisableActivity('a'));
    OK(CrCtEnableActivity('a'));
    OK(CrCtEnableActivity('a'));
    CHECK(statusOf('a').isEnabled);
    OK(CrCtActivate('M'));
    EXPECT_TRACE("aE aS Mu ac aR aP aW");
}

TEST(holding_and_disabling_are_independent) {
    startOneActivity();
    OK(CrCtHoldActivity('a'));
    OK(CrCtDisableActivity('a'));
    OK(CrCtEnableActivity('a'));
    OK(CrCtActivate('M'));
    OK(CrCtDisableActivity('a'));
    OK(CrCtResumeActivity('a'));
    OK(CrCtActivate('M'));
    EXPECT_TRACE("aE aS Mu aE Mu");
}

TEST(disabling_resets_the_internal_state_and_holding_keeps_it) {
    static const int initial[2] = {5, 6};
    static int filter[2] = {1, 2};
    static struct {
        int sum;
        int* torque;
    } integrator = {9, NULL};
    const CrCtLink_t link = {CR_CT_POINTER(TORQUE, CR_CT_OUT, integrator.torque)};
    addPools();
    OK(CrCtInitActivity(&(CrCtActivity_t){
        .id = 1, .state = filter, .initialState = initial, .stateSize = sizeof filter}));
    OK(CrCtInitActivity(&(CrCtActivity_t){.id = 2,
                                          .links = &link,
                                          .nOfLinks = 1,
                                          .state = &integrator,
                                          .stateSize = sizeof integrator}));

    OK(CrCtHoldActivity(1));
    CHECK_EQ(filter[1], 2);
    OK(CrCtDisableActivity(1));
    CHECK_BYTES(filter, initial, sizeof filter);
    OK(CrCtDisableActivity(2));
    CHECK_EQ(integrator.sum, 0);
    CHECK(integrator.torque == &plant.torque);
}

static void tryToChangeTheFramework(void) {
    CHECK_EQ(CrCtHoldActivity('b'), crStatusWrongState);
    CHECK_EQ(CrCtInitActivity(&(CrCtActivity_t){.id = 'h'}), crStatusWrongState);
    CHECK_EQ(CrCtLoadActivity('2', 'b', 0), crStatusWrongState);
    CHECK_EQ(CrCtAddMode(&(CrCtMode_t){.id = '9'}), crStatusWrongState);
    CHECK_EQ(CrCtAddManager(&(CrCtManager_t){.id = 'K', .initialMode = '2'}), crStatusWrongState);
    CHECK_EQ(CrCtActivate('M'), crStatusWrongState);
    CHECK(statusOf('b').isEnabled);
}

TEST(start_and_end_actions_and_the_initialisation_check_cannot_change_the_framework) {
    startOneActivity();
    addActivities("b");
    addMode('2', "");
    hookInto('a', 'E', tryToChangeTheFramework);
    OK(CrCtDisableActivity('a'));
    hookInto('a', 'S', tryToChangeTheFramework);
    OK(CrCtEnableActivity('a'));
    EXPECT_TRACE("aE aS");
    hookInto('c', 'i', tryToChangeTheFramework);
    addActivities("c");
}

TEST(the_control_tables_hold_their_limits_and_no_more) {
    static int copies[CT_MAX_N_LINKS + 1];
    addPools();
    for (CrCtId_t id = 0; id <= CT_N_ACTIVITIES; id++) {
        CHECK_EQ(CrCtInitActivity(&(CrCtActivity_t){.id = id}),
                 id < CT_N_ACTIVITIES ? crStatusOk : crStatusNoRoom);
    }
    for (int i = 0; i <= CT_MAX_N_LINKS; i++) {
        CHECK_EQ(CrCtLink(0, &(CrCtLink_t){CR_CT_COPY(SPEED, CR_CT_IN, copies[i])}),
                 i < CT_MAX_N_LINKS ? crStatusOk : crStatusNoRoom);
    }
    OK(CrCtLink(0, &(CrCtLink_t){CR_CT_COPY(TORQUE, CR_CT_IN, copies[0])}));
    for (CrCtId_t id = 0; id <= CT_N_MODES; id++) {
        CHECK_EQ(CrCtAddMode(&(CrCtMode_t){.id = id}),
                 id < CT_N_MODES ? crStatusOk : crStatusNoRoom);
    }
    for (CrCtId_t id = 0; id < CT_N_ACTIVITIES; id++) {
        OK(CrCtLoadActivity(0, id, 0));
    }
    for (CrCtId_t id = 0; id <= CT_N_MANAGERS; id++) {
        CHECK_EQ(CrCtAddManager(&(CrCtManager_t){.id = id, .initialMode = id}),
                 id < CT_N_MANAGERS ? crStatusOk : crStatusNoRoom);
    }
    for (CrCtId_t id = TUNING + 1; id <= CT_N_POOLS + 1; id++) {
        CHECK_EQ(CrCtAddDataPool(id, NULL, 0), id <= CT_N_POOLS ? crStatusOk : crStatusNoRoom);
    }
}
