#ifndef BOARD_STRING_H
#define BOARD_STRING_H

#include <stddef.h>

/* These five are among Rust's compiler routines, which stand in for libgcc on this board. */
void* memcpy(void* to, const void* from, size_t size);
void* memmove(void* to, const void* from, size_t size);
void* memset(void* to, int byte, size_t size);
int memcmp(const void* left, const void* right, size_t size);
size_t strlen(const char* text);

int strcmp(const char* left, const char* right);

#endif
