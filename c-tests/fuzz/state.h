/* Checks that a rejected command changes nothing. */
#ifndef STATE_H
#define STATE_H

#include "harness/wire.h"

/*
 * Ends every shortage, lets pending work finish with the clock stopped, and sends the packet alone.
 * If it is rejected, every definition, item, buffer and pool must be as it was.
 */
void sendAndCompare(const Wire* packet);

/* How many rejections have been compared. */
extern unsigned comparisonCount;

#endif
