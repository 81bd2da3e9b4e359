/* Service 12: functional monitors. */
#include "service12.h"

/* The arguments are the id and its one member. */
#define SINGLE "%1 " ALWAYS "0000 01 0001 %2 "

/* Parameter monitors 1 to 3 are within limits. Functional monitor 1 fails when two are not, and
 * is valid while the mode is 0. */
static void startTwoOutOfThree(void) {
    startMonitoring();
    watched.u8 = 15;
    watched.u32 = watched.u16 = 15;
    watch(1, U8);
    watch(2, U16);
    watch(3, U32);
    command(12, 23, "0001 01 %2 000000ff 00000000 %2 02 0003 0003 0001 0002", MODE, EVT_FMON_FAIL);
    command(12, 19, "0001 01");
    EXECUTE(12, 17, "");
    CHECK_EQ(functionalStatus(1), MON_RUNNING);
}

TEST(a_functional_monitor_fails_when_enough_members_are_in_violation) {
    startTwoOutOfThree();
    watched.u8 = 0;
    tick(1);
    CHECK_EQ(functionalStatus(1), MON_RUNNING);
    EXPECT_SILENCE();
    watched.u32 = 99;
    EXECUTE(12, 27, "");
    EXPECT(12, 28, "0001 01 00 01 01");
    EXPECT(5, 3, "%2 01 0003 0003 %1 0001 %1 0002 %1", EVT_FMON_FAIL, ABOVE, BELOW, WITHIN);
    EXECUTE(12, 27, "");
    EXPECT(12, 28, "0001 01 00 01 03");
}

TEST(a_functional_failure_holds_until_a_command_resets_it) {
    startTwoOutOfThree();
    for (unsigned round = 0; round < 2; round++) {
        watched.u32 = watched.u16 = 0;
        watched.u8 = 0;
        tick(1);
        watched.u32 = watched.u16 = 15;
        watched.u8 = 15;
        EXECUTE(12, 19, "0001 01");
        CHECK_EQ(functionalStatus(1), MON_FAILED);
        EXPECT(5, 3, "%2 01 0003 0003 %1 0001 %1 0002 %1", EVT_FMON_FAIL, WITHIN, BELOW, BELOW);
        EXPECT_SILENCE();
        EXECUTE(12, round == 0 ? 17 : 20, round == 0 ? "" : "0001 01");
        CHECK_EQ(functionalStatus(1), FMON_UNCHECKED);
    }
}

TEST(an_invalid_functional_monitor_does_not_fail) {
    startTwoOutOfThree();
    watched.mode = 1;
    watched.u32 = watched.u16 = 0;
    tick(1);
    CHECK_EQ(functionalStatus(1), FMON_INVALID);
    EXECUTE(12, 27, "");
    EXPECT(12, 28, "0001 01 00 01 02");

    /* It is only looked at again when a member changes. */
    watched.mode = 0;
    tick(1);
    CHECK_EQ(functionalStatus(1), FMON_INVALID);
    watched.u8 = 0;
    tick(1);
    CHECK_EQ(functionalStatus(1), MON_FAILED);
}

TEST(a_functional_monitor_ignores_changes_unless_it_and_its_function_are_enabled) {
    startTwoOutOfThree();
    watched.u32 = watched.u16 = 0;
    EXECUTE(12, 18, "");
    CHECK_EQ(functionalStatus(1), MON_RUNNING);

    watched.u8 = 0;
    command(12, 17, "");
    EXECUTE(12, 20, "0002 01 01");
    CHECK_EQ(getDpMonNmbEnbFuncMon(), 0);

    /* Nor does it heed a monitor that is no member. */
    watch(4, MODE);
    EXECUTE(12, 19, "0002 01 01");
    CHECK_EQ(getDpMonNmbEnbFuncMon(), 1);
    CHECK_EQ(functionalStatus(1), FMON_UNCHECKED);
    EXPECT_SILENCE();
}

TEST(a_member_tells_each_of_its_functional_monitors_before_it_raises_its_own_event) {
    startMonitoring();
    command(12, 5, "0001 0001 %2 " ALWAYS "0001 01 01 00000001 %2 00000002 0000", U8, LOW_EVENT);
    command(12, 23, "0002 " SINGLE "08 " ALWAYS "%2 01 0001 0001", 1, 1, HIGH_EVENT);
    command(12, 19, "0002 01 08");
    command(12, 17, "");
    EXECUTE(12, 1, "0001 0001");
    CHECK_EQ(functionalStatus(1), MON_FAILED);
    EXPECT(5, 3, "%2 08 0001 0001 %1", HIGH_EVENT, BELOW);
    EXPECT(5, 3, "%2 0001 %2 %1 00000000", LOW_EVENT, U8, BELOW);
    EXPECT_SILENCE();
}

TEST(functional_monitors_are_reported_as_they_were_defined) {
    startTwoOutOfThree();
    EXECUTE(12, 23, "0001 " SINGLE, 5, 2);
    CHECK_EQ(getDpMonNmbAvailFuncMon(), MON_N_FMON - 2);
    EXECUTE(12, 21, "0001 05");
    EXECUTE(12, 25, "0000");
    EXPECT(12, 26,
           "0002 01 %2 000000ff 00000000 00 01 %2 02 0003 0003 0001 0002"
           "     05 " ALWAYS "01 00 0000 01 0001 0002",
           MODE, EVT_FMON_FAIL);
    EXECUTE(12, 25, "0002 04 05");
    EXPECT_FAILURE(4, VER_ILL_MON, 4);
    EXPECT(12, 26, "0001 05 " ALWAYS "01 00 0000 01 0001 0002");
    EXECUTE(12, 27, "");
    EXPECT(12, 28, "0002 01 00 01 01 05 01 00 00");
}

TEST(each_fault_of_a_functional_definition_has_its_code) {
    static const struct {
        unsigned id;
        const char* rest;
        unsigned code;
    } faults[] = {
        {0, ALWAYS "0000 01 0001 0002", VER_ILL_MON},
        {1, ALWAYS "0000 01 0001 0002", VER_ILL_MON},
        {MON_N_FMON + 1, ALWAYS "0000 01 0001 0002", VER_ILL_MON},
        {3, ALWAYS "0000 01 0009 0001 0002 0003 0004 0005 0006 0007 0008 0009", VER_MON_TMP},
        {3, "7777 00000000 00000000 0000 01 0001 0002", VER_ILL_VAL_DI},
        {3, ALWAYS "0000 00 0001 0002", VER_MON_MFN},
        {3, ALWAYS "0000 02 0001 0002", VER_MON_MFN},
        {3, ALWAYS "0000 01 0000", VER_MON_MFN},
        {3, ALWAYS "0000 01 0002 0002 0004", VER_ILL_MON},
        {3, ALWAYS "0000 01 0002 0002 0002", VER_ILL_MON},
        {3, ALWAYS "0000 01 0002 0002 0001", VER_MON_TMP}, /* 1 is in two already */
        {3, ALWAYS "7777 01 0001 0002", VER_MON_ILL_PR},
    };
    static Wire rest;
    startTwoOutOfThree();
    EXECUTE(12, 23, "0001 " SINGLE, 2, 1);
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        rest.length = 0;
        append(&rest, faults[i].rest);
        EXECUTE(12, 23, "0001 %1 %w", faults[i].id, &rest);
        EXPECT_REJECTION(faults[i].code, faults[i].id);
    }
    CHECK_EQ(getDpMonNmbAvailFuncMon(), MON_N_FMON - 2);
}

TEST(a_full_functional_list_takes_no_more) {
    startMonitoring();
    for (unsigned id = 1; id <= MON_N_FMON; id++) {
        watch(id, U8);
        EXECUTE(12, 23, "0001 " SINGLE, id, id);
    }
    EXECUTE(12, 23, "0001 " SINGLE, 1, 1);
    EXPECT_REJECTION(VER_FMDL_FULL, 1);
}

TEST(commands_for_a_functional_monitor_that_is_not_defined_are_rejected) {
    static const unsigned subtypes[] = {19, 20, 21, 22, 24, 25}, ids[] = {0, 2, 255};
    startTwoOutOfThree();
    for (size_t i = 0; i < COUNT_OF(subtypes) * COUNT_OF(ids); i++) {
        EXECUTE(12, subtypes[i / COUNT_OF(ids)], "0001 %1", ids[i % COUNT_OF(ids)]);
        EXPECT_REJECTION(VER_ILL_MON, ids[i % COUNT_OF(ids)]);
    }
}

TEST(protection_keeps_the_members_as_they_are) {
    startTwoOutOfThree();
    watch(4, MODE);
    EXECUTE(12, 21, "0001 01");
    EXECUTE(12, 1, "0001 0001");
    EXPECT_REJECTION(VER_MON_PROT, 1);
    EXECUTE(12, 7, "0001 0003 %2 01 " FROM_10_TO_20, U32);
    EXPECT_REJECTION(VER_MON_PROT, 3);
    EXECUTE(12, 2, "0002 0002 0004");
    EXPECT_FAILURE(4, VER_MON_PROT, 2);
    CHECK_EQ(getDpMonNmbEnbParMon(), 3);

    EXECUTE(12, 22, "0001 01");
    EXECUTE(12, 2, "0001 0002");
    CHECK_EQ(getDpMonNmbEnbParMon(), 2);
    EXPECT_SILENCE();
}

TEST(a_functional_monitor_is_deleted_once_disabled_and_unprotected_and_frees_its_members) {
    startTwoOutOfThree();
    command(12, 2, "0001 0002");
    command(12, 21, "0001 01");
    command(12, 18, "");
    command(12, 16, "");
    EXECUTE(12, 24, "0001 01");
    EXPECT_REJECTION(VER_MON_ENB, 1);
    EXECUTE(12, 20, "0001 01");
    EXECUTE(12, 24, "0001 01");
    EXPECT_REJECTION(VER_MON_PROT, 1);
    EXECUTE(12, 22, "0001 01");
    EXECUTE(12, 6, "0001 0002");
    EXPECT_REJECTION(VER_MON_USE, 2);
    EXECUTE(12, 4, "");
    EXPECT_FAILURE(4, VER_MON_USE, 1);

    EXECUTE(12, 24, "0001 01");
    EXECUTE(12, 6, "0001 0002");
    EXPECT_SILENCE();
    CHECK_EQ(getDpMonNmbAvailFuncMon(), MON_N_FMON);
    CHECK_EQ(getDpMonNmbAvailParMon(), MON_N_PMON - 2);
}
