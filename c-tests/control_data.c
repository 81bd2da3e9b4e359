/* The Control Framework: data pools, parameter databases and links. */
#include "control.h"

#include <string.h>

/* The activity's ends of its links. */
static struct {
    int speed, torque, gain;
    float rate[3], inertia[2][3];
    int* torquePointer;
    const double* attitude;
} own;

/* The pools, and activity 'a' with no link yet in the current mode of manager 'M'. */
static void start(void) {
    addPools();
    addActivities("a");
    addMode('1', "a");
    addManager('M', "1");
}

#define LINK(...) CrCtLink('a', &(CrCtLink_t){__VA_ARGS__})

static void scramble(void) {
    memset(&plant, 0x11, sizeof plant);
}

TEST(resetting_a_data_pool_restores_all_its_items_and_no_others) {
    addPools();
    scramble();
    OK(CrCtResetPool(PLANT));
    CHECK(plant.speed == 10 && plant.torque == 0 && plant.rate[2] == 3);
    CHECK(plant.attitude[0] == 0 && plant.attitude[3] == 1);
    CHECK_EQ(plant.gain, 0x11111111);
    CHECK_EQ(CrCtResetPool(9), crStatusUnknown);
}

TEST(resetting_a_data_item_restores_that_item_alone) {
    addPools();
    scramble();
    OK(CrCtResetItem(PLANT, SPEED));
    CHECK_EQ(CrCtResetItem(PLANT, GAIN), crStatusUnknown);
    CHECK(plant.speed == 10 && plant.torque == 0x11111111 && plant.gain == 0x11111111);
}

TEST(resetting_a_parameter_database_restores_all_its_parameters_and_no_others) {
    static const short limitDefault = 40;
    static short limit = 1;
    const CrPsDpItem_t item = {CR_CT_SCALAR(400, CR_PS_DP_I16, limit),
                               .defaultValue = &limitDefault};
    addPools();
    OK(CrCtAddParDatabase(3, &item, 1));
    scramble();
    OK(CrCtResetPool(TUNING));
    CHECK(plant.gain == 3 && plant.inertia[1][2] == 6);
    CHECK(plant.speed == 0x11111111 && limit == 1);
    OK(CrCtResetPool(3));
    CHECK_EQ(limit, 40);
}

TEST(resetting_a_parameter_restores_that_parameter_alone) {
    addPools();
    plant.gain = 8;
    plant.inertia[0][0] = 8;
    OK(CrCtResetItem(TUNING, GAIN));
    CHECK(plant.gain == 3 && plant.inertia[0][0] == 8);
}

TEST(reading_a_parameter_gives_its_current_value) {
    addPools();
    plant.gain = 8;
    OK(CrCtReadItem(TUNING, GAIN, &own.gain, sizeof own.gain));
    CHECK_EQ(own.gain, 8);
    CHECK_EQ(CrCtReadItem(TUNING, INERTIA, &own.gain, sizeof own.gain), crStatusBadArgument);
    CHECK_EQ(CrCtReadItem(TUNING, GAIN, NULL, sizeof own.gain), crStatusBadArgument);
    CHECK_EQ(CrCtReadItem(PLANT, GAIN, &own.gain, sizeof own.gain), crStatusUnknown);
}

TEST(the_items_of_pools_are_items_of_the_librarys_data_pool) {
    addPools();
    CHECK_ITEM(SPEED, plant.speed);
    CHECK_ITEM(RATE, plant.rate);
    CHECK_ITEM(ATTITUDE, plant.attitude);
    CHECK_ITEM(INERTIA, plant.inertia);
    CHECK_EQ(getDpVarSize(SPEED), sizeof(int));
    CHECK_EQ(getDpParamSize(GAIN), sizeof(int));
}

TEST(a_pool_with_one_bad_item_binds_none) {
    static unsigned char large[DP_DEFAULTS_SIZE] = {1};
    static int value = 1;
    static const struct {
        CrPsDpItem_t item;
        CrFwStatus_t status;
    } cases[] = {
        {{CR_CT_SCALAR(400, CR_PS_DP_I32, value)}, crStatusDuplicate},
        {{CR_CT_SCALAR(SPEED, CR_PS_DP_I32, value)}, crStatusDuplicate},
        {{CR_CT_SCALAR(255, CR_PS_DP_I32, value)}, crStatusBadArgument},
        {{CR_CT_SCALAR(401, 0, value)}, crStatusBadArgument},
        {{CR_CT_SCALAR(401, CR_PS_DP_I32, value), .isParameter = 1}, crStatusBadArgument},
        {{CR_CT_VECTOR(401, CR_PS_DP_U8, large)}, crStatusNoRoom},
    };
    static CrPsDpItem_t items[DP_N_ITEMS];
    addPools();
    for (CrPsParId_t i = 0; i < DP_N_ITEMS; i++) {
        items[i] = (CrPsDpItem_t){CR_CT_SCALAR(400 + i, CR_PS_DP_I32, value)};
    }
    CHECK_EQ(CrCtAddDataPool(3, items, DP_N_ITEMS), crStatusNoRoom);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        items[1] = cases[i].item;
        CHECK_EQ(CrCtAddDataPool(3, items, 2), cases[i].status);
    }
    CHECK_EQ(CrCtAddDataPool(TUNING, items, 1), crStatusDuplicate);
    CHECK_EQ(CrCtAddDataPool(3, NULL, 1), crStatusBadArgument);
    CHECK_EQ(getDpSize(400), 0);
    OK(CrCtAddDataPool(3, items, 1));
}

static void computeByCopy(void) {
    own.torque = own.speed + (int)own.inertia[1][0];
    own.speed = -1;
    own.rate[1] *= 2;
    CHECK_EQ(plant.torque, 0);
}

TEST(copy_links_bring_inputs_in_before_the_propagation_and_outputs_out_after) {
    start();
    OK(LINK(CR_CT_COPY(SPEED, CR_CT_IN, own.speed)));
    OK(LINK(CR_CT_COPY(INERTIA, CR_CT_IN, own.inertia)));
    OK(LINK(CR_CT_COPY(TORQUE, CR_CT_OUT, own.torque)));
    OK(LINK(CR_CT_COPY(RATE, CR_CT_IN_OUT, own.rate)));
    hookInto('a', 'P', computeByCopy);
    OK(CrCtActivate('M'));
    CHECK(plant.speed == 10 && plant.torque == 14);
    CHECK(plant.rate[0] == 1 && plant.rate[1] == 4 && plant.rate[2] == 3);

    probeNamed('a')->failing = 'c';
    plant.torque = 0;
    OK(CrCtActivate('M'));
    CHECK(own.speed == -1 && plant.torque == 0);
}

static void computeByPointer(void) {
    *own.torquePointer += (int)own.attitude[3];
    CHECK_EQ(plant.torque, 1);
}

TEST(pointer_links_reach_the_items_themselves) {
    start();
    OK(LINK(CR_CT_POINTER(ATTITUDE, CR_CT_IN, own.attitude)));
    OK(LINK(CR_CT_POINTER(TORQUE, CR_CT_IN_OUT, own.torquePointer)));
    hookInto('a', 'P', computeByPointer);
    OK(CrCtActivate('M'));
    CHECK(own.attitude == plant.attitude && plant.torque == 1);

    OK(CrCtUnlink('a', TORQUE));
    CHECK(own.torquePointer == NULL && own.attitude == plant.attitude);
    CHECK_EQ(CrCtUnlink('a', TORQUE), crStatusUnknown);
}

TEST(a_link_may_take_a_row_of_a_matrix_and_be_rerouted) {
    start();
    OK(LINK(CR_CT_COPY(INERTIA, CR_CT_IN, own.rate), .firstElement = 3));
    OK(CrCtActivate('M'));
    CHECK(own.rate[0] == 4 && own.rate[2] == 6);

    OK(LINK(CR_CT_COPY(RATE, CR_CT_IN, own.rate)));
    OK(CrCtActivate('M'));
    CHECK(own.rate[0] == 1 && own.rate[2] == 3);
    CHECK_EQ(CrCtUnlink('a', INERTIA), crStatusUnknown);
}

TEST(a_link_that_does_not_match_its_item_is_refused) {
    const CrCtLink_t twice[] = {{CR_CT_COPY(SPEED, CR_CT_IN, own.speed)},
                                {CR_CT_COPY(GAIN, CR_CT_IN, own.speed)}};
    start();
    CHECK_EQ(CrCtLink('a', NULL), crStatusBadArgument);
    CHECK_EQ(LINK(CR_CT_COPY(999, CR_CT_IN, own.speed)), crStatusUnknown);
    CHECK_EQ(LINK(CR_CT_COPY(SPEED, 0, own.speed)), crStatusBadArgument);
    CHECK_EQ(LINK(CR_CT_COPY(SPEED, 4, own.speed)), crStatusBadArgument);
    CHECK_EQ(LINK(CR_CT_COPY(RATE, CR_CT_IN, own.speed)), crStatusBadArgument);
    CHECK_EQ(LINK(CR_CT_COPY(SPEED, CR_CT_IN, own.rate)), crStatusBadArgument);
    CHECK_EQ(LINK(CR_CT_COPY(RATE, CR_CT_IN, own.rate), .firstElement = 1, .nOfElements = 3),
             crStatusBadArgument);
    CHECK_EQ(LINK(CR_CT_POINTER(RATE, CR_CT_IN, own.torquePointer), .firstElement = 3),
             crStatusBadArgument);
    CHECK_EQ(LINK(CR_CT_POINTER(SPEED, CR_CT_IN, own.attitude)), crStatusBadArgument);
    CHECK_EQ(LINK(CR_CT_COPY(SPEED, CR_CT_IN, own.speed), .pointer = &own.torquePointer),
             crStatusBadArgument);
    CHECK_EQ(LINK(.item = SPEED, .direction = CR_CT_IN, .size = sizeof(int)), crStatusBadArgument);
    CHECK_EQ(CrCtInitActivity(&(CrCtActivity_t){.links = twice, .nOfLinks = 2}), crStatusDuplicate);
}

static void produce(void) {
    own.torque = 7;
}

TEST(an_output_reaches_the_next_set_at_once_and_its_own_set_in_the_next_activation) {
    static int seenBefore, seenAfter, seenLater;
    addPools();
    addActivities("abcd");
    addMode('1', "bac|d");
    addManager('M', "1");
    hookInto('a', 'P', produce);
    OK(LINK(CR_CT_COPY(TORQUE, CR_CT_OUT, own.torque)));
    OK(CrCtLink('b', &(CrCtLink_t){CR_CT_COPY(TORQUE, CR_CT_IN, seenBefore)}));
    OK(CrCtLink('c', &(CrCtLink_t){CR_CT_COPY(TORQUE, CR_CT_IN, seenAfter)}));
    OK(CrCtLink('d', &(CrCtLink_t){CR_CT_COPY(TORQUE, CR_CT_IN, seenLater)}));
    OK(CrCtActivate('M'));
    CHECK(seenBefore == 0 && seenAfter == 0 && seenLater == 7);
    OK(CrCtActivate('M'));
    CHECK(seenBefore == 7 && seenAfter == 7);
}

static CrFwBool_t isGainSmall(void* context) {
    return *(int*)context < 5;
}

TEST(the_initialisation_check_sees_the_parameters) {
    const CrCtLink_t link = {CR_CT_COPY(GAIN, CR_CT_IN, own.gain)};
    const CrCtActivity_t activity = {
        .links = &link, .nOfLinks = 1, .initCheck = isGainSmall, .context = &own.gain};
    addPools();
    plant.gain = 5;
    CHECK_EQ(CrCtInitActivity(&activity), crStatusRejected);
    plant.gain = 4;
    OK(CrCtInitActivity(&activity));
}

TEST(parameters_and_the_librarys_items_cannot_be_written_through_a_link) {
    static const CrPsParId_t items[] = {GAIN, DpIdnOfAllocatedInCmd};
    start();
    for (size_t i = 0; i < COUNT_OF(items); i++) {
        CHECK_EQ(LINK(CR_CT_COPY(items[i], CR_CT_OUT, own.gain)), crStatusReadOnly);
        CHECK_EQ(LINK(CR_CT_COPY(items[i], CR_CT_IN_OUT, own.gain)), crStatusReadOnly);
        CHECK_EQ(LINK(CR_CT_POINTER(items[i], CR_CT_IN, own.torquePointer)), crStatusReadOnly);
        OK(LINK(CR_CT_COPY(items[i], CR_CT_IN, own.gain)));
    }
}

static void tryToWriteParameters(void) {
    const int value = 99;
    CHECK_EQ(setDpValue(GAIN, &value), 0);
    CHECK_EQ(CrFwGetAppErrCode(), CR_FW_ERR_BAD_ARGUMENT);
    CHECK_EQ(CrPsDpResetItem(GAIN), crStatusReadOnly);
    CHECK_EQ(CrCtResetItem(TUNING, GAIN), crStatusReadOnly);
    CHECK_EQ(CrCtResetPool(TUNING), crStatusReadOnly);
    CrPsDpReset();
    CHECK_EQ(setDpValue(TORQUE, &value), sizeof value);
}

TEST(an_activity_cannot_write_a_parameter_through_the_data_pools_calls) {
    start();
    plant.gain = 8;
    for (const char* step = "cRPW"; *step != '\0'; step++) {
        plant.torque = 0;
        hookInto('a', *step, tryToWriteParameters);
        OK(CrCtActivate('M'));
        CHECK(plant.gain == 8 && plant.torque == 99);
    }
    OK(CrCtResetItem(TUNING, GAIN));
}

static void tryToWriteThePool(void) {
    const int value = 99;
    CHECK(own.speed == 20 && *own.torquePointer == 30 && own.attitude[3] == 1);
    *own.torquePointer = value;
    own.speed = value;
    CHECK_EQ(setDpValue(SPEED, &value), 0);
    CHECK_EQ(CrPsDpResetItem(SPEED), crStatusReadOnly);
    CHECK_EQ(CrCtResetPool(PLANT), crStatusReadOnly);
    CrPsDpReset();
}

TEST(start_and_end_actions_see_the_data_pool_but_cannot_change_it) {
    start();
    OK(LINK(CR_CT_COPY(SPEED, CR_CT_IN_OUT, own.speed)));
    OK(LINK(CR_CT_POINTER(TORQUE, CR_CT_OUT, own.torquePointer)));
    OK(LINK(CR_CT_POINTER(ATTITUDE, CR_CT_IN, own.attitude)));
    plant.speed = 20;
    plant.torque = 30;
    hookInto('a', 'E', tryToWriteThePool);
    OK(CrCtDisableActivity('a'));
    hookInto('a', 'S', tryToWriteThePool);
    OK(CrCtEnableActivity('a'));
    EXPECT_TRACE("aE aS");
    CHECK(plant.speed == 20 && plant.torque == 30 && own.torquePointer == &plant.torque);
}

TEST(only_an_activity_with_a_start_or_end_action_is_limited_in_what_it_points_to) {
    static unsigned char image[CT_SHADOW_SIZE + 1], *pixels;
    const CrCtLink_t whole = {CR_CT_POINTER(400, CR_CT_IN, pixels)};
    start();
    OK(CrPsDpBind(&(CrPsDpItem_t){CR_CT_VECTOR(400, CR_PS_DP_U8, image)}));
    CHECK_EQ(CrCtLink('a', &whole), crStatusNoRoom);
    OK(LINK(CR_CT_POINTER(400, CR_CT_IN, pixels), .firstElement = 1));
    CHECK_EQ(LINK(CR_CT_POINTER(TORQUE, CR_CT_OUT, own.torquePointer)), crStatusNoRoom);
    OK(CrCtInitActivity(&(CrCtActivity_t){.links = &whole, .nOfLinks = 1}));
}

static void retune(void) {
    OK(CrCtResetPool(TUNING));
}

static void requestRetuning(void) {
    OK(CrCtRequestMode('K', '3'));
    CHECK_EQ(CrCtResetPool(TUNING), crStatusReadOnly);
}

TEST(a_modes_actions_may_write_any_item_whoever_asked_for_the_change) {
    start();
    addMode('2', "");
    addMode('3', "");
    addManager('K', "23");
    plant.gain = 8;
    hookInto('3', 'N', retune);
    hookInto('a', 'P', requestRetuning);
    OK(CrCtActivate('M'));
    CHECK_EQ(plant.gain, 3);
}
