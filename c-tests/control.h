/* What the tests of the Control Framework share: callbacks that leave a trace, and some data. */
#ifndef CONTROL_H
#define CONTROL_H

#include "harness/rig.h"

#define OK(call) CHECK_EQ(call, crStatusOk)

/*
 * The context of a traced activity, mode or manager. Each callback adds the probe's name and a
 * letter of its own to the trace:
 *
 *   activity  i init check, I init action, c propagation check, R read, P propagate, W write,
 *             S start, E end
 *   mode      n entry check, N entry action, x exit check, X exit action
 *   manager   u update check, t transition check, U update action
 */
typedef struct {
    char name;
    char failing; /* the letter of a check that is to fail */
    char hooked;  /* the letter of a callback that is to call `hook` */
    void (*hook)(void);
    int isUpdateWanted; /* a manager's update check asks for `wanted` */
    CrCtId_t wanted;
    CrCtId_t from, to; /* what a manager's latest transition check or update action was given */
} Probe;

/* Ids are the names: activities 'a' to 'h', modes '1' to '9', managers 'M' and 'K'. */
Probe* probeNamed(char name);
void hookInto(char name, char letter, void (*hook)(void));

CrCtActivity_t tracedActivity(char name);
CrCtMode_t tracedMode(char name);
CrCtManager_t tracedManager(char name, char initialMode);

/* Each of these adds traced ones, and then clears the trace. */
void addActivities(const char* names);
/* `sets` names the activities, with a '|' before each further set: "ab|c". */
void addMode(char name, const char* sets);
/* The first of `modes` is the initial one. */
void addManager(char name, const char* modes);

/* The trace since the last look must be this, such as "aS bS". */
#define EXPECT_TRACE(expected) expectProbeTrace(HERE, expected)
void expectProbeTrace(Place place, const char* expected);
void clearProbeTrace(void);

CrCtId_t modeOf(CrCtId_t manager);
CrCtActivityStatus_t statusOf(CrCtId_t activity);

/* A data pool and a parameter database, with the defaults shown. */
enum { PLANT = 1, TUNING = 2 };
enum { SPEED = 300, TORQUE, RATE, ATTITUDE, GAIN, INERTIA };
typedef struct {
    int speed;           /* 10 */
    int torque;          /* 0 */
    float rate[3];       /* 1, 2, 3 */
    double attitude[4];  /* 0, 0, 0, 1 */
    int gain;            /* parameter: 3 */
    float inertia[2][3]; /* parameter: 1 to 6 */
} PlantData;
extern PlantData plant;
void addPools(void);

#endif
