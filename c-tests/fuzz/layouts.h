/* The layout of every report's data, written from the wire format. */
#ifndef LAYOUTS_H
#define LAYOUTS_H

#include <stddef.h>

/* Whether the library has such a report, and the data has its fields, in range, and no more. */
int hasLayout(unsigned type, unsigned subtype, const unsigned char* data, size_t length);

/* The same as a table, for a test that wants to see every kind. */
typedef struct {
    unsigned char type, subtype;
    const char* fields;
} ReportLayout;

extern const ReportLayout reportLayouts[];
extern const size_t reportLayoutCount;

#endif
