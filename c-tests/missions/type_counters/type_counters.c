/* The smallest sets of type counters: one key, and none. */
#include "harness/rig.h"

enum { OWN = 200, SUBTYPE = 3, DEFAULT_DESTINATION = 1 };

static int usesDefaultSet;

void listCountedKinds(CrFwCounterU2_t* count, CrFwDestTypeKey_t** keys) {
    if (usesDefaultSet) {
        CrFwOutStreamDefSetDTS(count, keys);
    }
}

static void registerOneKind(void) {
    const CrFwOutCmpKind_t kind = {.servType = OWN, .servSubType = SUBTYPE};
    CHECK_EQ(CrFwRegisterOutCmp(&kind), crStatusOk);
}

TEST(the_default_set_of_a_single_kind_has_its_key) {
    CrFwCounterU2_t count = 0;
    CrFwDestTypeKey_t* keys = NULL;
    registerOneKind();
    CrFwOutStreamDefSetDTS(&count, &keys);
    CHECK_EQ(count, 1);
    CHECK_EQ(keys[0], (OWN * CR_FW_MAX_SERV_SUBTYPE + SUBTYPE) * CR_FW_MAX_DEST + 1);

    usesDefaultSet = 1;
    CHECK(CrFwOutStreamMake(0) != NULL);
    CHECK_EQ(CrFwOutStreamGetNOfTypeCounters(), 1);
    CHECK_EQ(CrFwOutStreamGetTypeCounter(DEFAULT_DESTINATION, OWN, SUBTYPE), 1);
    CHECK(!CrFwOutStreamIsInDtsSet(GROUND, OWN, SUBTYPE));
}

TEST(with_an_empty_set_every_report_goes_out_with_type_count_zero) {
    CrPsTstConfigInit();
    startRig();
    CHECK_EQ(CrFwOutStreamGetNOfTypeCounters(), 0);
    for (int i = 0; i < 2; i++) {
        EXECUTE(17, 1, "");
        CHECK_EQ(numberAt(EXPECT(17, 2, "")->bytes + 9, 2), 0);
    }
    CHECK(!CrFwOutStreamIsInDtsSet(GROUND, 17, 2));
    CHECK_EQ(CrFwGetAppErrCode(), crNoAppErr);
    EXPECT_NO_ERROR();
}
