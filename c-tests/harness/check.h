/*
 * A test harness small enough to run on a bare board.
 *
 * Each test starts with the library as it is at power-on, and ends at its first failed check.
 */
#ifndef CHECK_H
#define CHECK_H

#include <stddef.h>

typedef struct {
    const char* file;
    const char* name;
    void (*run)(void);
} Test;

/* Defines a test. The linker gathers the tests of every file into one section. */
#define TEST(name)                                                                         \
    static void name(void);                                                                \
    static const Test name##_test = {__FILE__, #name, name};                               \
    __attribute__((used, section("cordet_tests"))) static const Test* const name##_entry = \
        &name##_test;                                                                      \
    static void name(void)

/* Where a check stands, for its failure message. */
typedef struct {
    const char* file;
    int line;
} Place;
#define HERE ((Place){__FILE__, __LINE__})

#define CHECK(condition) ((condition) ? (void)0 : fail(HERE, #condition))
#define CHECK_EQ(actual, expected) \
    checkEqual(HERE, #actual, (long long)(actual), (long long)(expected))
#define CHECK_BYTES(actual, expected, length) \
    checkBytes(HERE, #actual, actual, length, expected, length)

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

void checkEqual(Place place, const char* what, long long actual, long long expected);
void checkBytes(Place place, const char* what, const void* actual, size_t actualLength,
                const void* expected, size_t expectedLength);
__attribute__((noreturn)) void fail(Place place, const char* what);

/* The next number below `bound` of a sequence that is the same in every run. */
unsigned randomBelow(unsigned bound);

void printNumber(long long value);
void printHex(const void* bytes, size_t length);

/* Runs the tests whose file or name contains `filter`; returns how many failed, or 1 if none ran.
 */
int runTests(const char* filter);

/* What each platform provides. */
void print(const char* text);
/* Runs a test from the power-on state, and returns whether it came to its end. */
int runIsolated(const Test* test);
__attribute__((noreturn)) void abandonTest(void);

#endif
