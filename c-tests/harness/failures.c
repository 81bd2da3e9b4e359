/* Three tests that must fail and two that must pass: a test of the harness itself. */
#include "check.h"

static int initialised = 7, zeroed;

static void checkAndSpoilMemory(void) {
    CHECK_EQ(initialised, 7);
    CHECK_EQ(zeroed, 0);
    initialised = zeroed = 1;
}

/* Deeper than a SPARC has register windows. */
static int descend(int depth, void (*atBottom)(void)) {
    int (*volatile next)(int, void (*)(void)) = descend;
    volatile int kept = depth;
    if (depth == 0) {
        atBottom();
        return 0;
    }
    return next(depth - 1, atBottom) + kept;
}

static void failACheck(void) {
    CHECK(zeroed);
}

static void trap(void) {
    __builtin_trap();
}

static void readUnaligned(void) {
    static int words[2];
    char* volatile address = (char*)words + 1;
    zeroed = *(volatile int*)(void*)address;
}

TEST(passes_first) {
    checkAndSpoilMemory();
}

TEST(fails_a_check) {
    descend(20, failACheck);
}

TEST(fails_by_a_trap) {
    descend(20, trap);
}

TEST(fails_by_an_unaligned_read) {
    readUnaligned();
}

TEST(passes_last) {
    CHECK_EQ(descend(20, checkAndSpoilMemory), 210);
}
