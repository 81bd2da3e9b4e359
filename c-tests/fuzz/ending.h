/* The checks at the end of a run. */
#ifndef ENDING_H
#define ENDING_H

/*
 * Deletes everything by command. Every pool must then be empty, a ping must be answered, and every
 * table must take its full capacity again. Nothing can be run afterwards.
 */
void checkEnding(void);

#endif
