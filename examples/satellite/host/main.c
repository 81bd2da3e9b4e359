/* The command line. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host.h"

static const char USAGE[] = "usage: satellite [--hex] [SCRIPT]\n"
                            "       satellite --udp TC_PORT TM_PORT\n";

static const char HELP[] =
    "\n"
    "Plays SCRIPT, or standard input, and prints each packet that is sent to ground.\n"
    "A line is a packet in hex, 'tick [N]' to run N cycles of 125 ms, or a # comment.\n"
    "The end of the input is one more tick. Error reports go to standard error.\n"
    "\n"
    "  --hex   print each packet as one line of hex, and nothing else\n"
    "  --udp   run in real time on 127.0.0.1, one packet in each datagram:\n"
    "          take commands on TC_PORT, and send reports to TM_PORT\n";

static int refuse(const char* cause, const char* argument) {
    fprintf(stderr, "satellite: %s", cause);
    if (argument != NULL) {
        fprintf(stderr, ": '%s'", argument);
    }
    fprintf(stderr, "\n%s", USAGE);
    return EXIT_BAD_INPUT;
}

/* 0 if the text is no port number. */
static unsigned short parsePort(const char* text) {
    const unsigned long port = strtoul(text, NULL, 10);
    const int isDecimal = text[strspn(text, "0123456789")] == '\0';
    return isDecimal && port <= 65535 ? (unsigned short)port : 0;
}

static int runUdp(char* const portNames[2]) {
    unsigned short ports[2];
    for (int i = 0; i < 2; i++) {
        ports[i] = parsePort(portNames[i]);
        if (ports[i] == 0) {
            return refuse("a port is a number from 1 to 65535", portNames[i]);
        }
    }
    if (ports[0] == ports[1]) {
        return refuse("TC_PORT and TM_PORT must differ", NULL);
    }
    return serveUdp(ports[0], ports[1]);
}

int main(int argc, char** argv) {
    const char* path = NULL;
    int isHex = 0;

    for (int i = 1; i < argc; i++) {
        const char* const argument = argv[i];
        if (strcmp(argument, "--help") == 0 || strcmp(argument, "-h") == 0) {
            printf("%s%s", USAGE, HELP);
            return EXIT_DONE;
        } else if (strcmp(argument, "--udp") == 0) {
            return i == 1 && argc == 4 ? runUdp(&argv[2])
                                       : refuse("--udp takes two ports and nothing else", NULL);
        } else if (strcmp(argument, "--hex") == 0) {
            isHex = 1;
        } else if (argument[0] == '-' && argument[1] != '\0') {
            return refuse("unknown option", argument);
        } else if (path != NULL) {
            return refuse("more than one script", argument);
        } else {
            path = argument;
        }
    }
    return playScript(path != NULL && strcmp(path, "-") == 0 ? NULL : path, isHex);
}
