/* The part of the C library that prints and reads text. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int strcmp(const char* left, const char* right) {
    while (*left != '\0' && *left == *right) {
        left++;
        right++;
    }
    return (unsigned char)*left - (unsigned char)*right;
}

static int isDigit(char character) {
    return character >= '0' && character <= '9';
}

long atol(const char* text) {
    const long sign = *text == '-' ? -1 : 1;
    long value = 0;
    for (text += sign < 0; isDigit(*text); text++) {
        value = value * 10 + sign * (*text - '0');
    }
    return value;
}

int atoi(const char* text) {
    return (int)atol(text);
}

/* Each of the helpers gives the number of characters that it printed. */
static int putText(const char* text, int width, char padding) {
    int count = 0;
    for (const int length = (int)strlen(text); length + count < width; count++) {
        putchar(padding);
    }
    for (; *text != '\0'; text++, count++) {
        putchar(*text);
    }
    return count;
}

static int putNumber(unsigned long long magnitude, int isNegative, unsigned base, int width,
                     char padding) {
    char digits[24];
    char* first = digits + sizeof digits;

    *--first = '\0';
    do {
        *--first = "0123456789abcdef"[magnitude % base];
        magnitude /= base;
    } while (magnitude != 0);
    if (isNegative && padding == '0') {
        putchar('-');
        return 1 + putText(first, width - 1, padding);
    }
    if (isNegative) {
        *--first = '-';
    }
    return putText(first, width, padding);
}

int vprintf(const char* format, va_list arguments) {
    int count = 0;
    for (; *format != '\0'; format++) {
        if (*format != '%' || *++format == '%') {
            putchar(*format);
            count++;
            continue;
        }
        const char padding = *format == '0' ? '0' : ' ';
        const int width = atoi(format);
        while (isDigit(*format)) {
            format++;
        }
        /* long and size_t are as wide as int. */
        const int isWide = format[0] == 'l' && format[1] == 'l';
        while (*format == 'l' || *format == 'z') {
            format++;
        }

        if (*format == 's') {
            count += putText(va_arg(arguments, const char*), width, ' ');
        } else if (*format == 'c') {
            const char text[] = {(char)va_arg(arguments, int), '\0'};
            count += putText(text, width, ' ');
        } else if (*format == 'd') {
            const long long value = isWide ? va_arg(arguments, long long) : va_arg(arguments, int);
            const unsigned long long bits = (unsigned long long)value;
            count += putNumber(value < 0 ? 0 - bits : bits, value < 0, 10, width, padding);
        } else if (*format == 'u' || *format == 'x') {
            const unsigned long long value =
                isWide ? va_arg(arguments, unsigned long long) : va_arg(arguments, unsigned);
            count += putNumber(value, 0, *format == 'x' ? 16 : 10, width, padding);
        } else {
            puts("\nthis board's printf lacks that conversion");
            abort();
        }
    }
    return count;
}

int printf(const char* format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int count = vprintf(format, arguments);
    va_end(arguments);
    return count;
}

int fprintf(FILE* stream, const char* format, ...) {
    va_list arguments;
    (void)stream;
    va_start(arguments, format);
    const int count = vprintf(format, arguments);
    va_end(arguments);
    return count;
}

int fputs(const char* text, FILE* stream) {
    (void)stream;
    return putText(text, 0, ' ');
}

int puts(const char* text) {
    return putText(text, 0, ' ') + putText("\n", 0, ' ');
}
