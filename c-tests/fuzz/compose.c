#include "compose.h"

#include "choices.h"
#include "lists.h"
#include "world.h"

/* Lists end in time for a packet to be about full; what still goes past the limit is cut off. */
enum { NEARLY_FULL = CR_FW_MAX_PCKT_LENGTH - 40, LIMIT = CR_FW_MAX_PCKT_LENGTH + 40 };
enum { DEEPEST_NESTING = 3 };

typedef struct {
    unsigned char type, subtype;
    const char* fields; /* `putField` explains the letters */
} Template;

/* The commands that build up state stand more than once, so that they are chosen more often. */
/* clang-format off */
static const Template templates[] = {
    {17, 1, ""}, {17, 3, "A"},

    {3, 1, "spD"}, {3, 1, "spD"}, {3, 2, "spD"}, {3, 3, "[s]"}, {3, 4, "[s]"}, {3, 5, "[s]"},
    {3, 6, "[s]"}, {3, 7, "[s]"}, {3, 8, "[s]"}, {3, 9, "[s]"}, {3, 11, "[s]"}, {3, 27, "[s]"},
    {3, 28, "[s]"}, {3, 29, "sD"}, {3, 30, "sD"}, {3, 31, "[sp]"}, {3, 32, "[sp]"},
    {3, 33, "[s]"}, {3, 34, "[s]"},

    {5, 5, "{e}"}, {5, 6, "{e}"}, {5, 7, ""},

    {11, 1, ""}, {11, 2, ""}, {11, 3, ""}, {11, 4, "u{gtR}"}, {11, 4, "u{gtR}"},
    {11, 4, "u{gtR}"}, {11, 5, "{I}"}, {11, 6, "W{u}{g}"}, {11, 7, "o{I}"}, {11, 8, "oW{u}{g}"},
    {11, 9, "{I}"}, {11, 11, "W{u}{g}"}, {11, 12, "{I}"}, {11, 14, "W{u}{g}"}, {11, 15, "o"},
    {11, 16, ""}, {11, 17, ""}, {11, 18, ""}, {11, 20, "{u}"}, {11, 20, "{u}"}, {11, 21, "{u}"},
    {11, 22, "{gb}"}, {11, 23, "{g}"}, {11, 24, "{g}"}, {11, 25, "{g}"}, {11, 26, ""},

    {12, 1, "{m}"}, {12, 1, "{m}"}, {12, 2, "{m}"}, {12, 3, "p"}, {12, 4, ""},
    {12, 5, "{mjVprC}"}, {12, 5, "{mjVprC}"}, {12, 5, "{mjVprC}"}, {12, 6, "{m}"},
    {12, 7, "{mjrC}"}, {12, 8, "{m}"}, {12, 10, ""}, {12, 13, ""}, {12, 15, ""}, {12, 16, ""},
    {12, 17, ""}, {12, 18, ""}, {12, 19, "{f}"}, {12, 19, "{f}"}, {12, 20, "{f}"},
    {12, 21, "{f}"}, {12, 22, "{f}"}, {12, 23, "{fVnr{m}}"}, {12, 23, "{fVnr{m}}"},
    {12, 24, "{f}"}, {12, 25, "{f}"}, {12, 27, ""},

    {13, 9, "xF*"}, {13, 10, "N*"}, {13, 11, "N*"}, {13, 129, "x"}, {13, 130, "x"},

    {19, 1, "{aeR}"}, {19, 1, "{aeR}"}, {19, 2, "{ae}"}, {19, 3, ""}, {19, 4, "{ae}"},
    {19, 4, "{ae}"}, {19, 5, "{ae}"}, {19, 6, ""}, {19, 8, ""}, {19, 9, ""}, {19, 10, "{ae}"},

    {20, 1, "{i}"}, {20, 3, "{S}"}, {20, 3, "{S}"}, {20, 3, "{S}"},
};
/* clang-format on */

static Wire* out;
static unsigned nesting;

static void putFields(const char* fields);
static void putCommand(void);

static void patch(size_t at, unsigned long long number, size_t size) {
    for (; size-- > 0 && at < out->length; at++) {
        out->bytes[at] = (unsigned char)(number >> 8 * size);
    }
}

static void put(unsigned long long number, size_t size) {
    const size_t at = out->length;
    out->length = at + size < LIMIT ? at + size : LIMIT;
    patch(at, number, size);
}

static unsigned chooseApplication(unsigned usual) {
    static const unsigned applications[] = {GROUND, PEER, OTHER_PEER, HOST, UNROUTED, 0, 0x102};
    return rarely(16) ? CHOOSE_FROM(applications) : usual;
}

static unsigned chooseEvent(void) {
    return rarely(4) ? chooseId(EVT_DOWN_ABORT, EVT_CLST_FULL) : chooseId(FIRST_EVENT, LAST_EVENT);
}

static unsigned chooseItem(void) {
    const unsigned offset = choose(256) + serialNumber();
    if (rarely(32)) {
        return chooseAny(2);
    }
    return rarely(2) ? 1 + offset % DpIdVarsHighest : ITEM_U8 + offset % (LAST_ITEM - ITEM_U8 + 1);
}

/* The same item for the same monitor, mostly, since a modification has to name it again. */
static unsigned chooseMonitoredItem(void) {
    static const unsigned items[] = {ITEM_U8, ITEM_SAWTOOTH, ITEM_F32, ITEM_I32, ITEM_F64};
    const unsigned monitor = numberAt(out->bytes + out->length - 2, 2);
    return rarely(4) ? chooseItem() : items[monitor % COUNT_OF(items)];
}

static unsigned long long chooseOffset(void) {
    static const long long edges[] = {0, 1, -1, 0x7FFFFFFFFFFF, -0x800000000000, -1000 * 0x10000};
    return (unsigned long long)(rarely(16) ? CHOOSE_FROM(edges) : ((int)choose(64) - 4) * 0x2000);
}

static void putTime(void) {
    const unsigned long long present = (unsigned long long)now.seconds << 16 | now.fraction;
    const unsigned long long base = rarely(32) ? 0 : present + serialNumber() % 4 * 0x1000;
    put(base + chooseOffset(), 6);
}

static void putSetting(void) {
    static const unsigned shortValues[] = {0, 1, 2, 3, PEER, OTHER_PEER, 200, 999, 1000, 0xFFFF};
    static const unsigned doubles[] = {0,          0x3FE00000, 0x40340000, 0xBFF00000,
                                       0x41F00000, 0x7FEFFFFF, 0x7FF00000, 0x7FF80000};
    const unsigned item = rarely(4) ? 1 + choose(DpIdParamsHighest) : chooseItem();
    const size_t elementSize = getDpSizeElem((CrPsParId_t)item);
    const size_t count = elementSize == 0 ? 0 : getDpSize((CrPsParId_t)item) / elementSize;
    const size_t size = count == 0 ? 0 : wireSizeOf(item) / count;
    const size_t firstZero = rarely(4) ? choose(4) : count;
    const unsigned long long value = size == 8   ? (unsigned long long)CHOOSE_FROM(doubles) << 32
                                     : size == 4 ? chooseValue()
                                                 : CHOOSE_FROM(shortValues);
    put(item, 2);
    for (size_t i = 0; i < count; i++) {
        put(i < firstZero ? value : 0, size);
    }
}

static void putNextPart(void) {
    const unsigned transaction = chooseId(0, 3);
    const unsigned latest = getDpLptPartSeqNmbItem((int)(transaction % LPT_N_BUF));
    put(transaction, 2);
    put(rarely(16) ? chooseId(1, 9) : latest + 1 + serialNumber(), 2);
}

static void putBytes(void) {
    const unsigned length = rarely(4) ? NEARLY_FULL - 20 + choose(64) : choose(256);
    for (unsigned i = 0; i < length; i++) {
        put(i, 1);
    }
}

/* A selector, and the fields that it selects. */
static void putVariant(const char* const* variants, unsigned count) {
    const unsigned variant = rarely(32) ? choose(256) : choose(count);
    put(variant, 1);
    putFields(variants[variant % count]);
}

static void putField(char field) {
    static const char* const windows[] = {"", "tt", "t", "t"};
    static const char* const criteria[] = {"v00vn", "vnvn", "vnvnr"};
    /* clang-format off */
    switch (field) {
        case '*': putBytes(); break;
        case '0': put(0, 1); break;
        case 'a': put(rarely(16) ? chooseAny(2) : HOST_APID, 2); break;      /* APID */
        case 'b': put(chooseId(0, 1), 1); break;                             /* flag */
        case 'e': put(chooseEvent(), 2); break;
        case 'f': put(chooseId(1, MON_N_FMON), 1); break;                    /* functional monitor */
        case 'g': put(rarely(4) ? chooseId(1, SCD_N_GROUP) : 1, 1); break;
        case 'i': put(chooseItem(), 2); break;
        case 'j': put(chooseMonitoredItem(), 2); break;
        case 'm': put(chooseId(1, MON_N_PMON), 2); break;                    /* parameter monitor */
        case 'n': put(rarely(4) ? 0 : chooseEvent(), 2); break;              /* an event, or none */
        case 'o': put(chooseOffset(), 6); break;
        case 'p': put(rarely(4) ? chooseId(0, 20) : 1, 2); break;            /* period */
        case 'r': put(rarely(4) ? chooseId(1, HK_MAX_REP) : 1, 1); break;    /* repetitions */
        case 's': put(chooseId(1, HK_MAX_SID), 2); break;
        case 't': putTime(); break;
        case 'u': put(chooseId(1, SCD_N_SUB_TBS), 1); break;
        case 'v': put(chooseValue(), 4); break;
        case 'x': put(chooseId(0, 3), 2); break;                             /* transaction */
        case 'A': put(chooseApplication(PEER + choose(2)), 2); break;
        case 'C': putVariant(criteria, COUNT_OF(criteria)); break;
        case 'D': putFields(rarely(2) ? "[i][r[i]]" : "[i]0"); break;        /* report structure */
        case 'F': put(rarely(16) ? chooseId(1, 9) : 1, 2); break;            /* first part */
        case 'I':                                                            /* activity id */
            put(chooseApplication(GROUND), 2);
            putField('a');
            put(chooseId(1, SCD_N_TBA), 2);
            break;
        case 'N': putNextPart(); break;
        case 'R': putCommand(); break;
        case 'S': putSetting(); break;
        case 'V': putFields(rarely(4) ? "ivv" : "0000000000"); break;        /* validity */
        case 'W': putVariant(windows, COUNT_OF(windows)); break;
        default: fail(HERE, "a template has only known fields");
    }
    /* clang-format on */
}

/* Either a few entries that have nothing in common, or a series of any length. */
static void putList(const char* list) {
    static const unsigned char counts[] = {1, 1, 1, 2, 2, 3, 0, 1};
    const size_t countAt = out->length;
    unsigned count = 0;

    put(0, countSizeOf(list));
    if (rarely(4)) {
        Series series = startSeries(rarely(4) ? choose(256) : choose(20));
        while (continueSeries(&series)) {
            if (out->length < NEARLY_FULL) {
                putFields(list + 1);
                count++;
            } else {
                series.count = 0;
            }
        }
    } else {
        for (const unsigned wanted = CHOOSE_FROM(counts); count < wanted; count++) {
            putFields(list + 1);
        }
    }
    patch(countAt, count, countSizeOf(list));
}

static void putFields(const char* fields) {
    for (; !endsFields(*fields); fields++) {
        if (opensList(*fields)) {
            putList(fields);
            fields = endOf(fields);
        } else {
            putField(*fields);
        }
    }
}

/* Changes a byte of the packet at `start`, shortens it or lengthens it. */
static void damage(size_t start) {
    const unsigned how = choose(4), place = chooseAny(2), byte = choose(256);
    if (out->length == start) {
        return;
    }
    if (how == 0) {
        put(byte, 1);
    } else if (how == 1) {
        out->length -= 1 + place % (out->length - start);
    } else {
        patch(start + place % (out->length - start), byte, 1);
    }
}

static void putCommand(void) {
    const Template* template = nesting < DEEPEST_NESTING ? &CHOOSE_FROM(templates) : templates;
    const size_t start = out->length;

    put(0x1800 | (chooseApplication(HOST) & 0x7F) << 4, 2);
    put(0xC000 | chooseId(1, SCD_N_TBA), 2);
    put(0, 2);
    put(0x20 | (ACK_ALL - choose(16)), 1);
    put(template->type, 1);
    put(template->subtype, 1);
    put(chooseApplication(GROUND), 2);

    nesting++;
    putFields(template->fields);
    nesting--;

    while (rarely(16)) {
        damage(start);
    }
    patch(start + 4, out->length + CRC_SIZE - start - 7, 2);
    put(crcOf(out->bytes + start, out->length - start), CRC_SIZE);
    if (rarely(64)) {
        damage(start);
    }
}

void composeCommand(Wire* wire) {
    out = wire;
    out->length = 0;
    putCommand();
}
