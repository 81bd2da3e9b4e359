/* Tasks raise events, load reports and deliver commands while another runs the cycle. */
#define _XOPEN_SOURCE 700

#include "harness/rig.h"

#include <pthread.h>
#include <sched.h>

enum { TASKS = 3, ROUNDS = 100, EVENT = 300, OWN_TYPE = 200, OWN_SUBTYPE = 2 };

static pthread_mutex_t mutex;
static int depth, deepest;

static void take(void* context) {
    CHECK_EQ(pthread_mutex_lock(context), 0);
    if (++depth > deepest) {
        deepest = depth;
    }
}

static void give(void* context) {
    depth--;
    CHECK_EQ(pthread_mutex_unlock(context), 0);
}

static void start(void) {
    const CrFwOutCmpKind_t kind = {
        .servType = OWN_TYPE, .servSubType = OWN_SUBTYPE, .dataLength = 2};
    pthread_mutexattr_t attributes;
    CHECK_EQ(pthread_mutexattr_init(&attributes), 0);
    CHECK_EQ(pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_RECURSIVE), 0);
    CHECK_EQ(pthread_mutex_init(&mutex, &attributes), 0);
#ifndef FORGET_THE_LOCK
    CHECK_EQ(CrFwRegisterLock(take, give, &mutex), crStatusOk);
#endif
    CrPsEvtConfigInit();
    CrPsTstConfigInit();
    CHECK_EQ(CrPsEvtDeclare(EVENT, 1), crStatusOk);
    CHECK_EQ(CrFwRegisterOutCmp(&kind), crStatusOk);
    startRig();
}

typedef struct {
    pthread_t thread;
    unsigned char number;
    Wire ping;
    unsigned events, reports; /* those that ground has received */
} Task;

/* The tasks and the cycle start each round together, so the pools never run out. */
static pthread_barrier_t roundStart;

static void loadReport(const unsigned char data[2]) {
    FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(OWN_TYPE, OWN_SUBTYPE, 0, 0);
    CHECK(report != NULL);
    sched_yield();
    CrFwOutCmpGetParStart(report)[0] = (char)data[0];
    CrFwOutCmpGetParStart(report)[1] = (char)data[1];
    CrFwOutCmpSetDest(report, GROUND);
    CrFwOutLoaderLoad(report);
}

static void* runTask(void* argument) {
    Task* const task = argument;
    for (unsigned round = 0; round < ROUNDS; round++) {
        const unsigned char data[] = {task->number, (unsigned char)round};
        pthread_barrier_wait(&roundStart);
        CHECK_EQ(CrPsEvtRaise(EVENT, data, sizeof data), crStatusOk);
        loadReport(data);
        CHECK_EQ(uplink(&task->ping), crStatusOk);
    }
    return NULL;
}

TEST(tasks_beside_the_cycle_lose_nothing_and_keep_their_order) {
    static Task tasks[TASKS];
    unsigned answers = 0;
    start();
    CHECK_EQ(pthread_barrier_init(&roundStart, NULL, TASKS + 1), 0);
    for (unsigned char i = 0; i < TASKS; i++) {
        tasks[i].number = i;
        makeCommand(&tasks[i].ping, GROUND, HOST, i, ACK_NONE, 17, 1, "");
        CHECK_EQ(pthread_create(&tasks[i].thread, NULL, runTask, &tasks[i]), 0);
    }
    for (unsigned round = 0; round < ROUNDS; round++) {
        pthread_barrier_wait(&roundStart);
        CHECK_EQ(CrFwRunCycle(), crStatusOk);
    }
    for (unsigned i = 0; i < TASKS; i++) {
        CHECK_EQ(pthread_join(tasks[i].thread, NULL), 0);
    }
    tick(1);

    for (const Wire* packet = takePacket(&ground); packet != NULL; packet = takePacket(&ground)) {
        const unsigned type = packet->bytes[7];
        if (type == 17) {
            answers++;
            continue;
        }
        const unsigned char* const data = packet->bytes + packet->length - CRC_SIZE - 2;
        CHECK((type == 5 || type == OWN_TYPE) && data[0] < TASKS);
        CHECK_EQ(data[1], type == 5 ? tasks[data[0]].events++ : tasks[data[0]].reports++);
    }
    CHECK_EQ(answers, TASKS * ROUNDS);
    for (unsigned i = 0; i < TASKS; i++) {
        CHECK_EQ(tasks[i].events, ROUNDS);
        CHECK_EQ(tasks[i].reports, ROUNDS);
    }
    EXPECT_EMPTY_POOLS();
}

static void raiseFromCommand(FwSmDesc_t command) {
    (void)command;
    CHECK_EQ(depth, 1);
    CHECK_EQ(CrPsEvtRaise(EVENT, NULL, 0), crStatusOk);
}

TEST(a_callback_runs_under_the_lock_and_takes_it_again) {
    const CrFwInCmdKind_t kind = {
        .servType = OWN_TYPE, .servSubType = 1, .progressAction = raiseFromCommand};
    start();
    CHECK_EQ(CrFwRegisterInCmd(&kind), crStatusOk);
    deepest = 0;
    EXECUTE(OWN_TYPE, 1, "");
    EXPECT(5, 1, "%2", EVENT);
    CHECK(deepest >= 2);
    CHECK_EQ(depth, 0);
}

TEST(a_lock_needs_both_actions_and_cannot_be_replaced) {
    CHECK_EQ(CrFwRegisterLock(take, NULL, &mutex), crStatusBadArgument);
    CHECK_EQ(CrFwRegisterLock(NULL, give, &mutex), crStatusBadArgument);
    start();
    CHECK_EQ(CrFwRegisterLock(take, give, NULL), crStatusDuplicate);
    tick(1);
    CHECK_EQ(depth, 0);
}
