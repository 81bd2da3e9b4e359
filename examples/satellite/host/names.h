/* The names of numbers. Each function gives NULL for a number that has none. */
#ifndef NAMES_H
#define NAMES_H

const char* failureName(unsigned code);
const char* eventName(unsigned event);
const char* itemName(unsigned item);
const char* modeName(unsigned mode);
const char* abortReasonName(unsigned reason);
const char* errorName(unsigned code);

#endif
