/* Service 11: sub-schedules and groups. */
#include "stored.h"

#define EXPECT_SUB_SCHEDULES(list) (EXECUTE(11, 18, ""), EXPECT(11, 19, list))
#define EXPECT_GROUPS(list) (EXECUTE(11, 26, ""), EXPECT(11, 27, list))

TEST(a_sub_schedule_exists_while_it_has_activities_and_starts_disabled) {
    startSchedule();
    EXPECT_SUB_SCHEDULES("0000");
    EXECUTE(11, 4, "02 0001 01 %t %w", 1010, 0, probe(1));
    EXPECT_SUB_SCHEDULES("0001 02 00");
    EXECUTE(11, 20, "0001 02");
    EXPECT_SUB_SCHEDULES("0001 02 01");
    runAt(1010, 0);
    EXPECT_RUNS(1);
    EXPECT_SUB_SCHEDULES("0000");

    EXECUTE(11, 4, "02 0001 01 %t %w", 1020, 0, probe(2));
    EXPECT_SUB_SCHEDULES("0001 02 00");
}

TEST(a_disabled_sub_schedule_or_group_loses_its_due_activities_only) {
    startSchedule();
    scheduleProbe(1, 1, 1010, 1);
    scheduleProbe(2, 1, 1010, 2);
    scheduleProbe(1, 2, 1010, 3);
    scheduleProbe(1, 1, 1010, 4);
    scheduleProbe(2, 2, 1020, 5);
    EXECUTE(11, 21, "0001 02");
    EXECUTE(11, 25, "0001 02");
    runAt(1010, 0);
    EXPECT_RUNS(1, 4);
    EXECUTE(11, 20, "0001 02");
    EXECUTE(11, 24, "0001 02");
    runAt(1020, 0);
    EXPECT_RUNS(5);
    EXPECT_SILENCE();
}

TEST(an_empty_or_unknown_sub_schedule_cannot_be_switched_from_ground) {
    startSchedule();
    for (unsigned subtype = 20; subtype <= 21; subtype++) {
        EXECUTE(11, subtype, "0003 00 01 %1", SCD_N_SUB_TBS + 1);
        EXPECT_FAILURE(4, VER_SCD_ILL_SS, 0);
        EXPECT_FAILURE(4, VER_SCD_ILL_SS, 1);
        EXPECT_REJECTION(VER_SCD_ILL_SS, SCD_N_SUB_TBS + 1, VER_SCD_ST_FD);
        CHECK_EQ(getDpScdIsSubSchedEnabledItem(0), 0);
    }
}

TEST(an_empty_list_means_every_sub_schedule_or_group_that_exists) {
    startSchedule();
    EXECUTE(11, 20, "0000"); /* there is none, which is no failure */
    CHECK_EQ(insertAt(1, 1, 1010, probe(1)), crStatusOk);
    CHECK_EQ(insertAt(SCD_N_SUB_TBS, 1, 1010, probe(2)), crStatusOk);
    EXECUTE(11, 20, "0000");
    EXPECT_SUB_SCHEDULES("0002 01 01 04 01");
    CHECK_EQ(getDpScdIsSubSchedEnabledItem(1), 0);
    EXECUTE(11, 21, "0000");
    EXPECT_SUB_SCHEDULES("0002 01 00 04 00");

    EXECUTE(11, 25, "0000");
    EXPECT_GROUPS("0002 01 00 02 00");
    EXECUTE(11, 24, "0000");
    EXPECT_GROUPS("0002 01 01 02 01");
    CHECK_EQ(getDpScdIsGroupEnabledItem(2), 0);
}

TEST(a_group_is_created_once_with_the_status_given) {
    startSchedule();
    EXECUTE(11, 22, "0007 04 00 04 01 01 00 00 01 05 01 03 02 03 01");
    EXPECT_FAILURE(4, VER_SCD_G_INU, 4);
    EXPECT_FAILURE(4, VER_SCD_G_INU, 1);
    EXPECT_FAILURE(4, VER_SCD_ILL_G, 0);
    EXPECT_FAILURE(4, VER_SCD_ILL_G, 5);
    EXPECT_FAILURE(4, VER_ILL_VALUE, 3);
    EXPECT_GROUPS("0004 01 01 02 01 03 01 04 00");
    EXECUTE(11, 22, "0000");
    EXPECT_FAILURE(4, VER_SCD_ST_FD, 0);
}

TEST(a_group_is_deleted_only_if_it_exists_and_is_empty) {
    startSchedule();
    scheduleProbe(1, 1, 1010, 1);
    EXECUTE(11, 23, "0004 01 02 02 05");
    EXPECT_FAILURE(4, VER_SCD_GA, 1);
    EXPECT_FAILURE(4, VER_SCD_ILL_G, 2);
    EXPECT_FAILURE(4, VER_SCD_ILL_G, 5);
    EXPECT_GROUPS("0001 01 01");
    CHECK_EQ(getDpScdIsGroupInUseItem(1) + getDpScdIsGroupEnabledItem(1), 0);
}

TEST(deleting_all_groups_names_those_that_have_activities) {
    startSchedule();
    scheduleProbe(1, 2, 1010, 1);
    EXECUTE(11, 23, "0000");
    EXPECT_FAILURE(4, VER_SCD_GA, 2);
    EXPECT_GROUPS("0001 02 01");
    EXECUTE(11, 23, "0000");
    EXPECT_REJECTION(VER_SCD_GA, 2, VER_SCD_ST_FD);

    runAt(1010, 0);
    EXECUTE(11, 23, "0000");
    EXECUTE(11, 23, "0000");
    EXPECT_GROUPS("0000");
}

TEST(a_group_that_does_not_exist_cannot_be_switched) {
    startSchedule();
    for (unsigned subtype = 24; subtype <= 25; subtype++) {
        EXECUTE(11, subtype, "0002 03 ff");
        EXPECT_FAILURE(4, VER_SCD_ILL_G, 3);
        EXPECT_REJECTION(VER_SCD_ILL_G, 255, VER_SCD_ST_FD);
    }
    EXPECT_GROUPS("0002 01 01 02 01");
}

TEST(groups_and_sub_schedules_are_set_up_from_c) {
    startSchedule();
    CHECK_EQ(CrPsScdCreateGroup(1, 0), crStatusDuplicate);
    CHECK_EQ(CrPsScdCreateGroup(256 + 3, 1), crStatusUnknown);
    CHECK_EQ(CrPsScdCreateGroup(4, 0), crStatusOk);
    CHECK_EQ(CrPsScdSetGroupEnabled(3, 1), crStatusUnknown);
    CHECK_EQ(CrPsScdSetGroupEnabled(1, 0), crStatusOk);
    CHECK_EQ(CrPsScdSetGroupEnabled(4, -1), crStatusOk);
    CHECK_EQ(CrPsScdSetSubSchedEnabled(0, 1), crStatusUnknown);
    CHECK_EQ(CrPsScdSetSubSchedEnabled(SCD_N_SUB_TBS + 1, 1), crStatusUnknown);
    CHECK_EQ(CrPsScdSetSubSchedEnabled(3, 1), crStatusOk);

    EXECUTE(11, 4, "03 0001 04 %t %w", 1010, 0, probe(1));
    CHECK_EQ(CrPsScdDeleteGroup(4), crStatusWrongState);
    CHECK_EQ(CrPsScdDeleteGroup(3), crStatusUnknown);
    CHECK_EQ(CrPsScdDeleteGroup(2), crStatusOk);
    EXPECT_GROUPS("0002 01 00 04 01");
    EXPECT_SUB_SCHEDULES("0001 03 01");
}

TEST(a_flood_of_rejected_instructions_leaves_the_command_its_verdict) {
    static Wire groups;
    startSchedule();
    for (unsigned count = 0; count < CR_FW_OUTFACTORY_MAX_NOF_OUTCMP; count++) {
        append(&groups, "09");
    }
    acks = ACK_END;
    EXECUTE(11, 25, "%2 %w 01", CR_FW_OUTFACTORY_MAX_NOF_OUTCMP + 1, &groups);
    for (unsigned count = 0; count < CR_FW_OUTFACTORY_MAX_NOF_OUTCMP - 2; count++) {
        EXPECT_FAILURE(4, VER_SCD_ILL_G, 9);
    }
    EXPECT_ACK(7);
    EXPECT_ERROR(psOutFactoryFail);
    CHECK_EQ(getDpScdIsGroupEnabledItem(0), 0);
    EXPECT_EMPTY_POOLS();
}

TEST(the_id_of_a_new_group_is_checked_before_its_status) {
    startSchedule();
    EXECUTE(11, 22, "0003 0902 0102 0301");
    EXPECT_FAILURE(4, VER_SCD_ILL_G, 9);
    EXPECT_FAILURE(4, VER_SCD_G_INU, 1);
    EXPECT_SILENCE();
}
