/* The fuzzer's steps and checks on seeded inputs, with no guidance. */
#include "downlink.h"
#include "ending.h"
#include "layouts.h"
#include "state.h"
#include "steps.h"
#include "world.h"

static void runRandomSteps(size_t length) {
    static unsigned char input[1 << 18];
    CHECK(length <= sizeof input);
    for (size_t i = 0; i < length; i++) {
        input[i] = (unsigned char)randomBelow(256);
    }
    runSteps(input, length);
}

TEST(random_steps_give_every_kind_of_report_and_break_no_invariant) {
    startWorld();
    runRandomSteps(1 << 18);
    checkEnding();

    CHECK(comparisonCount >= 100);
    for (size_t i = 0; i < reportLayoutCount; i++) {
        const ReportLayout* kind = &reportLayouts[i];
        if (reportCount(kind->type, kind->subtype) == 0) {
            printNumber(kind->type);
            print(",");
            printNumber(kind->subtype);
            print("\n");
            fail(HERE, "the steps give that report");
        }
    }
}

TEST(the_layout_check_refuses_what_is_short_long_or_out_of_range) {
    static const unsigned char groups[] = {0, 1, SCD_N_GROUP, 1, 0}, badFlag[] = {0, 1, 1, 2};
    CHECK(hasLayout(11, 27, groups, 4));
    CHECK(!hasLayout(11, 27, groups, 3));
    CHECK(!hasLayout(11, 27, groups, 5));
    CHECK(!hasLayout(11, 27, badFlag, 4));
    CHECK(!hasLayout(11, 28, groups, 4));
}
