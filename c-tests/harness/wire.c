#include "wire.h"

#include <string.h>

#include "check.h"

unsigned crcOf(const unsigned char* bytes, size_t length) {
    unsigned crc = 0xFFFF;
    for (size_t i = 0; i < length; i++) {
        crc ^= (unsigned)bytes[i] << 8;
        for (int bit = 0; bit < 8; bit++) {
            crc = (crc & 0x8000 ? crc << 1 ^ 0x1021 : crc << 1) & 0xFFFF;
        }
    }
    return crc;
}

unsigned numberAt(const unsigned char* bytes, size_t size) {
    unsigned number = 0;
    for (size_t i = 0; i < size; i++) {
        number = number << 8 | bytes[i];
    }
    return number;
}

static void put(Wire* wire, unsigned long long number, size_t size) {
    CHECK(wire->length + size <= WIRE_MAX);
    while (size-- > 0) {
        wire->bytes[wire->length++] = (unsigned char)(number >> 8 * size);
    }
}

static unsigned digit(char c) {
    CHECK((c >= '0' && c <= '9') || (c >= 'a' && c <= 'f'));
    return (unsigned)(c <= '9' ? c - '0' : c - 'a' + 10);
}

static void putSingle(Wire* wire, float value) {
    unsigned bits;
    memcpy(&bits, &value, sizeof bits);
    put(wire, bits, sizeof bits);
}

static void putDouble(Wire* wire, double value) {
    unsigned long long bits;
    memcpy(&bits, &value, sizeof bits);
    put(wire, bits, sizeof bits);
}

static void putWire(Wire* wire, const Wire* part) {
    for (size_t i = 0; i < part->length; i++) {
        put(wire, part->bytes[i], 1);
    }
}

void appendList(Wire* wire, const char* format, va_list arguments) {
    for (; *format != '\0'; format += *format == ' ' ? 1 : 2) {
        if (*format == ' ') {
            continue;
        }
        if (*format != '%') {
            put(wire, digit(format[0]) << 4 | digit(format[1]), 1);
        } else if (format[1] == 'f') {
            putSingle(wire, (float)va_arg(arguments, double));
        } else if (format[1] == 'd') {
            putDouble(wire, va_arg(arguments, double));
        } else if (format[1] == 'w') {
            putWire(wire, va_arg(arguments, const Wire*));
        } else if (format[1] == 't') {
            put(wire, va_arg(arguments, unsigned), 4);
            put(wire, va_arg(arguments, unsigned), 2);
        } else {
            put(wire, va_arg(arguments, unsigned), digit(format[1]));
        }
    }
}

void append(Wire* wire, const char* format, ...) {
    va_list arguments;
    va_start(arguments, format);
    appendList(wire, format, arguments);
    va_end(arguments);
}

void mendCrc(Wire* wire) {
    wire->length -= CRC_SIZE;
    put(wire, crcOf(wire->bytes, wire->length), CRC_SIZE);
}

/* Adds the data and the CRC to a header, and fills in its length field. */
static void finish(Wire* wire, const char* format, va_list arguments) {
    appendList(wire, format, arguments);
    put(wire, 0, CRC_SIZE);
    wire->bytes[4] = (unsigned char)((wire->length - 7) >> 8);
    wire->bytes[5] = (unsigned char)(wire->length - 7);
    mendCrc(wire);
}

void makeCommand(Wire* wire, unsigned source, unsigned destination, unsigned count, unsigned acks,
                 unsigned type, unsigned subtype, const char* format, ...) {
    va_list arguments;
    wire->length = 0;
    append(wire, "%2 %2 0000 %1 %1 %1 %2", 0x1800 | destination << 4, 0xC000 | (count & 0x3FFF),
           0x20 | acks, type, subtype, source);
    va_start(arguments, format);
    finish(wire, format, arguments);
    va_end(arguments);
}

void makeReport(Wire* wire, unsigned source, unsigned destination, unsigned count, unsigned type,
                unsigned subtype, const char* format, ...) {
    va_list arguments;
    wire->length = 0;
    append(wire, "%2 %2 0000 20 %1 %1 0000 %2 %t", 0x0800 | source << 4, 0xC000 | (count & 0x3FFF),
           type, subtype, destination, 0, 0);
    va_start(arguments, format);
    finish(wire, format, arguments);
    va_end(arguments);
}
