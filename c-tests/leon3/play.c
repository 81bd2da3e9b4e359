/* The satellite on the board: plays the script of the input, and prints as `satellite --hex` does.
 */
#include <stdio.h>
#include <stdlib.h>

#include "mission.h"
#include "script.h"

static CrFwBool_t printPacket(const unsigned char* packet, size_t length, void* context) {
    (void)context;
    for (size_t i = 0; i < length; i++) {
        printf("%02x", packet[i]);
    }
    putchar('\n');
    return 1;
}

static int play(Script* script) {
    scriptOpen(script, NULL);
    for (int next = getchar(); next != EOF; next = getchar()) {
        const unsigned char byte = (unsigned char)next;
        if (!scriptFeed(script, &byte, 1)) {
            return 0;
        }
    }
    return scriptClose(script);
}

int main(void) {
    static Script script;
    if (missionStart(printPacket, NULL, NULL) != crStatusOk) {
        puts("the mission did not start");
        return EXIT_FAILURE;
    }
    if (!play(&script)) {
        printf("line %lu: %s\n", script.line, script.fault);
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
