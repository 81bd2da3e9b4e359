/* A whole application: services 1 and 17, and one command of its own. */
#include <cordet.h>
#include <stdio.h>
#include <time.h>

enum { GROUND = 2 };

static void readClock(CrFwClockTime_t* now, void* context) {
    (void)context;
    now->seconds = (unsigned)time(NULL);
    now->fraction = 0;
}

static CrFwBool_t downlink(const unsigned char* packet, size_t length, void* context) {
    fprintf(context, "TM(%u,%u), %zu bytes\n", packet[7], packet[8], length);
    return 1; /* 0 would have it offered again in the next cycle */
}

/* TC(255,1). The library has checked its CRC and length, and reports its success. */
static void sample(FwSmDesc_t command) {
    printf("sample command from application %u\n", CrFwInCmdGetSrc(command));
}

int main(void) {
    const CrFwInCmdKind_t kind = {.servType = 255, .servSubType = 1, .progressAction = sample};
    const unsigned char uplink[] = {0x18, 0xA0, 0xC0, 0x01, 0x00, 0x06, 0x2F,
                                    0xFF, 0x01, 0x00, 0x02, 0xE5, 0x40};

    CrPsVerConfigInit(); /* service 1 */
    CrPsTstConfigInit(); /* service 17 */
    if (CrFwRegisterClock(readClock, NULL) != crStatusOk ||
        CrFwRegisterLink(GROUND, downlink, stdout) != crStatusOk ||
        CrFwRegisterInCmd(&kind) != crStatusOk || CrFwStart() != crStatusOk) {
        return 1;
    }

    CrFwReceive(uplink, sizeof uplink); /* whenever the link has a packet */
    return CrFwRunCycle();              /* every 125 ms */
}
