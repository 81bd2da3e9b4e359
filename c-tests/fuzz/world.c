#include "world.h"

#include <CrFwOutFactoryUserPar.h>

#include "downlink.h"

Link links[LINK_COUNT] = {{GROUND, LINK_UP}, {PEER, LINK_UP}, {OTHER_PEER, LINK_UP}};
CrFwClockTime_t now = {1000, 0};
unsigned char lptBuffers[LPT_N_BUF][LPT_BUFFER_SIZE];
unsigned errorCounts[256];

static union {
    unsigned long long integer;
    double real;
} scalars[ITEM_BOOL - ITEM_U8 + 1];
static unsigned char sawtooth, even;
static unsigned short array[490];

static FwSmDesc_t hoardedReports[CR_FW_OUTFACTORY_MAX_NOF_OUTCMP];
static CrFwPckt_t hoardedPackets[CR_FW_MAX_NOF_PCKTS];
static unsigned hoardedReportCount, hoardedPacketCount;

static void readClock(CrFwClockTime_t* time, void* context) {
    (void)context;
    *time = now;
}

static CrFwBool_t takeFromLink(const unsigned char* bytes, size_t length, void* context) {
    Link* link = context;
    if (link->room == 0) {
        return 0;
    }
    link->room -= link->room != LINK_UP;
    checkPacket((unsigned)(link - links), bytes, length);
    return 1;
}

static void countError(const CrFwErrReport_t* report, void* context) {
    (void)context;
    CHECK(report->errCode < COUNT_OF(errorCounts));
    errorCounts[report->errCode]++;
}

static unsigned char* findBuffer(unsigned buffer, size_t* size, void* context) {
    (void)context;
    CHECK(buffer < LPT_N_BUF);
    *size = LPT_BUFFER_SIZE;
    return lptBuffers[buffer];
}

static CrFwBool_t readDebugWord(unsigned address, unsigned* value, void* context) {
    (void)context;
    *value = ~address;
    return address <= 100;
}

static CrFwBool_t isEven(unsigned short id, unsigned index, const void* value) {
    CHECK(id == ITEM_EVEN && index == 0);
    return *(const unsigned char*)value % 2 == 0;
}

static void bindItems(void) {
    static const CrPsDpItem_t others[] = {
        {ITEM_SAWTOOTH, CR_PS_DP_U8, &sawtooth, 1, 0, NULL, NULL},
        {ITEM_EVEN, CR_PS_DP_U8, &even, 1, 1, NULL, isEven},
        {ITEM_ARRAY, CR_PS_DP_U16, array, COUNT_OF(array), 1, NULL, NULL},
    };
    for (unsigned i = 0; i < COUNT_OF(scalars); i++) {
        const CrPsDpItem_t item = {.id = (CrPsParId_t)(ITEM_U8 + i),
                                   .elementType = (unsigned char)(CR_PS_DP_U8 + i),
                                   .address = &scalars[i],
                                   .isParameter = 1};
        CHECK_EQ(CrPsDpBind(&item), crStatusOk);
    }
    for (unsigned i = 0; i < COUNT_OF(others); i++) {
        CHECK_EQ(CrPsDpBind(&others[i]), crStatusOk);
    }
}

static void installServices(void) {
    CrPsVerConfigInit();
    CrPsParConfigInit();
    CrPsEvaConfigInit();

    CrPsHkConfigInit();
    CHECK_EQ(CrPsHkRegisterDebugReader(readDebugWord, NULL), crStatusOk);

    CrPsEvtConfigInit();
    for (CrPsEvtId_t event = FIRST_EVENT; event <= LAST_EVENT; event++) {
        CHECK_EQ(CrPsEvtDeclare(event, 1 + event % 4u), crStatusOk);
    }

    CrPsScdConfigInit();
    CHECK_EQ(CrPsScdCreateGroup(1, 1), crStatusOk);
    CHECK_EQ(CrPsScdCreateGroup(2, 1), crStatusOk);
    CHECK_EQ(CrPsScdSetEnabled(1), crStatusOk);

    CrPsMonConfigInit();
    setDpMonServUser(GROUND);
    setDpMonMaxRepDelay(8);
    FwPrStart(CrPsConfigGetParMonPr());
    CHECK_EQ(CrPsMonSetFuncMonitoring(1), crStatusOk);

    CrPsLptConfigInit();
    CHECK_EQ(CrPsLptRegisterBuffers(findBuffer, NULL), crStatusOk);
    for (int buffer = 0; buffer < LPT_N_BUF; buffer++) {
        setDpLptLptDestItem(buffer, GROUND);
        setDpLptPartSizeItem(buffer, 256);
        setDpLptLptTimeOutItem(buffer, 2);
    }

    CrPsTstConfigInit();
    setDpTstAreYouAliveTimeOut(2.0);
    setDpTstOnBoardConnectDestLstItem(0, PEER);
    setDpTstOnBoardConnectDestLstItem(1, OTHER_PEER);
}

void startWorld(void) {
    CHECK_EQ(CrFwRegisterClock(readClock, NULL), crStatusOk);
    CHECK_EQ(CrFwRegisterErrHandler(countError, NULL), crStatusOk);
    for (Link* link = links; link < links + LINK_COUNT; link++) {
        CHECK_EQ(CrFwRegisterLink(link->application, takeFromLink, link), crStatusOk);
    }
    bindItems();
    installServices();
    CHECK_EQ(CrFwStart(), crStatusOk);
}

void tick(unsigned count) {
    while (count-- > 0) {
        const unsigned fraction = now.fraction + 0x2000u;
        now.seconds += fraction >> 16;
        now.fraction = (unsigned short)fraction;
        sawtooth = (sawtooth + 1) % 16;
        CHECK_EQ(CrPsHkSampleDueGroups(), crStatusOk);
        CHECK_EQ(CrFwRunCycle(), crStatusOk);
    }
}

void command(unsigned type, unsigned subtype, const char* format, ...) {
    static Wire data, packet;
    static unsigned count;
    va_list arguments;
    data.length = 0;
    va_start(arguments, format);
    appendList(&data, format, arguments);
    va_end(arguments);
    makeCommand(&packet, GROUND, HOST, ++count, ACK_NONE, type, subtype, "%w", &data);
    CHECK(CrFwReceive(packet.bytes, packet.length) != crStatusRejected);
}

void answerPing(unsigned peer) {
    static Wire packet;
    makeReport(&packet, peer, HOST, 1, 17, 2, "");
    CHECK(CrFwReceive(packet.bytes, packet.length) != crStatusRejected);
}

size_t wireSizeOf(unsigned item) {
    const size_t size = getDpSize((CrPsParId_t)item);
    switch (item) {
    case DpIdisEnabled:
    case DpIdisSubSchedEnabled:
    case DpIdisTbsEnabled:
    case DpIdisGroupEnabled:
    case DpIdisGroupInUse:
    case DpIdisEventActionEnabled:
    case ITEM_BOOL:
        return size / sizeof(CrFwBool_t);
    default:
        return size;
    }
}

void hoardReports(unsigned left) {
    while (CrFwOutFactoryGetNOfAllocatedOutCmp() + left < COUNT_OF(hoardedReports)) {
        FwSmDesc_t report = CrFwOutFactoryMakeOutCmp(1, 1, 0, 0);
        if (report == NULL) {
            return;
        }
        hoardedReports[hoardedReportCount++] = report;
    }
}

void hoardPackets(unsigned left) {
    for (unsigned used = CrFwPcktGetNOfAllocated(); used + left < CR_FW_MAX_NOF_PCKTS; used++) {
        hoardedPackets[hoardedPacketCount] = CrFwPcktMake(TC_HEADER + CRC_SIZE);
        CHECK(hoardedPackets[hoardedPacketCount++] != NULL);
    }
}

void endShortages(void) {
    while (hoardedReportCount > 0) {
        CrFwOutFactoryReleaseOutCmp(hoardedReports[--hoardedReportCount]);
    }
    while (hoardedPacketCount > 0) {
        CrFwPcktRelease(hoardedPackets[--hoardedPacketCount]);
    }
    for (Link* link = links; link < links + LINK_COUNT; link++) {
        link->room = LINK_UP;
    }
}
