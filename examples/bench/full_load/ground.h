/* The other end of the link: it composes commands, and counts the reports by kind. */
#ifndef GROUND_H
#define GROUND_H

#include <cordet.h>

enum {
    COMMAND_ROOM = CR_FW_MAX_PCKT_LENGTH - CR_FW_TC_HEADER_LENGTH - CR_FW_PCKT_TRAILER_LENGTH,
    SEQUENCE_COUNT = 1 /* of every command, so that one request id names all the activities */
};

typedef struct {
    size_t length;
    unsigned char bytes[CR_FW_MAX_PCKT_LENGTH];
} Command;

/* Starts a command that asks for the reports of its acceptance and its completion. */
void begin(Command* command, unsigned type, unsigned subtype);
/* Appends a big-endian number of `size` bytes. */
void put(Command* command, unsigned number, size_t size);
void putCommand(Command* command, const Command* inner);
/* Appends a count of 16 bits: that of the entries of `size` bytes which still fit. Gives it. */
unsigned putFullCount(Command* command, size_t size);
/* Adds the length and the CRC. */
void finish(Command* command);

CrFwStatus_t connectGround(void);
void uplink(const Command* command);

/* The reports of a kind since the last `forgetReports`. */
unsigned received(unsigned type, unsigned subtype);
void forgetReports(void);

/* Ends the program with status 1, and says where, unless the condition holds. */
#define REQUIRE(condition) ((condition) ? (void)0 : giveUp(__FILE__, __LINE__))
#define TRY(call) REQUIRE((call) == crStatusOk)
void giveUp(const char* file, int line);

#endif
