#include "layouts.h"

#include "lists.h"
#include "world.h"

/* A digit is that many bytes of anything. `readField` explains the letters. */
const ReportLayout reportLayouts[] = {
    {1, 1, "4"},
    {1, 2, "4F"},
    {1, 3, "4"},
    {1, 4, "4F"},
    {1, 5, "42"},
    {1, 6, "42F"},
    {1, 7, "4"},
    {1, 8, "4F"},
    {1, 10, "4F"},
    {3, 10, "sb2[i][1[i]]"},
    {3, 12, "sb2[i][1[i]]"},
    {3, 25, "s1*"}, /* state.c checks the length against the definition */
    {3, 26, "s1*"},
    {3, 35, "[sb2]"},
    {3, 36, "[sb2]"},
    {5, 1, "E"},
    {5, 2, "E"},
    {5, 3, "E"},
    {5, 4, "E"},
    {5, 8, "{e}"},
    {11, 10, "{ugtR}"},
    {11, 13, "{ugt2a2}"},
    {11, 19, "{ub}"},
    {11, 27, "{gb}"},
    {12, 9, "2{miV2b1C}"},
    {12, 11, "{T}"},
    {12, 12, "{T}"},
    {12, 14, "{mb}"},
    {12, 26, "{fVbbn1{m}}"},
    {12, 28, "{fbby}"},
    {13, 1, "2p*"},
    {13, 2, "2p1*"},
    {13, 3, "2p*"},
    {13, 16, "2r"},
    {17, 2, ""},
    {17, 4, "2"},
    {19, 7, "{aeb}"},
    {19, 11, "{aebR}"},
    {20, 2, "{S}"},
};
const size_t reportLayoutCount = COUNT_OF(reportLayouts);

typedef struct {
    const unsigned char* next;
    size_t left;
    unsigned subtype;
    unsigned long long latestRelease;
    int isBad;
} Reader;

static void readFields(Reader* reader, const char* fields);

static void require(Reader* reader, int condition) {
    reader->isBad |= !condition;
}

/* Gives the last four bytes as a number. */
static unsigned take(Reader* reader, size_t size) {
    require(reader, size <= reader->left);
    if (reader->isBad) {
        return 0;
    }
    reader->next += size;
    reader->left -= size;
    return numberAt(reader->next - size, size);
}

static unsigned takeWithin(Reader* reader, size_t size, unsigned least, unsigned most) {
    const unsigned number = take(reader, size);
    require(reader, number >= least && number <= most);
    return number;
}

static int isRest(Reader reader, const char* fields) {
    readFields(&reader, fields);
    return !reader.isBad && reader.left == 0;
}

/* 0 if there is no such event. */
static unsigned severityOf(unsigned event) {
    static const unsigned char ofFirstEvents[] = {0, 1, 1, 3, 3, 3, 3, 3, 3, 2};
    if (event >= EVT_DUMMY_1 && event <= LAST_EVENT) {
        return 1 + event % 4;
    }
    return event < COUNT_OF(ofFirstEvents) ? ofFirstEvents[event] : 0;
}

/* A monitor may raise any event. The application raises its own with no parameters. */
static void readEvent(Reader* reader) {
    const unsigned event = take(reader, 2);
    const int hasBuffer = event == EVT_DOWN_ABORT || event == EVT_UP_ABORT;
    const int isBare = event == EVT_CLST_FULL || event >= FIRST_EVENT;
    require(reader, severityOf(event) == reader->subtype);
    require(reader, (hasBuffer && isRest(*reader, "1")) || (isBare && isRest(*reader, "")) ||
                        isRest(*reader, "miz4") || isRest(*reader, "f{mz}"));
    take(reader, reader->left);
}

static void readStoredCommand(Reader* reader) {
    const unsigned char* start = reader->next;
    require(reader, take(reader, 2) >> 4 == (0x180 | HOST));
    take(reader, 2);
    take(reader, takeWithin(reader, 2, TC_HEADER + CRC_SIZE - 7, CR_FW_MAX_PCKT_LENGTH - 7) + 1);
    require(reader, crcOf(start, (size_t)(reader->next - start)) == 0);
}

static void readReleaseTime(Reader* reader) {
    unsigned long long time = take(reader, 4);
    time = time << 16 | take(reader, 2);
    require(reader, time != 0 && time >= reader->latestRelease);
    reader->latestRelease = time;
}

static void readTransition(Reader* reader) {
    unsigned previous;
    readFields(reader, "mi");
    readFields(reader, takeWithin(reader, 1, 0, 2) == 0 ? "444" : "44");
    previous = takeWithin(reader, 1, 0, 4);
    require(reader, takeWithin(reader, 1, 0, 4) != previous);
    take(reader, 6);
}

static size_t readItem(Reader* reader) {
    const size_t size = wireSizeOf(take(reader, 2));
    require(reader, size > 0);
    return size;
}

static void readField(Reader* reader, char field) {
    static const char* const criteria[] = {"424n", "4n4n", "4n4n1"};
    unsigned number;
    /* clang-format off */
    switch (field) {
        case '*': take(reader, reader->left); break;
        case 'a': takeWithin(reader, 2, HOST_APID, HOST_APID + 15); break; /* APID */
        case 'b': takeWithin(reader, 1, 0, 1); break;                      /* flag */
        case 'e': require(reader, severityOf(take(reader, 2)) != 0); break;
        case 'f': takeWithin(reader, 1, 1, MON_N_FMON); break;             /* functional monitor */
        case 'g': takeWithin(reader, 1, 1, SCD_N_GROUP); break;
        case 'i': readItem(reader); break;
        case 'm': takeWithin(reader, 2, 1, MON_N_PMON); break;             /* parameter monitor */
        case 'n':                                                          /* an event, or none */
            number = take(reader, 2);
            require(reader, number == 0 || severityOf(number) != 0);
            break;
        case 'p': takeWithin(reader, 2, 1, reader->subtype == 1 ? 1 : 0xFFFF); break; /* part */
        case 'r': takeWithin(reader, 2, 1, 3); break;                      /* reason of an abort */
        case 's': takeWithin(reader, 2, 1, HK_MAX_SID); break;
        case 't': readReleaseTime(reader); break;
        case 'u': takeWithin(reader, 1, 1, SCD_N_SUB_TBS); break;
        case 'y': takeWithin(reader, 1, 0, 3); break;                      /* functional status */
        case 'z': takeWithin(reader, 1, 0, 4); break;                      /* checking status */
        case 'C': readFields(reader, criteria[takeWithin(reader, 1, 0, 2) % 3]); break;
        case 'E': readEvent(reader); break;
        case 'F':                                                          /* failure */
            takeWithin(reader, 1, VER_CMD_INV_DEST, VER_CMD_LD_FD);
            readFields(reader, "4112");
            break;
        case 'R': readStoredCommand(reader); break;
        case 'S': take(reader, readItem(reader)); break;                   /* item and value */
        case 'T': readTransition(reader); break;
        case 'V':                                                          /* validity */
            number = take(reader, 2);
            require(reader, number == 0 || wireSizeOf(number) > 0);
            readFields(reader, "44");
            break;
        default: take(reader, (size_t)(field - '0'));
    }
    /* clang-format on */
}

static void readFields(Reader* reader, const char* fields) {
    for (; !endsFields(*fields) && !reader->isBad; fields++) {
        if (!opensList(*fields)) {
            readField(reader, *fields);
            continue;
        }
        for (unsigned count = take(reader, countSizeOf(fields)); count > 0; count--) {
            readFields(reader, fields + 1);
        }
        fields = endOf(fields);
    }
}

int hasLayout(unsigned type, unsigned subtype, const unsigned char* data, size_t length) {
    const Reader reader = {data, length, subtype, 0, 0};
    for (size_t i = 0; i < reportLayoutCount; i++) {
        if (reportLayouts[i].type == type && reportLayouts[i].subtype == subtype) {
            return isRest(reader, reportLayouts[i].fields);
        }
    }
    return 0;
}
