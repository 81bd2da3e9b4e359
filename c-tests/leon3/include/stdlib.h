#ifndef BOARD_STDLIB_H
#define BOARD_STDLIB_H

#include <stddef.h>

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1

__attribute__((noreturn)) void exit(int status);
__attribute__((noreturn)) void abort(void);

void* malloc(size_t size);
void free(void* memory);

int atoi(const char* text);
long atol(const char* text);

#endif
