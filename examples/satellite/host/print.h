/* Ground's view of the mission, as callbacks for missionStart. They ignore `context`. */
#ifndef PRINT_H
#define PRINT_H

#include "../mission.h"

/* Prints a packet as one line of hex. */
CrFwBool_t printHex(const unsigned char* packet, size_t length, void* context);

/* Prints a packet with its time, its kind's name and its decoded fields. */
CrFwBool_t printReadable(const unsigned char* packet, size_t length, void* context);

/* Prints an error report to standard error. */
void printError(const CrFwErrReport_t* report, void* context);

#endif
