/* Checks that a rejected command changes nothing. */
#ifndef STATE_H
#define STATE_H

#include "harness/wire.h"

/*
 * Ends every shortage, lets pending work finish with the clock stopped, and sends the packet alone.
 * If it is rejected, every definition, item and buffer must be as it was, and no pool fuller.
 */
void sendAndCompare(const Wire* packet);

/* How many rejections have been compared. */
extern unsigned comparisonCount;

#endif
