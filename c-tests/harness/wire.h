/* The tests' own PUS-C encoder, which shares no code with the library. */
#ifndef WIRE_H
#define WIRE_H

#include <stdarg.h>
#include <stddef.h>

enum { WIRE_MAX = 2048, TC_HEADER = 11, TM_HEADER = 19, CRC_SIZE = 2 };

/* Acknowledge flags. */
enum { ACK_NONE = 0, ACK_ACCEPT = 1, ACK_START = 2, ACK_PROGRESS = 4, ACK_END = 8, ACK_ALL = 15 };

typedef struct {
    size_t length;
    unsigned char bytes[WIRE_MAX];
} Wire;

/*
 * Appends the bytes that `format` gives: pairs of hex digits, spaces between them, and
 *   %1 %2 %4  an unsigned, big-endian in that many bytes
 *   %f %d     a double, as an IEEE 754 single or double
 *   %t        a time: unsigned seconds, then an unsigned fraction
 *   %w        the bytes of a const Wire*
 */
void append(Wire* wire, const char* format, ...);
void appendList(Wire* wire, const char* format, va_list arguments);

/* Makes `wire` a whole command, or a whole report, whose data `format` gives. */
void makeCommand(Wire* wire, unsigned source, unsigned destination, unsigned count, unsigned acks,
                 unsigned type, unsigned subtype, const char* format, ...);
void makeReport(Wire* wire, unsigned source, unsigned destination, unsigned count, unsigned type,
                unsigned subtype, const char* format, ...);

/* Gives a changed packet the right CRC again. */
void mendCrc(Wire* wire);

unsigned crcOf(const unsigned char* bytes, size_t length);

/* The big-endian number in `size` bytes. */
unsigned numberAt(const unsigned char* bytes, size_t size);

#endif
