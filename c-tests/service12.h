/* What the tests of service 12 share: an item of each type, and short ways to monitor them. */
#ifndef SERVICE12_H
#define SERVICE12_H

#include "harness/rig.h"

typedef struct {
    unsigned char u8;
    unsigned short u16;
    unsigned int u32;
    signed char i8;
    short i16;
    int i32;
    float f32;
    double f64;
    CrFwBool_t flag;
    unsigned char mode;
    unsigned long long u64;
    unsigned char array[2];
} Watched;

/* All are 0 at the start. */
extern Watched watched;

/* Their ids, and one that no item has. */
enum { U8 = 256, U16, U32, I8, I16, I32, F32, F64, FLAG, MODE, U64, ARRAY, NO_ITEM };

/* Two events of severity 3, and one that is not declared. */
enum { LOW_EVENT = 256, HIGH_EVENT = 257, NO_SUCH_EVENT = 300 };

/* The checking statuses in packets. */
enum { WITHIN = 0, UNCHECKED = 1, INVALID = 2, BELOW = 3, UNEXPECTED = 3, ABOVE = 4 };

/* Parts of a definition: no validity condition; a limit check from 10 to 20 with no event. */
#define ALWAYS "0000 00000000 00000000 "
#define FROM_10_TO_20 "01 0000000a 0000 00000014 0000 "
/* The arguments are the monitor and the item. It is checked in each cycle, with no repetition. */
#define PLAIN_MONITOR "%2 %2 " ALWAYS "0001 01 " FROM_10_TO_20
/* The arguments are the monitor, the item, the value, the limit, the two statuses and the time. */
#define LIMIT_TRANSITION "%2 %2 01 %4 %4 %1 %1 %t "

/* Starts the rig with services 5 and 12. Monitoring is enabled, with the longest delay. */
void startMonitoring(void);

/* A monitor with a period and a repetition number of 1, limits of 0 and no event. */
CrPsParMonDef_t monitorOf(unsigned id, unsigned item, unsigned type);
void defineAndEnable(const CrPsParMonDef_t* monitor);
/* Enables a monitor of an unsigned item from 10 to 20, with no event. */
void watch(unsigned id, unsigned item);

unsigned monitorStatus(unsigned id);
unsigned functionalStatus(unsigned id);

/* Runs one cycle, after which monitor 1 must have that status. */
#define EXPECT_NEXT_STATUS(status) (tick(1), CHECK_EQ(monitorStatus(1), status))

/* The last command must have had its only instruction rejected. */
#define EXPECT_REJECTION(code, id) \
    (EXPECT_FAILURE(4, code, id), EXPECT_FAILURE(4, VER_MON_START_FD, 0), EXPECT_SILENCE())

#endif
