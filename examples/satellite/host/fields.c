#include "fields.h"

#include <stdio.h>
#include <string.h>

#include "../mission.h"
#include "names.h"

enum { SHOWN_BYTES = 16, PRIMARY_HEADER_SIZE = 6 };

Fields takeBytes(Fields* fields, size_t size) {
    const Fields taken = {fields->next, size < fields->left ? size : fields->left};
    fields->next += taken.left;
    fields->left -= taken.left;
    return taken;
}

static unsigned long long takeLong(Fields* fields, size_t size) {
    const Fields taken = takeBytes(fields, size);
    unsigned long long number = 0;
    for (size_t i = 0; i < size && taken.left == size; i++) {
        number = number << 8 | taken.next[i];
    }
    return number;
}

unsigned take(Fields* fields, size_t size) {
    return (unsigned)takeLong(fields, size);
}

unsigned peek(const Fields* fields, size_t size) {
    Fields ahead = *fields;
    return take(&ahead, size);
}

void printName(const char* name, unsigned number) {
    if (name != NULL) {
        fputs(name, stdout);
    } else {
        printf("%u", number);
    }
}

void printNewLine(void) {
    printf("\n%25s", "");
}

void showNumber(Fields* fields, const char* label, size_t size) {
    printf("%s%u", label, take(fields, size));
}

void showEnabled(Fields* fields) {
    fputs(take(fields, 1) != 0 ? " enabled" : " disabled", stdout);
}

void showTime(Fields* fields) {
    printf("%.3f", (double)takeLong(fields, 6) / 65536);
}

void showEvent(Fields* fields) {
    const unsigned event = take(fields, 2);
    printName(eventName(event), event);
}

void showCommand(Fields* fields) {
    Fields header = takeBytes(fields, PRIMARY_HEADER_SIZE);
    takeBytes(&header, 2);
    const unsigned count = take(&header, 2) & 0x3FFF;
    Fields body = takeBytes(fields, take(&header, 2) + 1);
    takeBytes(&body, 1);
    showNumber(&body, "TC(", 1);
    showNumber(&body, ",", 1);
    printf(") #%u", count);
}

unsigned showItem(Fields* fields) {
    const unsigned item = take(fields, 2);
    printName(itemName(item), item);
    return item;
}

static void showReal(Fields* fields, size_t size) {
    if (size == sizeof(float)) {
        const CrFwGenericParVal_t value = {.uintVal = take(fields, size)};
        printf("%g", value.floatVal);
    } else {
        const unsigned long long bits = takeLong(fields, size);
        double value;
        memcpy(&value, &bits, sizeof value);
        printf("%.14g", value);
    }
}

static void showElement(Fields* fields, unsigned item, size_t size) {
    const CrPsDpItemSignedness_t form = getDpItemSignedness((CrPsParId_t)item);
    if (form == crDpTypeReal) {
        showReal(fields, size);
        return;
    }
    const unsigned long long bits = takeLong(fields, size);
    const unsigned long long signBit = 1ull << (8 * size - 1);
    if (form == crDpTypeSigned && bits >= signBit) {
        printf("-%llu", 2 * signBit - bits);
    } else if (item == ITEM_MODE) {
        printName(modeName((unsigned)bits), (unsigned)bits);
    } else {
        printf("%llu", bits);
    }
}

/* These are of type CrFwBool_t, which is an int in memory and one byte in a packet. */
static int isFlag(unsigned item) {
    return item == DpIdisEnabled || item == DpIdisSubSchedEnabled || item == DpIdisTbsEnabled ||
           item == DpIdisGroupEnabled || item == DpIdisGroupInUse ||
           item == DpIdisEventActionEnabled;
}

static size_t sizeOfElement(unsigned item) {
    return isFlag(item) ? 1 : getDpSizeElem((CrPsParId_t)item);
}

static size_t countElements(unsigned item) {
    const size_t size = getDpSizeElem((CrPsParId_t)item);
    return size > 0 ? getDpSize((CrPsParId_t)item) / size : 0;
}

size_t sizeOfValue(unsigned item) {
    return countElements(item) * sizeOfElement(item);
}

void showValue(Fields* fields, unsigned item) {
    const size_t count = countElements(item);
    fputs(count == 1 ? "" : "[", stdout);
    for (size_t i = 0; i < count; i++) {
        fputs(i > 0 ? " " : "", stdout);
        showElement(fields, item, sizeOfElement(item));
    }
    fputs(count == 1 ? "" : "]", stdout);
}

void showWideValue(Fields* fields, unsigned item) {
    showElement(fields, item, 4);
}

void showLines(Fields* fields, size_t countSize, FieldPrinter showEntry) {
    const unsigned count = take(fields, countSize);
    printf("%u %s", count, count == 1 ? "entry" : "entries");
    for (unsigned i = 0; i < count && fields->left > 0; i++) {
        printNewLine();
        showEntry(fields);
    }
}

void showList(Fields* fields, size_t countSize, FieldPrinter showEntry) {
    const unsigned count = take(fields, countSize);
    fputs(count == 0 ? "none" : "", stdout);
    for (unsigned i = 0; i < count && fields->left > 0; i++) {
        fputs(i > 0 ? ", " : "", stdout);
        showEntry(fields);
    }
}

void showRest(Fields* fields) {
    const Fields rest = takeBytes(fields, fields->left);
    printf("%zu %s", rest.left, rest.left == 1 ? "byte " : rest.left > 0 ? "bytes " : "bytes");
    for (size_t i = 0; i < rest.left && i < SHOWN_BYTES; i++) {
        printf("%02x", rest.next[i]);
    }
    fputs(rest.left > SHOWN_BYTES ? "..." : "", stdout);
}
