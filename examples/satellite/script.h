/*
 * Plays a script to the mission. A line is a packet in hex, `tick [N]` to run N cycles, or blank,
 * and may end in a # comment. It takes effect when its end is read, and not at all if it is faulty.
 *
 * To play a script that is in memory, after missionStart:
 *
 *     static Script script;
 *     scriptOpen(&script, NULL);
 *     if (!scriptFeed(&script, bytes, size) || !scriptClose(&script)) {
 *         ... script.fault, script.line and script.column say what is wrong ...
 *     }
 */
#ifndef SCRIPT_H
#define SCRIPT_H

#include <stddef.h>

#include "text.h"

/* Far more than a length field can claim. A longer line is cut, and refused all the same. */
enum { SCRIPT_MAX_PACKET = 256 * 1024 };

/* Is given the text of each comment that starts with #>, and then '\n'. */
typedef void (*Narrator)(Character character);

/* Where in a line the reader is. Everything from AT_COMMENT on is inside a comment. */
typedef enum {
    AT_START,
    IN_PACKET,
    IN_KEYWORD,
    AFTER_KEYWORD,
    IN_COUNT,
    AFTER_COUNT,
    AT_COMMENT,
    IN_COMMENT,
    AT_NARRATION,
    IN_NARRATION
} ScriptPlace;

typedef struct {
    /* Once the script has stopped: why, where (from 1), and at which character, or '\n'. */
    const char* fault;
    unsigned long line;
    unsigned long column;
    Character culprit;

    Narrator narrator;
    TextDecoder decoder;
    int followsReturn;
    ScriptPlace place;
    size_t keywordLength;
    unsigned long cycles;
    int needsDigit; /* after 0x */
    int isHalfByte;
    unsigned char highDigit;
    size_t length;
    unsigned char packet[SCRIPT_MAX_PACKET];
} Script;

/* `narrator` may be NULL. */
void scriptOpen(Script* script, Narrator narrator);

/* Plays the next bytes, which may end anywhere. Returns 0 once a line could not be read. */
int scriptFeed(Script* script, const unsigned char* bytes, size_t size);

/* Ends the last line and runs one more cycle. Returns 0 if a line could not be read. */
int scriptClose(Script* script);

#endif
