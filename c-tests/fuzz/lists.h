/* The lists in a string of fields: [...] follows a count of one byte, and {...} one of two. */
#ifndef LISTS_H
#define LISTS_H

#include <stddef.h>

static inline int opensList(char field) {
    return field == '[' || field == '{';
}

static inline int endsFields(char field) {
    return field == ']' || field == '}' || field == '\0';
}

static inline size_t countSizeOf(const char* list) {
    return *list == '[' ? 1 : 2;
}

/* The bracket that closes a list. */
static inline const char* endOf(const char* list) {
    for (list++; !endsFields(*list); list++) {
        if (opensList(*list)) {
            list = endOf(list);
        }
    }
    return list;
}

#endif
