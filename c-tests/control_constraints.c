/* The Control Framework: data integrity and activity exclusion. */
#include "control.h"

static CrFwStatus_t linkTorque(CrCtId_t activity, unsigned char direction) {
    static int torque;
    return CrCtLink(activity, &(CrCtLink_t){CR_CT_COPY(TORQUE, direction, torque)});
}

TEST(a_link_that_gives_an_item_two_writers_in_a_set_is_refused) {
    static int* pointer;
    addPools();
    addActivities("abc");
    addMode('1', "a|bc");
    addMode('2', "ab");
    OK(linkTorque('a', CR_CT_OUT));
    OK(linkTorque('a', CR_CT_IN_OUT));
    OK(linkTorque('c', CR_CT_OUT));
    OK(CrCtUnlink('c', TORQUE));

    /* They meet only in a mode that is not even current. */
    CHECK_EQ(linkTorque('b', CR_CT_OUT), crStatusDataIntegrity);
    CHECK_EQ(CrCtLink('b', &(CrCtLink_t){CR_CT_POINTER(TORQUE, CR_CT_OUT, pointer)}),
             crStatusDataIntegrity);
    CHECK(pointer == NULL);
    OK(linkTorque('b', CR_CT_IN));
    OK(CrCtUnlink('a', TORQUE));
    OK(linkTorque('b', CR_CT_OUT));
}

TEST(loading_a_second_writer_of_an_item_in_a_set_is_refused) {
    const CrCtMember_t both[] = {{'a', 4}, {'b', 4}};
    addPools();
    addActivities("ab");
    OK(linkTorque('a', CR_CT_OUT));
    OK(linkTorque('b', CR_CT_OUT));
    CHECK_EQ(CrCtAddMode(&(CrCtMode_t){.members = both, .nOfMembers = 2}), crStatusDataIntegrity);

    addMode('1', "a");
    CHECK_EQ(CrCtLoadActivity('1', 'b', 0), crStatusDataIntegrity);
    CHECK(!statusOf('b').isInUse);
    OK(CrCtLoadActivity('1', 'b', 1));
}

TEST(data_integrity_is_kept_element_by_element) {
    enum { RATE_Z = 400 };
    static float xy[2], z;
    addPools();
    OK(CrPsDpBind(&(CrPsDpItem_t){CR_CT_SCALAR(RATE_Z, CR_PS_DP_F32, plant.rate[2])}));
    addActivities("abc");
    addMode('1', "abc");
    OK(CrCtLink('a', &(CrCtLink_t){CR_CT_COPY(RATE, CR_CT_OUT, xy), .nOfElements = 2}));
    CHECK_EQ(CrCtLink('b', &(CrCtLink_t){CR_CT_COPY(RATE, CR_CT_OUT, xy), .firstElement = 1}),
             crStatusDataIntegrity);
    OK(CrCtLink('b', &(CrCtLink_t){CR_CT_COPY(RATE, CR_CT_OUT, z), .firstElement = 2}));
    /* A second id for the same memory is no way round. */
    CHECK_EQ(CrCtLink('c', &(CrCtLink_t){CR_CT_COPY(RATE_Z, CR_CT_OUT, z)}), crStatusDataIntegrity);
}

/* Manager 'M' executes 'a' and 'K' executes 'b'. Each has a mode that holds 'c'. */
static void startTwoManagers(void) {
    addActivities("abc");
    addMode('1', "a");
    addMode('2', "c");
    addMode('3', "b");
    addMode('4', "c");
    addManager('M', "12");
    addManager('K', "34");
}

TEST(a_change_to_a_mode_with_another_managers_activity_is_refused) {
    CrCtManagerStatus_t status;
    startTwoManagers();
    OK(CrCtRequestMode('M', '2'));
    clearProbeTrace();
    CHECK_EQ(CrCtRequestMode('K', '4'), crStatusActivityExclusion);
    probeNamed('K')->isUpdateWanted = 1;
    probeNamed('K')->wanted = '4';
    OK(CrCtActivate('K'));
    EXPECT_TRACE("Ku bc bR bP bW");
    OK(CrCtGetManagerStatus('K', &status));
    CHECK_EQ(status.updateStatus, crStatusActivityExclusion);

    OK(CrCtRequestMode('M', '1'));
    OK(CrCtRequestMode('K', '4'));
}

TEST(loading_another_managers_activity_in_a_current_mode_is_refused) {
    startTwoManagers();
    CHECK_EQ(CrCtLoadActivity('3', 'a', 0), crStatusActivityExclusion);
    OK(CrCtLoadActivity('4', 'a', 0));
    EXPECT_TRACE("");
    OK(CrCtUnloadActivity('1', 'a'));
    OK(CrCtLoadActivity('3', 'a', 0));
}

TEST(a_manager_gets_no_mode_of_anothers_and_cannot_start_with_its_activity) {
    startTwoManagers();
    addMode('5', "a");
    addMode('6', "");
    CHECK_EQ(CrCtAddModeToManager('K', '2'), crStatusActivityExclusion);
    CHECK_EQ(CrCtAddManager(&(CrCtManager_t){.initialMode = '2'}), crStatusActivityExclusion);
    CHECK_EQ(CrCtAddManager(
                 &(CrCtManager_t){.initialMode = '6', .modes = &(CrCtId_t){'2'}, .nOfModes = 1}),
             crStatusActivityExclusion);
    CHECK_EQ(CrCtAddManager(&(CrCtManager_t){.initialMode = '5'}), crStatusActivityExclusion);
    EXPECT_TRACE("");
    OK(CrCtAddModeToManager('K', '5'));
}

static void tryToTakeTheActivities(void) {
    CHECK_EQ(CrCtRequestMode('K', '4'), crStatusActivityExclusion);
    CHECK_EQ(CrCtLoadActivity('3', 'c', 0), crStatusActivityExclusion);
    CHECK_EQ(CrCtLoadActivity('3', 'a', 0), crStatusActivityExclusion);
}

TEST(activity_exclusion_holds_in_the_middle_of_a_change_of_mode) {
    startTwoManagers();
    hookInto('1', 'X', tryToTakeTheActivities);
    OK(CrCtRequestMode('M', '2'));
    EXPECT_TRACE("1x 2n Mt aE 1X 2N cS MU");
}
