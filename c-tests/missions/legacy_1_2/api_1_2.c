/* The default set of type counters, and a configuration check that fails. */
#include "fixture.h"

TEST(the_default_set_has_each_type_and_subtype_for_destination_one) {
    const CrFwDestTypeKey_t expected[] = {2021, 2081, 3221};
    CrFwCounterU2_t count = 0;
    CrFwDestTypeKey_t* keys = NULL;
    CrFwOutStreamDefSetDTS(&count, &keys);
    CHECK_EQ(count, COUNT_OF(expected));
    CHECK_BYTES(keys, expected, sizeof expected);

    startUp();
    CHECK(CrFwOutStreamIsInDtsSet(GROUND, 8, 1) && !CrFwOutStreamIsInDtsSet(PAYLOAD, 8, 1));
}

TEST(rows_out_of_order_fail_their_check_and_still_work) {
    CHECK_EQ(CrFwAuxConfigCheck(), crInFactoryInRepConfigParInconsistent);
    CHECK(CrFwAuxInFactoryInCmdConfigCheck() && !CrFwAuxInFactoryInRepConfigCheck());
    startUp();
    CHECK(CrFwInFactoryMakeInRep(packetOf(crRepType, 5, 1, 0)) != NULL);
    CHECK(CrFwInFactoryMakeInRep(packetOf(crRepType, 5, 2, 0)) != NULL);
}
