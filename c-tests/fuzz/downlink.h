/* Checks every packet that the library sends: its header, its counts, its CRC and its layout. */
#ifndef DOWNLINK_H
#define DOWNLINK_H

#include <stddef.h>

/* `link` is an index into `links`. */
void checkPacket(unsigned link, const unsigned char* bytes, size_t length);

/* How many reports of a kind the links have taken. */
unsigned reportCount(unsigned type, unsigned subtype);

/* After a reset of the framework, every count starts at 1 again. */
void expectFirstCounts(void);

/* If set, it is given each report's data, once that has been checked. */
extern void (*reportListener)(unsigned type, unsigned subtype, const unsigned char* data,
                              size_t length);

#endif
