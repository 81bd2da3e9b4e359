#include "check.h"

#include <string.h>

extern const Test* const __start_cordet_tests[];
extern const Test* const __stop_cordet_tests[];

void printNumber(long long value) {
    char digits[24];
    char* first = digits + sizeof digits;
    unsigned long long rest = value < 0 ? 0 - (unsigned long long)value : (unsigned long long)value;

    *--first = '\0';
    do {
        *--first = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest != 0);
    if (value < 0) {
        *--first = '-';
    }
    print(first);
}

void printHex(const void* bytes, size_t length) {
    for (size_t i = 0; i < length; i++) {
        unsigned byte = ((const unsigned char*)bytes)[i];
        const char digits[] = {"0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15], '\0'};
        print(digits);
    }
}

void fail(Place place, const char* what) {
    print(place.file);
    print(":");
    printNumber(place.line);
    print(": failed: ");
    print(what);
    print("\n");
    abandonTest();
}

void checkEqual(Place place, const char* what, long long actual, long long expected) {
    if (actual != expected) {
        print("got ");
        printNumber(actual);
        print(", expected ");
        printNumber(expected);
        print("\n");
        fail(place, what);
    }
}

void checkBytes(Place place, const char* what, const void* actual, size_t actualLength,
                const void* expected, size_t expectedLength) {
    if (actualLength != expectedLength || memcmp(actual, expected, actualLength) != 0) {
        print("got      ");
        printHex(actual, actualLength);
        print("\nexpected ");
        printHex(expected, expectedLength);
        print("\n");
        fail(place, what);
    }
}

unsigned randomBelow(unsigned bound) {
    static unsigned state = 0x2545F491; /* xorshift32 */
    state ^= state << 13;
    state ^= state >> 17;
    state ^= state << 5;
    return state % bound;
}

static int contains(const char* text, const char* part) {
    size_t textLength = strlen(text), partLength = strlen(part);
    for (size_t at = 0; at + partLength <= textLength; at++) {
        if (memcmp(text + at, part, partLength) == 0) {
            return 1;
        }
    }
    return 0;
}

int runTests(const char* filter) {
    int passed = 0, failed = 0;
    for (const Test* const* entry = __start_cordet_tests; entry < __stop_cordet_tests; entry++) {
        if (!contains((*entry)->file, filter) && !contains((*entry)->name, filter)) {
            continue;
        }
        if (runIsolated(*entry)) {
            passed++;
        } else {
            failed++;
            print("FAILED ");
            print((*entry)->name);
            print("\n");
        }
    }
    printNumber(passed);
    print(" passed, ");
    printNumber(failed);
    print(" failed\n");
    return passed + failed == 0 ? 1 : failed;
}
