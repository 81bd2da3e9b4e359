/*
 * An input, read as a series of choices.
 *
 * Any bytes are a valid input, and most of them choose something plausible. Past the end, every
 * choice is 0.
 */
#ifndef CHOICES_H
#define CHOICES_H

#include <stddef.h>

#include "harness/check.h"

void startChoices(const unsigned char* input, size_t length);
int hasChoices(void);

/* A number below `bound`, which is at most 256. */
unsigned choose(unsigned bound);
#define CHOOSE_FROM(array) ((array)[choose(COUNT_OF(array))])

/* True once in `times`, and never past the end. */
int rarely(unsigned times);

/* Any number of `size` bytes. */
unsigned chooseAny(size_t size);

/* Mostly one of the first few from `first` to `last`; sometimes one at an edge, or any at all. */
unsigned chooseId(unsigned first, unsigned last);

/* 32 bits that make a telling integer or float. */
unsigned chooseValue(void);

/*
 * Makes the same choices again and again, each time with the next ids. A few bytes can thus fill
 * a table:
 *     for (Series series = startSeries(count); continueSeries(&series);) { ... }
 */
typedef struct {
    size_t position;
    unsigned firstSerial, done, count;
} Series;

Series startSeries(unsigned count);
int continueSeries(Series* series);

/* How far the series under way have come. */
unsigned serialNumber(void);

#endif
