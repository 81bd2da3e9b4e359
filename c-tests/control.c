/* The Control Framework's test fixture, and a whole control loop. */
#include "control.h"

#include <string.h>

static Probe probes[128];
static char trace[512];

Probe* probeNamed(char name) {
    probes[(int)name].name = name;
    return &probes[(int)name];
}

void hookInto(char name, char letter, void (*hook)(void)) {
    probeNamed(name)->hooked = letter;
    probeNamed(name)->hook = hook;
}

static CrFwBool_t note(Probe* self, char letter) {
    size_t length = strlen(trace);
    CHECK(length + 4 <= sizeof trace);
    if (length > 0) {
        trace[length++] = ' ';
    }
    trace[length] = self->name;
    trace[length + 1] = letter;
    if (self->hooked == letter) {
        self->hook();
    }
    return self->failing != letter;
}

void clearProbeTrace(void) {
    memset(trace, 0, sizeof trace);
}

void expectProbeTrace(Place place, const char* expected) {
    if (strcmp(trace, expected) != 0) {
        print(trace);
        print("\n");
        fail(place, "the trace");
    }
    clearProbeTrace();
}

#define TRACED_CHECK(name, letter)          \
    static CrFwBool_t name(void* context) { \
        return note(context, letter);       \
    }
#define TRACED_ACTION(name, letter)   \
    static void name(void* context) { \
        note(context, letter);        \
    }

TRACED_CHECK(initCheck, 'i')
TRACED_ACTION(initAction, 'I')
TRACED_CHECK(propagationCheck, 'c')
TRACED_ACTION(inputReadAction, 'R')
TRACED_ACTION(propagationAction, 'P')
TRACED_ACTION(outputWriteAction, 'W')
TRACED_ACTION(startAction, 'S')
TRACED_ACTION(endAction, 'E')
TRACED_CHECK(entryCheck, 'n')
TRACED_ACTION(entryAction, 'N')
TRACED_CHECK(exitCheck, 'x')
TRACED_ACTION(exitAction, 'X')

static CrFwBool_t updateCheck(CrCtId_t current, CrCtId_t* next, void* context) {
    Probe* self = context;
    CHECK_EQ(current, modeOf((CrCtId_t)self->name));
    note(self, 'u');
    *next = self->wanted;
    return self->isUpdateWanted;
}

static CrFwBool_t noteChange(Probe* self, char letter, CrCtId_t from, CrCtId_t to) {
    self->from = from;
    self->to = to;
    return note(self, letter);
}

static CrFwBool_t transitionCheck(CrCtId_t from, CrCtId_t to, void* context) {
    return noteChange(context, 't', from, to);
}

static void updateAction(CrCtId_t from, CrCtId_t to, void* context) {
    noteChange(context, 'U', from, to);
}

CrCtActivity_t tracedActivity(char name) {
    return (CrCtActivity_t){.id = (CrCtId_t)name,
                            .initCheck = initCheck,
                            .initAction = initAction,
                            .propagationCheck = propagationCheck,
                            .inputReadAction = inputReadAction,
                            .propagationAction = propagationAction,
                            .outputWriteAction = outputWriteAction,
                            .startAction = startAction,
                            .endAction = endAction,
                            .context = probeNamed(name)};
}

CrCtMode_t tracedMode(char name) {
    return (CrCtMode_t){.id = (CrCtId_t)name,
                        .entryCheck = entryCheck,
                        .exitCheck = exitCheck,
                        .entryAction = entryAction,
                        .exitAction = exitAction,
                        .context = probeNamed(name)};
}

CrCtManager_t tracedManager(char name, char initialMode) {
    return (CrCtManager_t){.id = (CrCtId_t)name,
                           .initialMode = (CrCtId_t)initialMode,
                           .updateCheck = updateCheck,
                           .transitionCheck = transitionCheck,
                           .updateAction = updateAction,
                           .context = probeNamed(name)};
}

void addActivities(const char* names) {
    for (; *names != '\0'; names++) {
        CrCtActivity_t activity = tracedActivity(*names);
        OK(CrCtInitActivity(&activity));
    }
    clearProbeTrace();
}

void addMode(char name, const char* sets) {
    CrCtMember_t members[8];
    CrCtMode_t mode = tracedMode(name);
    for (unsigned char set = 0; *sets != '\0'; sets++) {
        if (*sets == '|') {
            set++;
        } else {
            members[mode.nOfMembers++] = (CrCtMember_t){(CrCtId_t)*sets, set};
        }
    }
    mode.members = members;
    OK(CrCtAddMode(&mode));
    clearProbeTrace();
}

void addManager(char name, const char* modes) {
    CrCtId_t ids[8];
    CrCtManager_t manager = tracedManager(name, modes[0]);
    for (; *modes != '\0'; modes++) {
        ids[manager.nOfModes++] = (CrCtId_t)*modes;
    }
    manager.modes = ids;
    OK(CrCtAddManager(&manager));
    clearProbeTrace();
}

CrCtId_t modeOf(CrCtId_t manager) {
    CrCtManagerStatus_t status;
    OK(CrCtGetManagerStatus(manager, &status));
    return status.mode;
}

CrCtActivityStatus_t statusOf(CrCtId_t activity) {
    CrCtActivityStatus_t status;
    OK(CrCtGetActivityStatus(activity, &status));
    return status;
}

PlantData plant = {10, 0, {1, 2, 3}, {0, 0, 0, 1}, 3, {{1, 2, 3}, {4, 5, 6}}};

void addPools(void) {
    static const CrPsDpItem_t data[] = {
        {CR_CT_SCALAR(SPEED, CR_PS_DP_I32, plant.speed)},
        {CR_CT_SCALAR(TORQUE, CR_PS_DP_I32, plant.torque)},
        {CR_CT_VECTOR(RATE, CR_PS_DP_F32, plant.rate)},
        {CR_CT_QUATERNION(ATTITUDE, CR_PS_DP_F64, plant.attitude)},
    };
    static const CrPsDpItem_t parameters[] = {
        {CR_CT_SCALAR(GAIN, CR_PS_DP_I32, plant.gain)},
        {CR_CT_MATRIX(INERTIA, CR_PS_DP_F32, plant.inertia)},
    };
    OK(CrCtAddDataPool(PLANT, data, CR_CT_COUNT(data)));
    OK(CrCtAddParDatabase(TUNING, parameters, CR_CT_COUNT(parameters)));
}

/* ---- A loop that ground tunes and watches ---- */

static struct {
    int speed, gain, torque;
} law;

static void computeTorque(void* context) {
    (void)context;
    law.torque = -law.gain * law.speed;
}

TEST(ground_tunes_and_watches_a_control_loop_through_the_services) {
    static const CrCtLink_t links[] = {{CR_CT_COPY(SPEED, CR_CT_IN, law.speed)},
                                       {CR_CT_COPY(GAIN, CR_CT_IN, law.gain)},
                                       {CR_CT_COPY(TORQUE, CR_CT_OUT, law.torque)}};
    CrPsParConfigInit();
    startRig();
    addPools();
    OK(CrCtInitActivity(&(CrCtActivity_t){
        .links = links, .nOfLinks = CR_CT_COUNT(links), .propagationAction = computeTorque}));
    OK(CrCtAddMode(&(CrCtMode_t){.members = &(CrCtMember_t){0, 0}, .nOfMembers = 1}));
    OK(CrCtAddManager(&(CrCtManager_t){.id = 0}));

    EXECUTE(20, 3, "0001 %2 00000005", GAIN);
    OK(CrCtActivate(0));
    EXECUTE(20, 1, "0002 %2 %2", TORQUE, INERTIA);
    EXPECT(20, 2, "0002 %2 %4 %2 %f %f %f %f %f %f", TORQUE, -50, INERTIA, 1., 2., 3., 4., 5., 6.);

    EXECUTE(20, 3, "0001 %2 00000005", TORQUE);
    EXPECT_FAILURE(4, VER_READ_ONLY, TORQUE);
}
