/* A cycle must not touch the FPU: an RTOS turns it off in tasks that have not asked for it. */
#include "harness/rig.h"

/* On SPARC any floating-point instruction traps from here on. Elsewhere the test just runs. */
static void turnFpuOff(void) {
#ifdef __sparc__
    enum { PSR_ENABLE_FPU = 0x1000 };
    __asm__ volatile("rd %%psr, %%g1; andn %%g1, %0, %%g1; wr %%g1, %%psr; nop; nop; nop"
                     :
                     : "r"(PSR_ENABLE_FPU)
                     : "g1", "memory");
#endif
}

TEST(times_in_the_data_pool_are_used_without_floating_point) {
    static Wire ping;
    CrPsEvtConfigInit();
    CrPsScdConfigInit();
    CrPsTstConfigInit();
    CrPsParConfigInit();
    startRig();
    CHECK_EQ(CrPsScdCreateGroup(1, 1), crStatusOk);
    setDpTstOnBoardConnectDestLstItem(0, PEER);
    turnFpuOff();

    /* Both are set to 1.0 s. */
    EXECUTE(20, 3, "0002 %2 3ff0000000000000 %2 3ff0000000000000", DpIdtimeMargin,
            DpIdareYouAliveTimeOut);
    makeCommand(&ping, GROUND, HOST, 1, ACK_NONE, 17, 1, "");
    EXECUTE(11, 4, "01 0001 01 %t %w", 1001, 0, &ping);
    EXPECT_FAILURE(4, VER_SCD_ILL_RT, 1001);
    EXPECT_FAILURE(4, VER_SCD_ST_FD, 0);

    EXECUTE(17, 3, "%2", PEER);
    CrPsEvtGenPreDefEvtNoPar(EVT_DUMMY_2);
    tick(CYCLES_PER_SECOND);
    EXPECT(5, 2, "%2", EVT_DUMMY_2);
    EXPECT_FAILURE(8, VER_TST_TO, 0);
}
