/* The data pool: bound variables, access by id, defaults, loading and refreshing. */
#include "harness/rig.h"

enum { GAIN = 256, COUNTS, UNKNOWN };

static float gain = 1.5f;
static short counts[3] = {1, -2, 3};

static void bindBoth(void) {
    const CrPsDpItem_t items[] = {
        {.id = GAIN, .elementType = CR_PS_DP_F32, .address = &gain, .isParameter = 1},
        {.id = COUNTS, .elementType = CR_PS_DP_I16, .address = counts, .nOfElements = 3},
    };
    CHECK_EQ(CrPsDpBind(&items[0]), crStatusOk);
    CHECK_EQ(CrPsDpBind(&items[1]), crStatusOk);
}

TEST(a_bound_variable_is_read_and_written_in_place) {
    short copy[3] = {0};
    size_t elementLength = 0;
    unsigned elements = 0;
    bindBoth();
    counts[2] = 30;
    CHECK_EQ(getDpValueEx(COUNTS, copy, &elementLength, &elements), sizeof counts);
    CHECK(copy[1] == -2 && copy[2] == 30 && elementLength == 2 && elements == 3);
    CHECK_EQ(setDpValue(GAIN, &(float){2.5f}), sizeof gain);
    CHECK(gain == 2.5f);

    copy[0] = copy[1] = 0;
    CHECK_EQ(getDpValueElem(COUNTS, copy), 2);
    CHECK(copy[0] == 1 && copy[1] == 0);
    CHECK(getDpParamSize(GAIN) == 4 && getDpVarSize(GAIN) == 0);
    CHECK(getDpParamSize(COUNTS) == 0 && getDpVarSize(COUNTS) == 6);
}

TEST(every_element_type_has_its_size_and_signedness) {
    static const struct {
        unsigned char type, size, signedness;
    } types[] = {
        {CR_PS_DP_U8, 1, crDpTypeUnsigned},  {CR_PS_DP_U16, 2, crDpTypeUnsigned},
        {CR_PS_DP_U32, 4, crDpTypeUnsigned}, {CR_PS_DP_U64, 8, crDpTypeUnsigned},
        {CR_PS_DP_I8, 1, crDpTypeSigned},    {CR_PS_DP_I16, 2, crDpTypeSigned},
        {CR_PS_DP_I32, 4, crDpTypeSigned},   {CR_PS_DP_I64, 8, crDpTypeSigned},
        {CR_PS_DP_F32, 4, crDpTypeReal},     {CR_PS_DP_F64, 8, crDpTypeReal},
        {CR_PS_DP_BOOL, 4, crDpTypeSigned},
    };
    static long long storage;
    for (CrPsParId_t i = 0; i < COUNT_OF(types); i++) {
        const CrPsDpItem_t item = {
            .id = (CrPsParId_t)(300 + i), .elementType = types[i].type, .address = &storage};
        CHECK_EQ(CrPsDpBind(&item), crStatusOk);
        CHECK_EQ(getDpSizeElem(item.id), types[i].size);
        CHECK_EQ(getDpItemSignedness(item.id), types[i].signedness);
    }
}

TEST(an_unknown_id_or_a_null_buffer_gives_size_0) {
    int value = 7;
    bindBoth();
    CHECK(getDpValue(UNKNOWN, &value) == 0 && setDpValue(UNKNOWN, &value) == 0 && value == 7);
    CHECK(getDpValue(GAIN, NULL) == 0 && setDpValue(GAIN, NULL) == 0 && gain == 1.5f);
    CHECK_EQ(CrFwGetAppErrCode(), CR_FW_ERR_BAD_ARGUMENT);
}

TEST(binding_refuses_what_could_not_work) {
    static int values[DP_DEFAULTS_SIZE / sizeof(int) + 1] = {1};
    const CrPsDpItem_t good = {.id = UNKNOWN, .elementType = CR_PS_DP_I32, .address = values};
    CrPsDpItem_t bad[] = {good, good, good, good};
    bad[0].id = CR_PS_DP_FIRST_APP_ID - 1;
    bad[1].elementType = 0;
    bad[2].address = NULL;
    bad[3].address = (char*)values + 1;
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        CHECK_EQ(CrPsDpBind(&bad[i]), crStatusBadArgument);
    }

    CrPsDpItem_t item = good;
    item.nOfElements = COUNT_OF(values);
    CHECK_EQ(CrPsDpBind(&item), crStatusNoRoom); /* for its default value */
    item.defaultValue = values;
    for (; item.id < UNKNOWN + DP_N_ITEMS; item.id++) {
        CHECK_EQ(CrPsDpBind(&item), crStatusOk);
    }
    CHECK_EQ(CrPsDpBind(&item), crStatusNoRoom);
    CHECK_EQ(CrPsDpBind(&good), crStatusDuplicate);
}

TEST(a_reset_restores_the_defaults_and_leaves_the_state_of_the_library_alone) {
    static const unsigned initial = 42;
    static unsigned level;
    const CrPsDpItem_t item = {
        .id = UNKNOWN, .elementType = CR_PS_DP_U32, .address = &level, .defaultValue = &initial};
    startRig();
    bindBoth();
    CrPsDpBind(&item);
    gain = 0;
    counts[1] = 0;
    CHECK_EQ(CrPsDpResetItem(COUNTS), crStatusOk);
    CHECK(counts[1] == -2 && gain == 0);

    EXECUTE(99, 1, "");
    CrFwOutFactoryMakeOutCmp(1, 1, 0, 0);
    CrPsDpReset();
    CHECK(gain == 1.5f && level == 42 && getDpVerNOfAccFailed() == 0);
    CHECK_EQ(CrPsDpResetItem(DpIdnOfAllocatedOutCmp), crStatusReadOnly);
    CHECK_EQ(getDpFctNOfAllocatedOutCmp(), 1);
    CHECK_EQ(CrPsDpResetItem(999), crStatusUnknown);
}

TEST(the_factories_count_what_they_make_hold_and_refuse) {
    static Wire answer;
    CrPsTstConfigInit();
    startRig();
    command(17, 1, "");
    command(17, 9, "");
    makeReport(&answer, PEER, HOST, 1, 17, 2, "");
    uplink(&answer);
    makeReport(&answer, PEER, HOST, 1, 17, 9, "");
    uplink(&answer);
    CrFwLoadPckts();
    CHECK(getDpFctNOfAllocatedInCmd() == 1 && getDpFctNOfAllocatedInRep() == 1);
    CHECK_EQ(getDpFctNOfAllocatedOutCmp(), 1);
    tick(1);
    CHECK(getDpFctNOfAllocatedInCmd() == 0 && getDpFctNOfAllocatedOutCmp() == 0);
    CHECK(getDpFctNOfFailedInCmd() == 1 && getDpFctNOfFailedInRep() == 1);
    CHECK(getDpFctNOfTotAllocatedInCmd() == 1 && getDpFctNOfTotAllocatedInRep() == 1);
    CHECK_EQ(getDpFctNOfTotAllocatedOutCmp(), 2);

    CHECK_ITEM(DpIdnOfAllocatedInCmd, dpFctVars.nOfAllocatedInCmd);
    CHECK_ITEM(DpIdnOfAllocatedInRep, dpFctVars.nOfAllocatedInRep);
    CHECK_ITEM(DpIdnOfAllocatedOutCmp, dpFctVars.nOfAllocatedOutCmp);
    CHECK_ITEM(DpIdnOfFailedInCmd, dpFctVars.nOfFailedInCmd);
    CHECK_ITEM(DpIdnOfFailedInRep, dpFctVars.nOfFailedInRep);
    CHECK_ITEM(DpIdnOfFailedOutCmp, dpFctVars.nOfFailedOutCmp);
    CHECK_ITEM(DpIdnOfTotAllocatedInCmd, dpFctVars.nOfTotAllocatedInCmd);
    CHECK_ITEM(DpIdnOfTotAllocatedInRep, dpFctVars.nOfTotAllocatedInRep);
    CHECK_ITEM(DpIdnOfTotAllocatedOutCmp, dpFctVars.nOfTotAllocatedOutCmp);
}

static void count(void* counter) {
    ++*(int*)counter;
}

static CrFwBool_t loadUntilFour(void* counter) {
    return ++*(int*)counter == 4;
}

TEST(the_pool_loads_over_several_cycles_and_refreshes_only_when_ready) {
    static int steps, refreshes;
    startRig();
    CHECK_EQ(CrPsDpRegisterLoader(count, loadUntilFour, &steps), crStatusOk);
    CHECK_EQ(CrPsDpRegisterRefresh(count, &refreshes), crStatusOk);
    tick(1);
    CHECK(CrPsDpIsReady() && steps == 0 && refreshes == 1);

    CHECK_EQ(CrPsDpLoad(), crStatusOk);
    CHECK_EQ(CrPsDpLoad(), crStatusWrongState);
    CHECK_EQ(CrPsDpRefresh(), crStatusWrongState);
    CHECK_EQ(CrPsDpRegisterLoader(NULL, NULL, NULL), crStatusWrongState);
    tick(2);
    CHECK(!CrPsDpIsReady() && steps == 3 && refreshes == 1);
    tick(1);
    CHECK(CrPsDpIsReady() && steps == 4 && refreshes == 2);
}

TEST(with_no_loader_the_first_execution_ends_the_loading) {
    CHECK_EQ(CrPsDpLoad(), crStatusOk);
    CHECK(!CrPsDpIsReady());
    CrPsDpExecute();
    CHECK(CrPsDpIsReady());
}
