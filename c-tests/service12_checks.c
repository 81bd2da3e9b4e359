/* Service 12: the three checks, periods, repetitions, validity and events. */
#include "service12.h"

#define NOT_A_NUMBER __builtin_nan("")
#define INFINITE __builtin_inf()

/* Makes monitor 1 one of that type with those integer bounds. */
static void watchInteger(unsigned item, unsigned type, long long low, long long high,
                         unsigned span) {
    CrPsParMonDef_t monitor = monitorOf(1, item, type);
    monitor.low.uintVal = (unsigned)low;
    monitor.high.uintVal = (unsigned)high;
    monitor.nOfDeltas = (unsigned char)span;
    CrPsMonConfigInitPMDL();
    defineAndEnable(&monitor);
}

static void watchReal(unsigned item, unsigned type, double low, double high, unsigned span) {
    CrPsParMonDef_t monitor = monitorOf(1, item, type);
    monitor.low.floatVal = (float)low;
    monitor.high.floatVal = (float)high;
    monitor.nOfDeltas = (unsigned char)span;
    CrPsMonConfigInitPMDL();
    defineAndEnable(&monitor);
}

static void setReals(double value) {
    watched.f32 = (float)value;
    watched.f64 = value;
}

#define EXPECT_VERDICT(change, status) (change, EXPECT_NEXT_STATUS(status))

TEST(the_limits_themselves_are_within_limits) {
    startMonitoring();
    watchInteger(U32, MON_PR_OOL_UI, 10, 0x80000000, 0);
    EXPECT_VERDICT(watched.u32 = 9, MON_BELOW);
    EXPECT_VERDICT(watched.u32 = 10, MON_VALID);
    EXPECT_VERDICT(watched.u32 = 0x80000000, MON_VALID);
    EXPECT_VERDICT(watched.u32 = 0x80000001, MON_ABOVE);
}

TEST(integers_of_every_type_are_checked_by_their_value) {
    startMonitoring();
    for (unsigned round = 0; round < 600; round++) {
        unsigned item = U8 + round % 6, bits = randomBelow(0x10000) << 16 | randomBelow(0x10000);
        long long value, low, high;
        switch (item) {
        case U8:
            value = watched.u8 = (unsigned char)bits;
            break;
        case U16:
            value = watched.u16 = (unsigned short)bits;
            break;
        case U32:
            value = watched.u32 = bits;
            break;
        case I8:
            value = watched.i8 = (signed char)bits;
            break;
        case I16:
            value = watched.i16 = (short)bits;
            break;
        default:
            value = watched.i32 = (int)bits;
            break;
        }
        low = value + randomBelow(7) - 4;
        low = item < I8 && low < 0 ? 0 : low;
        high = low + randomBelow(3);
        watchInteger(item, item < I8 ? MON_PR_OOL_UI : MON_PR_OOL_SI, low, high, 0);
        EXPECT_NEXT_STATUS(value < low ? MON_BELOW : value > high ? MON_ABOVE : MON_VALID);
    }
}

TEST(a_limit_beyond_a_narrow_item_is_not_cut_to_its_size) {
    startMonitoring();
    watchInteger(U8, MON_PR_OOL_UI, 0, 256, 0);
    EXPECT_VERDICT(watched.u8 = 255, MON_VALID);
    watchInteger(I8, MON_PR_OOL_SI, -129, 128, 0);
    EXPECT_VERDICT(watched.i8 = -128, MON_VALID);
    EXPECT_VERDICT(watched.i8 = 127, MON_VALID);
}

TEST(a_monitored_boolean_is_0_or_1) {
    startMonitoring();
    watchInteger(FLAG, MON_PR_OOL_UI, 1, 1, 0);
    EXPECT_VERDICT(watched.flag = 0, MON_BELOW);
    EXPECT_VERDICT(watched.flag = -256, MON_VALID);
}

TEST(reals_are_checked_on_both_sides_of_zero) {
    startMonitoring();
    for (unsigned item = F32; item <= F64; item++) {
        watchReal(item, MON_PR_OOL_R, -2.5, -0.0, 0);
        EXPECT_VERDICT(setReals(-2.75), MON_BELOW);
        EXPECT_VERDICT(setReals(-2.5), MON_VALID);
        EXPECT_VERDICT(setReals(0.0), MON_VALID);
        EXPECT_VERDICT(setReals(1e-30), MON_ABOVE);
    }
}

TEST(a_double_is_not_rounded_before_it_meets_its_limits) {
    startMonitoring();
    watchReal(F64, MON_PR_OOL_R, 1.0, 2.0, 0);
    EXPECT_VERDICT(watched.f64 = 2.0 + 1e-12, MON_ABOVE);
    EXPECT_VERDICT(watched.f64 = 1.0 - 1e-12, MON_BELOW);
    watchReal(F64, MON_PR_OOL_R, 0.0, INFINITE, 0);
    EXPECT_VERDICT(watched.f64 = 1e300, MON_VALID);
}

TEST(a_nan_or_an_infinity_is_never_within_limits) {
    static const unsigned types[] = {MON_PR_OOL_R, MON_PR_DEL_R};
    static const unsigned below[] = {MON_BELOW, MON_DEL_BELOW};
    static const unsigned above[] = {MON_ABOVE, MON_DEL_ABOVE};
    startMonitoring();
    for (unsigned i = 0; i < 4; i++) {
        watchReal(F32 + i % 2, types[i / 2], -INFINITE, INFINITE, 2);
        EXPECT_VERDICT(setReals(NOT_A_NUMBER), above[i / 2]);
        EXPECT_VERDICT(setReals(-INFINITE), below[i / 2]);
        EXPECT_VERDICT(setReals(-NOT_A_NUMBER), above[i / 2]);
        EXPECT_VERDICT(setReals(3e38), MON_VALID);
        EXPECT_VERDICT(setReals(INFINITE), above[i / 2]);
    }
}

TEST(an_expected_value_is_compared_under_its_mask) {
    startMonitoring();
    EXECUTE(12, 5, "0001 0001 %2 " ALWAYS "0001 01 00 800000f0 0000 80000050 %2", I16, LOW_EVENT);
    watched.i16 = -0x00AF; /* FFFFFF51 */
    EXECUTE(12, 1, "0001 0001");
    CHECK_EQ(monitorStatus(1), MON_VALID);
    EXPECT_SILENCE();
    EXPECT_VERDICT(watched.i16 = 0x0051, MON_NOT_EXP);
    EXPECT(5, 3, "%2 0001 %2 %1 00000051", LOW_EVENT, I16, UNEXPECTED);
}

TEST(an_expected_real_is_a_finite_float) {
    startMonitoring();
    for (unsigned item = F32; item <= F64; item++) {
        CrPsParMonDef_t isPositive = monitorOf(1, item, MON_PR_EXP);
        isPositive.mask = 0x80000000;
        CrPsMonConfigInitPMDL();
        defineAndEnable(&isPositive);
        EXPECT_VERDICT(setReals(1.5), MON_VALID);
        EXPECT_VERDICT(setReals(-1.5), MON_NOT_EXP);
        EXPECT_VERDICT(setReals(NOT_A_NUMBER), MON_NOT_EXP);
        EXPECT_VERDICT(setReals(INFINITE), MON_NOT_EXP);
    }
}

TEST(a_delta_check_takes_the_signed_difference_of_unsigned_samples) {
    startMonitoring();
    watchInteger(U32, MON_PR_DEL_UI, -3, 5, 1);
    EXPECT_VERDICT(watched.u32 = 1000, MON_VALID);
    EXPECT_VERDICT(watched.u32 = 1005, MON_VALID);
    EXPECT_VERDICT(watched.u32 = 1011, MON_DEL_ABOVE);
    EXPECT_VERDICT(watched.u32 = 1008, MON_VALID);
    EXPECT_VERDICT(watched.u32 = 1004, MON_DEL_BELOW);
    EXPECT_VERDICT(watched.u32 = 0xFFFFFFFF, MON_DEL_ABOVE);
    EXPECT_VERDICT(watched.u32 = 0, MON_DEL_BELOW);
}

TEST(a_difference_of_33_bits_does_not_overflow) {
    startMonitoring();
    watchInteger(I32, MON_PR_DEL_SI, -0x7FFFFFFF - 1, 0x7FFFFFFF, 1);
    EXPECT_VERDICT(watched.i32 = -0x7FFFFFFF - 1, MON_VALID);
    EXPECT_VERDICT(watched.i32 = 0x7FFFFFFF, MON_DEL_ABOVE);
    EXPECT_VERDICT(watched.i32 = -0x7FFFFFFF - 1, MON_DEL_BELOW);
}

TEST(differences_are_averaged_with_their_fractions) {
    /* The differences are 0, 8, 1, 0, 0, and their averages 0, 2, 1.75, 1.3125, 0.984375. */
    static const int values[] = {-5, -5, 3, 4, 4, 4};
    static const int isAbove[] = {0, 0, 1, 1, 1, 0};
    startMonitoring();
    for (unsigned item = I32; item <= F64; item++) {
        if (item == I32) {
            watchInteger(item, MON_PR_DEL_SI, -1, 1, 4);
        } else {
            watchReal(item, MON_PR_DEL_R, -1.0, 1.0, 4);
        }
        for (size_t i = 0; i < COUNT_OF(values); i++) {
            setReals(watched.i32 = values[i]);
            EXPECT_NEXT_STATUS(isAbove[i] ? MON_DEL_ABOVE : MON_VALID);
        }
    }
}

TEST(an_average_reaches_a_steady_difference_from_either_side) {
    startMonitoring();
    for (unsigned i = 0; i < 4; i++) {
        int jump = i % 2 ? 1000 : -1000;
        if (i < 2) {
            watchInteger(I32, MON_PR_DEL_SI, 3, 3, 7);
        } else {
            watchReal(F64, MON_PR_DEL_R, 3.0, 3.0, 7);
        }
        tick(1);
        EXPECT_VERDICT(setReals(watched.i32 += jump), jump > 0 ? MON_DEL_ABOVE : MON_DEL_BELOW);
        for (unsigned cycle = 0; cycle < 300; cycle++) {
            setReals(watched.i32 += 3);
            tick(1);
        }
        CHECK_EQ(monitorStatus(1), MON_VALID);
    }
}

TEST(a_plain_real_difference_forgets_the_one_before) {
    startMonitoring();
    watchReal(F64, MON_PR_DEL_R, 1.0, 1.0, 1);
    EXPECT_VERDICT(watched.f64 = 1e30, MON_VALID);
    EXPECT_VERDICT(watched.f64 = 0.0, MON_DEL_BELOW);
    EXPECT_VERDICT(watched.f64 = 1.0, MON_VALID);
}

TEST(a_nan_restarts_the_average) {
    startMonitoring();
    watchReal(F32, MON_PR_DEL_R, -1.0, 1.0, 100);
    EXPECT_VERDICT(watched.f32 = 0.0f, MON_VALID);
    EXPECT_VERDICT(watched.f32 = -500.0f, MON_DEL_BELOW);
    EXPECT_VERDICT(setReals(NOT_A_NUMBER), MON_DEL_ABOVE);
    EXPECT_VERDICT(watched.f32 = 900.0f, MON_VALID);
    EXPECT_VERDICT(watched.f32 = 901.0f, MON_VALID);
}

TEST(a_delta_check_starts_afresh_when_it_is_enabled_again) {
    startMonitoring();
    watchInteger(U8, MON_PR_DEL_UI, 0, 0, 1);
    tick(1);
    EXECUTE(12, 2, "0001 0001");
    watched.u8 = 200;
    EXECUTE(12, 1, "0001 0001");
    CHECK_EQ(monitorStatus(1), MON_VALID);
}

TEST(a_monitor_is_checked_once_in_its_period) {
    startMonitoring();
    EXECUTE(12, 5, "0001 0001 %2 " ALWAYS "0003 01 " FROM_10_TO_20, U8);
    EXECUTE(12, 1, "0001 0001");
    EXPECT_NEXT_STATUS(MON_UNCHECKED);
    EXPECT_NEXT_STATUS(MON_BELOW);
    EXPECT_VERDICT(watched.u8 = 15, MON_BELOW);
    EXPECT_NEXT_STATUS(MON_BELOW);
    EXPECT_NEXT_STATUS(MON_VALID);
}

TEST(a_status_needs_its_repetitions_in_a_row) {
    static const struct {
        unsigned char value;
        unsigned status;
    } cycles[] = {
        {15, MON_UNCHECKED}, {15, MON_UNCHECKED}, {15, MON_VALID}, {30, MON_VALID},
        {30, MON_VALID},     {15, MON_VALID},     {30, MON_VALID}, {30, MON_VALID},
        {0, MON_VALID},      {0, MON_VALID},      {0, MON_BELOW},  {15, MON_BELOW},
    };
    startMonitoring();
    EXECUTE(12, 5, "0001 0001 %2 " ALWAYS "0001 03 " FROM_10_TO_20, U8);
    command(12, 1, "0001 0001");
    for (size_t i = 0; i < COUNT_OF(cycles); i++) {
        EXPECT_VERDICT(watched.u8 = cycles[i].value, cycles[i].status);
    }
}

TEST(the_largest_repetition_number_is_reached) {
    startMonitoring();
    EXECUTE(12, 5, "0001 0001 %2 " ALWAYS "0001 ff " FROM_10_TO_20, U8);
    command(12, 1, "0001 0001");
    tick(253);
    EXPECT_NEXT_STATUS(MON_UNCHECKED);
    EXPECT_NEXT_STATUS(MON_BELOW);
}

TEST(an_invalid_monitor_is_not_checked_and_loses_its_repetitions) {
    startMonitoring();
    EXECUTE(12, 5, "0001 0001 %2 %2 0000000f 00000002 0001 02 " FROM_10_TO_20, U8, MODE);
    EXECUTE(12, 1, "0001 0001");
    CHECK_EQ(monitorStatus(1), MON_INVALID);
    EXPECT_VERDICT(watched.mode = 0xF2, MON_INVALID);
    EXPECT_VERDICT(watched.mode = 0x03, MON_INVALID);
    EXPECT_VERDICT(watched.mode = 0x02, MON_INVALID);
    EXPECT_NEXT_STATUS(MON_BELOW);

    /* Becoming invalid was no transition. */
    setDpMonMaxRepDelay(0);
    tick(1);
    EXPECT(12, 12, "0001 " LIMIT_TRANSITION, 1, U8, 0, 10, INVALID, BELOW, 1000, 6 * CYCLE);
}

TEST(each_limit_raises_its_own_event_once) {
    startMonitoring();
    EXECUTE(12, 5, "0001 0001 %2 " ALWAYS "0001 01 01 fffffff6 %2 0000000a %2", I8, LOW_EVENT,
            HIGH_EVENT);
    EXECUTE(12, 1, "0001 0001");
    EXPECT_SILENCE();
    watched.i8 = -11;
    tick(3);
    EXPECT(5, 3, "%2 0001 %2 %1 fffffff5", LOW_EVENT, I8, BELOW);
    watched.i8 = 11;
    tick(3);
    EXPECT(5, 3, "%2 0001 %2 %1 0000000b", HIGH_EVENT, I8, ABOVE);
    EXPECT_VERDICT(watched.i8 = 0, MON_VALID);
    EXPECT_SILENCE();
}

TEST(the_event_of_a_delta_check_has_the_value_of_a_double_as_a_float) {
    startMonitoring();
    EXECUTE(12, 5, "0001 0001 %2 " ALWAYS "0001 01 02 %f 0000 %f %2 01", F64, -1.0, 1.0,
            EVT_MON_DEL_R);
    watched.f64 = 40.0;
    EXECUTE(12, 1, "0001 0001");
    EXPECT_VERDICT(watched.f64 = 42.5, MON_DEL_ABOVE);
    EXPECT(5, 3, "%2 0001 %2 %1 %f", EVT_MON_DEL_R, F64, ABOVE, 42.5);
}
