#include "script.h"

#include <string.h>

#include "mission.h"

#define KEYWORD "tick"
#define MAX_CYCLES 0xFFFFFFFFul

static const char NOT_A_LINE[] = "expected a packet in hex, 'tick [N]' or a # comment";
static const char NOT_A_DIGIT[] = "expected a hex digit";
static const char HALF_A_BYTE[] = "odd number of hex digits: each byte needs two";
static const char NOT_A_COUNT[] = "'tick' takes one whole decimal number of cycles, or none";
static const char COUNT_TOO_LARGE[] = "'tick' runs at most 4294967295 cycles";

/* With the no-break spaces of text that was copied from a document. */
static int isSpace(Character c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\v' || c == 0xA0 || c == 0x202F;
}

/* A byte-order mark, also where files were joined; a zero-width space; the end mark of DOS. */
static int isInvisible(Character c) {
    return c == 0xFEFF || c == 0x200B || c == 0x1A;
}

static Character lowerCase(Character c) {
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

/* The value of a hex digit, or -1. */
static int hexValue(Character c) {
    const Character lower = lowerCase(c);
    if (lower >= '0' && lower <= '9') {
        return (int)(lower - '0');
    }
    return lower >= 'a' && lower <= 'f' ? (int)(lower - 'a') + 10 : -1;
}

/* Each function from here to readCharacter returns the fault that it finds, or NULL. */

/* Bytes do not run on over a space, or "0x1 0x2" would pass for 0x12. */
static const char* endDigits(const Script* script) {
    return script->needsDigit ? NOT_A_DIGIT : script->isHalfByte ? HALF_A_BYTE : NULL;
}

static const char* readPacket(Script* script, Character c) {
    const int digit = hexValue(c);
    if (isSpace(c) || c == ',') {
        return endDigits(script);
    }
    if (lowerCase(c) == 'x' && script->isHalfByte && script->highDigit == 0) {
        script->isHalfByte = 0;
        script->needsDigit = 1;
        return NULL;
    }
    if (digit < 0) {
        return NOT_A_DIGIT;
    }

    if (!script->isHalfByte) {
        script->highDigit = (unsigned char)digit;
    } else if (script->length < sizeof script->packet) {
        script->packet[script->length++] = (unsigned char)(script->highDigit << 4 | digit);
    }
    script->isHalfByte = !script->isHalfByte;
    script->needsDigit = 0;
    return NULL;
}

static const char* readKeyword(Script* script, Character c) {
    if (lowerCase(c) != (Character)KEYWORD[script->keywordLength]) {
        return NOT_A_LINE;
    }
    if (++script->keywordLength == strlen(KEYWORD)) {
        script->place = AFTER_KEYWORD;
        script->cycles = 1;
    }
    return NULL;
}

static const char* readCount(Script* script, Character c) {
    if (isSpace(c)) {
        script->place = script->place == AFTER_KEYWORD ? AFTER_KEYWORD : AFTER_COUNT;
        return NULL;
    }
    if (c < '0' || c > '9' || script->place == AFTER_COUNT) {
        return NOT_A_COUNT;
    }

    const unsigned long digit = c - '0';
    const unsigned long tens = script->place == IN_COUNT ? script->cycles : 0;
    if (tens > (MAX_CYCLES - digit) / 10) {
        return COUNT_TOO_LARGE;
    }
    script->cycles = tens * 10 + digit;
    script->place = IN_COUNT;
    return NULL;
}

static const char* readStart(Script* script, Character c) {
    if (isSpace(c)) {
        return NULL;
    }
    script->place = hexValue(c) >= 0 ? IN_PACKET : IN_KEYWORD;
    return script->place == IN_PACKET ? readPacket(script, c) : readKeyword(script, c);
}

/* At a comment, or at the end of the line: what came before must be whole. */
static const char* endStatement(const Script* script) {
    return script->place == IN_KEYWORD ? NOT_A_LINE : endDigits(script);
}

static const char* endLine(Script* script) {
    const char* const fault = endStatement(script);
    if (fault != NULL) {
        return fault;
    }
    if (script->place == AT_NARRATION || script->place == IN_NARRATION) {
        script->narrator('\n');
    }
    if (script->length > 0) {
        missionUplink(script->packet, script->length);
    }
    for (; script->cycles > 0; script->cycles--) {
        missionCycle();
    }
    script->place = AT_START;
    script->length = script->keywordLength = script->column = 0;
    script->line++;
    return NULL;
}

static const char* readCharacter(Script* script, Character c) {
    if (c == '\n') {
        return endLine(script);
    }
    if (c == '#' && script->place < AT_COMMENT) {
        const char* const fault = endStatement(script);
        script->place = AT_COMMENT;
        return fault;
    }
    switch (script->place) {
    case AT_START:
        return readStart(script, c);
    case IN_PACKET:
        return readPacket(script, c);
    case IN_KEYWORD:
        return readKeyword(script, c);
    case AFTER_KEYWORD:
    case IN_COUNT:
    case AFTER_COUNT:
        return readCount(script, c);
    case AT_COMMENT:
        script->place = c == '>' && script->narrator != NULL ? AT_NARRATION : IN_COMMENT;
        break;
    case AT_NARRATION:
        script->place = IN_NARRATION;
        if (c != ' ') {
            script->narrator(c);
        }
        break;
    case IN_NARRATION:
        script->narrator(c);
        break;
    case IN_COMMENT:
        break;
    }
    return NULL;
}

/* Reads LF, CR and CRLF alike, and nothing after a fault. */
static void takeCharacter(Character c, void* context) {
    Script* const script = context;
    const int completesReturn = c == '\n' && script->followsReturn;
    script->followsReturn = c == '\r';
    if (script->fault == NULL && !completesReturn && !isInvisible(c)) {
        script->column++;
        script->culprit = c == '\r' ? '\n' : c;
        script->fault = readCharacter(script, script->culprit);
    }
}

void scriptOpen(Script* script, Narrator narrator) {
    memset(script, 0, sizeof *script);
    script->line = 1;
    script->narrator = narrator;
    script->decoder.take = takeCharacter;
    script->decoder.context = script;
}

int scriptFeed(Script* script, const unsigned char* bytes, size_t size) {
    for (size_t i = 0; i < size && script->fault == NULL; i++) {
        textDecode(&script->decoder, bytes[i]);
    }
    return script->fault == NULL;
}

int scriptClose(Script* script) {
    textFinish(&script->decoder);
    takeCharacter('\r', script);
    if (script->fault != NULL) {
        return 0;
    }
    missionCycle();
    return 1;
}
