/* The application state machine, made with no function or macro of the mission's. */
#include "profile.h"

#include <AppStartUp/CrFwAppSm.h>

#include "harness/rig.h"

static FwSmDesc_t nothingEmbedded(int state) {
    (void)state;
    return NULL;
}

TEST(the_application_machine_is_made_from_complete_parts_only) {
    static CrFwAppSmParts_t parts = {nothingEmbedded, CrFwBaseCmpGetDummyExecProc,
                                     CrFwCmpGetResetProc, NULL};
    CHECK(CrFwAppSmMakeFrom(&parts) == NULL);
    CHECK_EQ(CrFwGetAppErrCode(), CR_FW_ERR_BAD_ARGUMENT);

    parts.shutdownProcedure = CrFwCmpGetInitProc;
    CHECK(CrFwAppSmMakeFrom(&parts) != NULL);
    CrFwAppSmStart();
    CrFwAppSmExecute();
    CHECK(CrFwAppSmIsInStartUp());
    FwPrStop(CrFwBaseCmpGetDummyExecProc());
    CrFwAppSmExecute();
    CrFwAppSmReset();
    CHECK(CrFwAppSmIsInReset() && FwPrIsStarted(CrFwCmpGetResetProc()));
}
