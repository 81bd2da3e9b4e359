/*
 * Service 11 against a model, over a seeded sequence of random commands and ticks.
 *
 * The model is an array in the order of insertion, which it searches for whatever it needs. It
 * predicts every report, every release and the observables.
 */
#include "stored.h"

typedef long long Ticks;

enum { STEPS = 2500, SECOND = 0x10000, MARGIN = SECOND / 2 };

/* Few enough for activities to share request ids. */
enum { COUNTS = 48 };

typedef struct {
    Ticks time;
    unsigned subSched, group, count;
    size_t length;
} Activity;

static Activity model[SCD_N_TBA];
static size_t held;
static int isSubSchedOn[SCD_N_SUB_TBS + 1];

/* What a command names: a request id, or a window and a sub-schedule and a group, 0 being any. */
typedef struct {
    int isById;
    unsigned count, subSched, group;
    Ticks from, to;
} Choice;

/* How often the sequence has reached each case that it is meant to. */
static struct {
    unsigned released, dropped, noSlot, noBytes, tooEarly, shifted, deleted, waited;
} seen;

#define TIME_OF(ticks) (unsigned)((unsigned long long)(ticks) >> 16), (unsigned)((ticks) & 0xFFFF)

static Ticks clockTicks(void) {
    return (Ticks)now.seconds * SECOND + now.fraction;
}

/* On a grid of half seconds, so that equal times are common. */
static Ticks randomTime(void) {
    return ((Ticks)now.seconds * 2 + randomBelow(80)) * (SECOND / 2);
}

static int isChosen(const Choice* choice, const Activity* activity) {
    if (choice->isById) {
        return activity->count == choice->count;
    }
    return activity->time >= choice->from && activity->time <= choice->to &&
           (choice->subSched == 0 || choice->subSched == activity->subSched) &&
           (choice->group == 0 || choice->group == activity->group);
}

/* Fills `order` with the model's indices by release time, and by insertion among equals. */
static void sortModel(size_t* order) {
    for (size_t i = 0; i < held; i++) {
        size_t place = i;
        for (; place > 0 && model[order[place - 1]].time > model[i].time; place--) {
            order[place] = order[place - 1];
        }
        order[place] = i;
    }
}

static unsigned sizeOfSubSched(unsigned subSched) {
    unsigned size = 0;
    for (size_t i = 0; i < held; i++) {
        size += model[i].subSched == subSched;
    }
    return size;
}

static void removeFromModel(size_t index) {
    unsigned subSched = model[index].subSched;
    for (held--; index < held; index++) {
        model[index] = model[index + 1];
    }
    isSubSchedOn[subSched] &= sizeOfSubSched(subSched) > 0;
}

/* Runs a cycle in which `seats` are free, and checks what it released. */
static void runModelCycle(unsigned seats) {
    unsigned released[SEATS], releases = 0;
    size_t order[SCD_N_TBA];
    CHECK_EQ(CrFwRunCycle(), crStatusOk);
    for (sortModel(order); held > 0 && model[order[0]].time <= clockTicks(); sortModel(order)) {
        if (!isSubSchedOn[model[order[0]].subSched]) {
            seen.dropped++;
        } else if (releases < seats) {
            released[releases++] = model[order[0]].count;
        } else {
            EXPECT_ERROR(CR_FW_ERR_CMD_DELAYED);
            seen.waited++;
            break;
        }
        removeFromModel(order[0]);
    }
    expectRuns(HERE, released, releases);
    seen.released += releases;
}

/* A cycle releases what is due before it executes a command, so the model does the same. */
#define SEND(...) (command(11, __VA_ARGS__), runModelCycle(SEATS - 1))

static void stepInsert(int isLarge) {
    Activity activity = {randomTime(), 0, 0, 0, SMALLEST};
    size_t bytes = 0;
    activity.subSched = 1 + randomBelow(SCD_N_SUB_TBS);
    activity.group = 1 + randomBelow(2);
    activity.count = randomBelow(COUNTS);
    activity.length += randomBelow(isLarge ? 900 : 60);
    SEND(4, "%1 0001 %1 %t %w", activity.subSched, activity.group, TIME_OF(activity.time),
         probeOf(activity.count, activity.length));

    for (size_t i = 0; i < held; i++) {
        bytes += model[i].length;
    }
    if (held == SCD_N_TBA || bytes + activity.length > SCD_STORE_SIZE) {
        EXPECT_REJECTION(VER_FULL_TBS, 1, VER_SCD_ST_FD);
        *(held == SCD_N_TBA ? &seen.noSlot : &seen.noBytes) += 1;
    } else if (activity.time < clockTicks() + MARGIN) {
        EXPECT_REJECTION(VER_SCD_ILL_RT, activity.time / SECOND, VER_SCD_ST_FD);
    } else {
        model[held++] = activity;
    }
}

/* Makes a random choice, and appends it to `data`. */
static Choice choose(Wire* data) {
    Choice choice = {0};
    choice.isById = randomBelow(2) == 0;
    if (choice.isById) {
        choice.count = randomBelow(COUNTS);
        append(data, "0001 %2 %2 %2", GROUND, OWN_APID, choice.count);
        return choice;
    }
    choice.from = randomTime();
    choice.to = choice.from + (Ticks)randomBelow(10) * SECOND;
    choice.subSched = randomBelow(SCD_N_SUB_TBS + 1);
    choice.group = randomBelow(3);
    append(data, "01 %t %t", TIME_OF(choice.from), TIME_OF(choice.to));
    append(data, choice.subSched ? "0001 %1" : "0000", choice.subSched);
    append(data, choice.group ? "0001 %1" : "0000", choice.group);
    return choice;
}

/* Expects the failure of a command that has nothing to work on, if that is so. */
static int isRefusedAsVoid(const Choice* choice) {
    for (size_t i = 0; i < held; i++) {
        if (!choice->isById || isChosen(choice, &model[i])) {
            return 0;
        }
    }
    if (choice->isById) {
        EXPECT_FAILURE(4, VER_ILL_ACT_ID, choice->count);
    }
    EXPECT_FAILURE(4, VER_SCD_ST_FD, 0);
    return 1;
}

static void stepDelete(void) {
    static Wire data;
    Choice choice;
    data.length = 0;
    choice = choose(&data);
    SEND(choice.isById ? 5 : 6, "%w", &data);
    for (size_t i = isRefusedAsVoid(&choice) ? 0 : held; i-- > 0;) {
        if (isChosen(&choice, &model[i])) {
            removeFromModel(i);
            seen.deleted++;
        }
    }
}

static void stepShift(void) {
    static Wire data;
    size_t order[SCD_N_TBA];
    Ticks offset = ((Ticks)randomBelow(41) - 20) * (SECOND / 2);
    Choice choice = {0, 0, 0, 0, 0, 1LL << 48};
    unsigned subtype = 15;
    data.length = 0;
    if (randomBelow(5) != 0) {
        choice = choose(&data);
        subtype = choice.isById ? 7 : 8;
    }
    SEND(subtype, "%t %w", TIME_OF(offset), &data);
    if (isRefusedAsVoid(&choice)) {
        return;
    }

    sortModel(order);
    for (size_t i = 0; i < held; i++) {
        Activity* activity = &model[order[i]];
        if (!isChosen(&choice, activity)) {
            continue;
        }
        /* Only the earliest can be too early, so nothing has moved yet if this fails. */
        if (activity->time + offset < clockTicks() + MARGIN) {
            EXPECT_FAILURE(4, VER_SCD_ILL_RT, (activity->time + offset) / SECOND);
            if (choice.isById) {
                EXPECT_FAILURE(4, VER_SCD_ST_FD, 0);
            }
            seen.tooEarly++;
            return;
        }
        activity->time += offset;
        seen.shifted++;
    }
}

static void stepEnable(void) {
    SEND(20, "0000");
    for (unsigned subSched = 1; subSched <= SCD_N_SUB_TBS; subSched++) {
        isSubSchedOn[subSched] = sizeOfSubSched(subSched) > 0;
    }
}

static void stepSummary(void) {
    static Wire entries;
    size_t order[SCD_N_TBA];
    SEND(17, "");
    sortModel(order);
    entries.length = 0;
    for (size_t i = 0; i < held; i++) {
        const Activity* activity = &model[order[i]];
        append(&entries, "%1 %1 %t %2 %2 %2", activity->subSched, activity->group,
               TIME_OF(activity->time), GROUND, OWN_APID, activity->count);
    }
    EXPECT(11, 13, "%2 %w", (unsigned)held, &entries);
}

static void stepTick(Ticks duration) {
    Ticks time = clockTicks() + duration;
    now.seconds = (unsigned)(time / SECOND);
    now.fraction = (unsigned short)(time % SECOND);
    runModelCycle(SEATS);
}

static void checkAgainstModel(void) {
    unsigned occupied = 0, inFirstGroup = 0;
    for (unsigned subSched = 1; subSched <= SCD_N_SUB_TBS; subSched++) {
        CHECK_EQ(getDpScdNOfTbaInSubSchedItem((int)subSched - 1), sizeOfSubSched(subSched));
        CHECK_EQ(getDpScdIsSubSchedEnabledItem((int)subSched - 1), isSubSchedOn[subSched]);
        occupied += sizeOfSubSched(subSched) > 0;
    }
    for (size_t i = 0; i < held; i++) {
        inFirstGroup += model[i].group == 1;
    }
    CHECK_EQ(getDpScdNOfSubSched(), occupied);
    CHECK_EQ(getDpScdNOfTbaInGroupItem(0), inFirstGroup);
    CHECK_EQ(getDpScdNOfGroup(), (inFirstGroup > 0) + (inFirstGroup < held));
    CHECK_EQ(getDpScdNOfTba(), held);
    CHECK_EQ(getDpScdFirstTba() != 0, held != 0);
    EXPECT_SILENCE();
    EXPECT_NO_ERROR();
    EXPECT_EMPTY_POOLS();
}

TEST(the_schedule_follows_its_model_through_random_commands) {
    startSchedule();
    for (unsigned step = 1; step <= STEPS; step++) {
        unsigned pick = randomBelow(20);
        if (step % 250 == 0) {
            stepTick(60 * SECOND);
        } else if (pick < 11) {
            stepInsert(step / 250 % 2 == 1 && pick < 5);
        } else if (pick < 12) {
            stepDelete();
        } else if (pick < 15) {
            stepShift();
        } else if (pick < 16) {
            stepEnable();
        } else if (pick < 17) {
            stepSummary();
        } else {
            stepTick((Ticks)randomBelow(8) * CYCLE);
        }
        checkAgainstModel();
    }
    CHECK(seen.released && seen.dropped && seen.waited && seen.noSlot && seen.noBytes);
    CHECK(seen.tooEarly && seen.shifted && seen.deleted);

    while (held > 0) {
        stepTick(60 * SECOND);
        checkAgainstModel();
    }
    /* Every slot and every byte is back: a schedule that needs them all goes in and comes out. */
    CHECK_EQ(CrPsScdSetSubSchedEnabled(1, 1), crStatusOk);
    for (unsigned count = 1; count <= SCD_N_TBA; count++) {
        const Wire* inner = probeOf(count, count <= 2 ? 97 : 129);
        CHECK_EQ(insertAt(1, 1, now.seconds + 2, inner), crStatusOk);
    }
    tick(3 * CYCLES_PER_SECOND);
    EXPECT_RUN_RANGE(1, SCD_N_TBA);
    EXPECT_EMPTY_POOLS();
}
