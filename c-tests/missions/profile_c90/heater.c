/* Each of the six instantiation macros, in a file that includes no system header. */
#include <FwPrConfig.h>
#include <FwPrCore.h>
#include <FwPrSCreate.h>
#include <FwSmConfig.h>
#include <FwSmSCreate.h>

#if defined(NULL) || defined(EOF) || defined(INT_MAX) || defined(UINT8_MAX)
#error "an FW Profile header has brought in a system header"
#endif

static int pulses;

FW_PR_INST_NODEC(pulse, 1, 2, 1, 0)
FW_PR_INST(burst, 1, 1, 4, 1, 1)
FW_PR_INST_DER(doubleBurst, 1, 1)
FW_SM_INST_NOCPS(heater, 1, 1, 1, 0)

static void addOne(FwPrDesc_t prDesc) {
    (void)prDesc;
    pulses += 1;
}

static void addTwo(FwPrDesc_t prDesc) {
    (void)prDesc;
    pulses += 2;
}

static FwPrBool_t isBelowFour(FwPrDesc_t prDesc) {
    (void)prDesc;
    return pulses < 4;
}

static void runProcedure(FwSmDesc_t smDesc) {
    FwPrRun((FwPrDesc_t)FwSmGetData(smDesc));
}

static void configureProcedures(void) {
    FwPrInit(&pulse);
    FwPrAddActionNode(&pulse, 1, addOne);
    FwPrAddFlowIniToAct(&pulse, 1, 0);
    FwPrAddFlowActToFin(&pulse, 1, 0);

    FwPrInit(&burst);
    FwPrAddActionNode(&burst, 1, addOne);
    FwPrAddDecisionNode(&burst, 1, 2);
    FwPrAddFlowIniToDec(&burst, 1, 0);
    FwPrAddFlowDecToAct(&burst, 1, 1, isBelowFour);
    FwPrAddFlowDecToFin(&burst, 1, 0);
    FwPrAddFlowActToDec(&burst, 1, 1, 0);

    FwPrInitDer(&doubleBurst, &burst);
    FwPrOverrideAction(&doubleBurst, addOne, addTwo);
}

int main(void) {
    FW_SM_INST(mode, 1, 1, 2, 1, 0)
    FW_SM_INST_DER(booster, 1, 1, 0)
    const int expected = 1 + 2 + 2;

    configureProcedures();
    FwSmInit(&heater);
    FwSmAddState(&heater, 1, 0, 0, 0, runProcedure, 0);
    FwSmAddTransIpsToSta(&heater, 1, 0);
    FwSmInitDer(&booster, &heater);
    FwSmSetData(&booster, &doubleBurst);

    FwSmInit(&mode);
    FwSmAddChoicePseudoState(&mode, 1, 1);
    FwSmAddState(&mode, 1, 0, runProcedure, 0, 0, &booster);
    FwSmAddTransIpsToCps(&mode, 1, 0);
    FwSmAddTransCpsToSta(&mode, 1, 1, 0, 0);
    FwSmSetData(&mode, &pulse);

    FwSmStart(&mode);
    FwSmExecute(&mode);
    return pulses == expected && FwSmCheckRec(&mode) == smSuccess ? 0 : 1;
}
