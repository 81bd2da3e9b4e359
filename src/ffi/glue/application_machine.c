/* What the application gives its state machine. This is an object of its own in the archive. */
#include <mission.h>

#include <AppStartUp/CrFwAppResetProc.h>
#include <AppStartUp/CrFwAppShutdownProc.h>
#include <AppStartUp/CrFwAppSm.h>
#include <AppStartUp/CrFwAppStartUpProc.h>

static FwSmDesc_t cordetEmbeddedIn(int cordetState) {
    switch (cordetState) {
    case 1:
        return CR_FW_APPSM_STARTUP_ESM;
    case 2:
        return CR_FW_APPSM_NORMAL_ESM;
    case 3:
        return CR_FW_APPSM_RESET_ESM;
    default:
        return CR_FW_APPSM_SHUTDOWN_ESM;
    }
}

FwSmDesc_t CrFwAppSmMake(void) {
    static const CrFwAppSmParts_t parts = {cordetEmbeddedIn, CrFwAppSmGetAppStartUpProc,
                                           CrFwAppSmGetAppResetProc, CrFwAppSmGetAppShutdownProc};
    return CrFwAppSmMakeFrom(&parts);
}
