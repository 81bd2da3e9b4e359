/* Both output streams go to the UART. The input is the file given to `run --input`. */
#ifndef BOARD_STDIO_H
#define BOARD_STDIO_H

#include <stdarg.h>
#include <stddef.h>

typedef struct Stream FILE;
#define stdout ((FILE*)1)
#define stderr ((FILE*)2)
#define EOF (-1)

int getchar(void);
int putchar(int character);
int puts(const char* text);
int fputs(const char* text, FILE* stream);

/* These know %c %s %d %u %x and %%, a width with or without 0, and the lengths l, ll and z. */
__attribute__((format(printf, 1, 2))) int printf(const char* format, ...);
__attribute__((format(printf, 2, 3))) int fprintf(FILE* stream, const char* format, ...);
int vprintf(const char* format, va_list arguments);

#endif
