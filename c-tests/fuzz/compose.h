/* Turns choices into commands of every service. */
#ifndef COMPOSE_H
#define COMPOSE_H

#include "harness/wire.h"

/* Mostly a well-formed command with plausible ids. Sometimes it is damaged, under a right CRC. */
void composeCommand(Wire* wire);

#endif
