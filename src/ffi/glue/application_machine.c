/* What the application gives its state machine; see src/ffi/from_glue.rs. */
#include <mission.h>

#include <AppStartUp/CrFwAppResetProc.h>
#include <AppStartUp/CrFwAppShutdownProc.h>
#include <AppStartUp/CrFwAppSm.h>
#include <AppStartUp/CrFwAppStartUpProc.h>

typedef struct {
    FwSmDesc_t (*embeddedIn)(int state);
    FwPrDesc_t (*startUpProcedure)(void);
    FwPrDesc_t (*resetProcedure)(void);
    FwPrDesc_t (*shutdownProcedure)(void);
} CordetAppParts;

FwSmDesc_t cordet_make_application_machine(const CordetAppParts* parts);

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
    static const CordetAppParts parts = {cordetEmbeddedIn, CrFwAppSmGetAppStartUpProc,
                                         CrFwAppSmGetAppResetProc, CrFwAppSmGetAppShutdownProc};
    return cordet_make_application_machine(&parts);
}
