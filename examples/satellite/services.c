#include "services.h"

enum { INFORMATIVE = 1, MEDIUM_SEVERITY = 3 };

static CrFwStatus_t installEvents(void) {
    CrPsEvtConfigInit();
    TRY(CrPsEvtDeclare(EVENT_NOTICE, INFORMATIVE));
    return CrPsEvtDeclare(EVENT_ALARM, MEDIUM_SEVERITY);
}

/* It stays disabled until ground enables it. */
static CrFwStatus_t installSchedule(void) {
    CrPsScdConfigInit();
    setDpScdTimeMargin(0.5);
    return CrPsScdCreateGroup(1, ENABLED);
}

/* Parameter monitoring runs; functional monitoring waits for ground. */
static void installMonitoring(void) {
    CrPsMonConfigInit();
    setDpMonServUser(GROUND);
    setDpMonMaxRepDelay(8);
    FwPrStart(CrPsConfigGetParMonPr());
}

static void installLargePackets(void) {
    CrPsLptConfigInit();
    for (int buffer = 0; buffer < LPT_N_BUF; buffer++) {
        setDpLptLptDestItem(buffer, GROUND);
        setDpLptPartSizeItem(buffer, 256);
        setDpLptLptTimeOutItem(buffer, 10);
    }
}

static void installTest(void) {
    CrPsTstConfigInit();
    setDpTstAreYouAliveTimeOut(2.0);
    setDpTstOnBoardConnectDestLstItem(0, ANSWERING_PEER);
    setDpTstOnBoardConnectDestLstItem(1, SILENT_PEER);
}

CrFwStatus_t servicesInstall(void) {
    CrPsVerConfigInit();    /* 1 */
    CrPsHkConfigInit();     /* 3 */
    TRY(installEvents());   /* 5 */
    TRY(installSchedule()); /* 11 */
    installMonitoring();    /* 12 */
    installLargePackets();  /* 13 */
    installTest();          /* 17 */
    CrPsEvaConfigInit();    /* 19 */
    CrPsParConfigInit();    /* 20 */
    return crStatusOk;
}
