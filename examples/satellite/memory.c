#include "memory.h"

enum { BUFFER_SIZE = 256 * 1024, WINDOW_START = 0x1000, WINDOW_WORDS = 64 };

static unsigned char buffers[LPT_N_BUF][BUFFER_SIZE];

/* It stands in for the instrument's registers. Word i holds 0xC0DE0000 + i. */
static unsigned int window[WINDOW_WORDS];

static unsigned char* findBuffer(unsigned int buffer, size_t* size, void* context) {
    (void)context;
    *size = BUFFER_SIZE;
    return buffer < LPT_N_BUF ? buffers[buffer] : NULL;
}

/* Ground chooses the address, so it is checked and never used as a pointer. */
static CrFwBool_t readWord(unsigned int address, unsigned int* value, void* context) {
    const unsigned int offset = address - WINDOW_START; /* wraps round below the window */
    (void)context;
    if (offset >= sizeof window || offset % sizeof window[0] != 0) {
        return 0;
    }
    *value = window[offset / sizeof window[0]];
    return 1;
}

CrFwStatus_t memoryConnect(void) {
    for (unsigned int i = 0; i < WINDOW_WORDS; i++) {
        window[i] = 0xC0DE0000u + i;
    }
    TRY(CrPsLptRegisterBuffers(findBuffer, NULL));
    return CrPsHkRegisterDebugReader(readWord, NULL);
}
