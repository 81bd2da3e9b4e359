/* The commands that cost most when the tables are full, each with as long a list as fits. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "ground.h"

typedef struct {
    const char* name; /* NULL ends the list */
    unsigned char type, subtype;
    /* Writes the data, and makes whatever room the command needs in the tables. */
    void (*compose)(Command* command);
    /* The kind of report that shows that it has done its work. */
    unsigned char replyType, replySubtype;
    int hasRejections;
} CostlyCommand;

extern const CostlyCommand costlyCommands[];

#endif
