/* The data pool that the tests of services 3 and 20 share. Each file has its own copy. */
#ifndef TELEMETRY_H
#define TELEMETRY_H

#include "harness/rig.h"

enum { MODE = 256, CURRENT, COUNTER, UPTIME, GAIN, ENERGY, IS_ARMED, TRIM, BLOB, FIRST_WORD = 300 };
enum { WORDS = 65, NO_ITEM = 999 };

/* The most data that a report holds; BLOB and a SID fill all of it but one byte. */
enum { REPORT_DATA = CR_FW_MAX_PCKT_LENGTH - TM_HEADER - CRC_SIZE, BLOB_SIZE = REPORT_DATA - 3 };

static struct {
    unsigned char mode;
    short current;
    unsigned counter; /* the only variable; the rest are parameters */
    unsigned long long uptime;
    float gain;
    double energy;
    CrFwBool_t isArmed;
    unsigned short trim[3];
    unsigned char blob[BLOB_SIZE];
    unsigned words[WORDS];
} pool;

/* No element of TRIM may be above 0x7FFF. */
static inline CrFwBool_t acceptsTrim(unsigned short id, unsigned index, const void* value) {
    CHECK_EQ(id, TRIM);
    CHECK(index < COUNT_OF(pool.trim));
    return *(const unsigned short*)value <= 0x7FFF;
}

static inline void bindItem(unsigned id, unsigned char type, void* address, unsigned count) {
    CrPsDpItem_t item = {.id = (CrPsParId_t)id,
                         .elementType = type,
                         .address = address,
                         .nOfElements = (unsigned short)count,
                         .isParameter = id != COUNTER,
                         .check = id == TRIM ? acceptsTrim : NULL};
    CHECK_EQ(CrPsDpBind(&item), crStatusOk);
}

/* Binds the items, and gives each of the small ones a value that shows its byte order. */
static inline void bindPool(void) {
    bindItem(MODE, CR_PS_DP_U8, &pool.mode, 1);
    bindItem(CURRENT, CR_PS_DP_I16, &pool.current, 1);
    bindItem(COUNTER, CR_PS_DP_U32, &pool.counter, 1);
    bindItem(UPTIME, CR_PS_DP_U64, &pool.uptime, 1);
    bindItem(GAIN, CR_PS_DP_F32, &pool.gain, 1);
    bindItem(ENERGY, CR_PS_DP_F64, &pool.energy, 1);
    bindItem(IS_ARMED, CR_PS_DP_BOOL, &pool.isArmed, 1);
    bindItem(TRIM, CR_PS_DP_U16, pool.trim, COUNT_OF(pool.trim));
    bindItem(BLOB, CR_PS_DP_U8, pool.blob, BLOB_SIZE);
    for (unsigned i = 0; i < WORDS; i++) {
        bindItem(FIRST_WORD + i, CR_PS_DP_U32, &pool.words[i], 1);
    }
    pool.mode = 0x11;
    pool.current = -2;
    pool.counter = 0x01020304;
    pool.uptime = 0x0102030405060708ULL;
    pool.gain = 1.5f;
    pool.energy = -2.0;
    pool.isArmed = 0x100;
    pool.trim[0] = 0x0A01;
    pool.trim[1] = 0x0A02;
    pool.trim[2] = 0x0A03;
}

static inline void startTelemetry(void) {
    CrPsHkConfigInit();
    CrPsParConfigInit();
    bindPool();
    startRig();
}

/* The ids of the first `count` words. They are valid until the next call. */
static inline const Wire* wordIds(unsigned count) {
    static Wire ids;
    ids.length = 0;
    for (unsigned i = 0; i < count; i++) {
        append(&ids, "%2", FIRST_WORD + i);
    }
    return &ids;
}

/* Has ground define a disabled report of MODE alone. Takes one cycle, the first of its period. */
static inline void createModeReport(unsigned sid, unsigned period) {
    EXECUTE(3, 1, "%2 %2 01 %2 00", sid, period, MODE);
    EXPECT_SILENCE();
}

static inline CrFwBool_t isLoaded(void* isOver) {
    return *(const int*)isOver;
}

/* Keeps the data pool loading until `*isOver` is set. */
static inline void startLoading(int* isOver) {
    CHECK_EQ(CrPsDpRegisterLoader(NULL, isLoaded, isOver), crStatusOk);
    CHECK_EQ(CrPsDpLoad(), crStatusOk);
}

#endif
