/*
 * Service 12. A round is one check of one limit monitor, with its share of the cycle.
 *
 * Every workload defines 640 monitors, all within their limits, and enables 64 or all of them, as
 * its name says. It needs MON_N_PMON and MON_N_LIM at 640, and N a multiple of 640.
 *
 *   unsigned64, unsigned640  an unsigned int
 *   signed64, signed640      a short
 *   float64, float640        a float
 *   double64                 a double
 *   conditional64            a float, under a validity condition
 */
#include <cordet.h>

#include "bench.h"

enum { DEFINED = 640, COUNTER = 256, OFFSET, CURRENT, ANGLE };

static unsigned counter = 15;
static short offset = -5;
static float current = 1.5f;
static double angle = -0.25;

static const CrPsDpItem_t items[] = {
    {.id = COUNTER, .elementType = CR_PS_DP_U32, .address = &counter},
    {.id = OFFSET, .elementType = CR_PS_DP_I16, .address = &offset},
    {.id = CURRENT, .elementType = CR_PS_DP_F32, .address = &current},
    {.id = ANGLE, .elementType = CR_PS_DP_F64, .address = &angle},
};

static CrFwBool_t discard(const unsigned char* bytes, size_t length, void* context) {
    (void)bytes, (void)length, (void)context;
    return 1;
}

/* Gives the number of enabled monitors that did not end within limits. */
static unsigned check(CrPsParMonDef_t monitor, unsigned enabled, unsigned rounds) {
    unsigned faults = enabled;
    monitor.per = monitor.repNmb = 1;
    for (monitor.parMonId = 1; monitor.parMonId <= DEFINED; monitor.parMonId++) {
        CrPsMonDefineParMon(&monitor);
        CrPsMonSetParMonEnabled(monitor.parMonId, monitor.parMonId % (DEFINED / enabled) == 0);
    }
    for (unsigned cycle = 0; cycle < rounds / enabled; cycle++) {
        CrFwRunCycle();
    }
    for (CrPsParMonId_t id = 1; id <= DEFINED; id++) {
        CrPsParMonCheckStatus_t status;
        faults -= CrPsMonGetParMonStatus(id, &status) == crStatusOk && status == MON_VALID;
    }
    return faults;
}

#define LIMITS(item, type, member, from, to) \
    .parId = item, .monPrType = type, .low.member = from, .high.member = to
#define UNSIGNED_LIMITS LIMITS(COUNTER, MON_PR_OOL_UI, uintVal, 10, 20)
#define SIGNED_LIMITS LIMITS(OFFSET, MON_PR_OOL_SI, intVal, -10, 10)
#define REAL_LIMITS(item) LIMITS(item, MON_PR_OOL_R, floatVal, -2.0f, 2.0f)

#define WORKLOAD(name, enabled, ...)                                   \
    static unsigned name(unsigned rounds) {                            \
        return check((CrPsParMonDef_t){__VA_ARGS__}, enabled, rounds); \
    }

WORKLOAD(unsigned64, 64, UNSIGNED_LIMITS)
WORKLOAD(unsigned640, 640, UNSIGNED_LIMITS)
WORKLOAD(signed64, 64, SIGNED_LIMITS)
WORKLOAD(signed640, 640, SIGNED_LIMITS)
WORKLOAD(float64, 64, REAL_LIMITS(CURRENT))
WORKLOAD(float640, 640, REAL_LIMITS(CURRENT))
WORKLOAD(double64, 64, REAL_LIMITS(ANGLE))
WORKLOAD(conditional64, 64, REAL_LIMITS(CURRENT), .validity = {COUNTER, 1, 1})

static const Workload workloads[] = {
    {"unsigned64", unsigned64},
    {"unsigned640", unsigned640},
    {"signed64", signed64},
    {"signed640", signed640},
    {"float64", float64},
    {"float640", float640},
    {"double64", double64},
    {"conditional64", conditional64},
    {NULL, NULL},
};

int main(int argc, char** argv) {
    unsigned rounds;
    const Workload* workload = chooseWorkload(argc, argv, workloads, &rounds);
    if (workload == NULL) {
        return 2;
    }
    for (size_t i = 0; i < sizeof items / sizeof items[0]; i++) {
        CrPsDpBind(&items[i]);
    }
    CrFwRegisterLink(CR_FW_GROUND_ID, discard, NULL);
    CrPsMonConfigInit();
    CrFwStart();
    setDpMonServUser(CR_FW_GROUND_ID);
    FwPrStart(CrPsConfigGetParMonPr());
    return workload->run(rounds) == 0 ? 0 : 1;
}
