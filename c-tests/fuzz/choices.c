#include "choices.h"

static const unsigned char* bytes;
static size_t position, end;
static unsigned serial;

void startChoices(const unsigned char* input, size_t length) {
    bytes = input;
    position = 0;
    end = length;
}

int hasChoices(void) {
    return position < end;
}

unsigned choose(unsigned bound) {
    return hasChoices() ? bytes[position++] % bound : 0;
}

int rarely(unsigned times) {
    return choose(times) == times - 1;
}

unsigned chooseAny(size_t size) {
    unsigned number = 0;
    while (size-- > 0) {
        number = number << 8 | choose(256);
    }
    return number;
}

unsigned chooseId(unsigned first, unsigned last) {
    const unsigned edges[] = {0, first - 1, last, last + 1, 0xFFFF};
    const unsigned choice = choose(256);
    if (choice >= 252) {
        return chooseAny(2);
    }
    if (choice >= 244) {
        return CHOOSE_FROM(edges);
    }
    return first + ((choice < 208 ? choice % 3 : choose(256)) + serial) % (last - first + 1);
}

unsigned chooseValue(void) {
    static const unsigned values[] = {
        0,          1,          2,          5,          100,        255,
        0xFFFFFFFF, 0xFFFFFFFB, 0x7FFFFFFF, 0x80000000, 0x3F800000, /* 1.0 */
        0x41A00000,                                                 /* 20.0 */
        0xBF800000,                                                 /* -1.0 */
        0x7F7FFFFF,                                                 /* the largest float */
        0x7F800000,                                                 /* infinity */
        0xFF800000,                                                 /* its negative */
        0x7FC00000,                                                 /* NaN */
    };
    return rarely(16) ? chooseAny(4) : CHOOSE_FROM(values);
}

Series startSeries(unsigned count) {
    const Series series = {position, serial, 0, count};
    return series;
}

int continueSeries(Series* series) {
    if (series->done >= series->count) {
        serial = series->firstSerial;
        return 0;
    }
    position = series->position;
    serial = series->firstSerial + series->done++;
    return 1;
}

unsigned serialNumber(void) {
    return serial;
}
