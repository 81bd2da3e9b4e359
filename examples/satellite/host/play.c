/* Script mode: from a file, a pipe or a terminal to standard output. */
#define _POSIX_C_SOURCE 200809L

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../script.h"
#include "host.h"
#include "print.h"

static Script script;

/* Writes a character as UTF-8. */
static void narrate(Character c) {
    static const unsigned char leadingBits[] = {0x00, 0xC0, 0xE0, 0xF0};
    int following = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);
    putchar((int)(leadingBits[following] | c >> 6 * following));
    while (following-- > 0) {
        putchar((int)(0x80 | (c >> 6 * following & 0x3F)));
    }
}

static int reportFault(const char* name) {
    const Character c = script.culprit;
    fflush(stdout);
    fprintf(stderr, "satellite: %s: line %lu, column %lu: %s; found ", name, script.line,
            script.column, script.fault);
    if (c == '\n') {
        fputs("the end of the line\n", stderr);
    } else if (c == BAD_CHARACTER || c == 0) {
        fputs("bytes that are no UTF-8 or UTF-16 text\n", stderr);
    } else if (c >= ' ' && c <= '~') {
        fprintf(stderr, "'%c'\n", (int)c);
    } else {
        fprintf(stderr, "U+%04lX\n", c);
    }
    return EXIT_BAD_INPUT;
}

static int reportUnreadable(const char* name) {
    fprintf(stderr, "satellite: cannot read %s: %s\n", name, strerror(errno));
    return EXIT_BAD_INPUT;
}

/* Plays whatever has come and flushes the replies, so that the writer may wait for them. */
static int play(int file, const char* name) {
    unsigned char bytes[4096];
    ssize_t size;
    do {
        size = read(file, bytes, sizeof bytes);
        if (size < 0) {
            return reportUnreadable(name);
        }
        if (!(size > 0 ? scriptFeed(&script, bytes, (size_t)size) : scriptClose(&script))) {
            return reportFault(name);
        }
        if (fflush(stdout) != 0 || ferror(stdout)) {
            perror("satellite: cannot write the output");
            return EXIT_SYSTEM_FAULT;
        }
    } while (size > 0);
    return EXIT_DONE;
}

int playScript(const char* path, int isHex) {
    const CrFwStatus_t status = missionStart(isHex ? printHex : printReadable, printError, NULL);
    if (status != crStatusOk) {
        fprintf(stderr, "satellite: the mission did not start: status %d\n", (int)status);
        return EXIT_SYSTEM_FAULT;
    }
    scriptOpen(&script, isHex ? NULL : narrate);
    if (path == NULL) {
        return play(STDIN_FILENO, "standard input");
    }

    const int file = open(path, O_RDONLY);
    if (file < 0) {
        return reportUnreadable(path);
    }
    const int exitStatus = play(file, path);
    close(file);
    return exitStatus;
}
