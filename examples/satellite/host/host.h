/* The two ways to run the mission on a POSIX host. Each returns the program's exit status. */
#ifndef HOST_H
#define HOST_H

#include "../mission.h"

enum { EXIT_DONE = 0, EXIT_SYSTEM_FAULT = 1, EXIT_BAD_INPUT = 2 };

/* Plays the script at `path`, or with NULL standard input, in simulated time. */
int playScript(const char* path, int isHex);

/* Runs in real time on the loopback address, until SIGINT or SIGTERM. */
int serveUdp(unsigned short commandPort, unsigned short reportPort);

#endif
