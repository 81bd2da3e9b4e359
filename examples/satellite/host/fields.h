/* Reads and prints the fields of a packet, and never reads past its end. */
#ifndef FIELDS_H
#define FIELDS_H

#include <stddef.h>

/* The bytes that have not been read yet. A field that is not all there reads as 0. */
typedef struct {
    const unsigned char* next;
    size_t left;
} Fields;

typedef void (*FieldPrinter)(Fields* fields);

/* Takes a big-endian number of at most 4 bytes. */
unsigned take(Fields* fields, size_t size);

/* As take, but leaves the number to be taken again. */
unsigned peek(const Fields* fields, size_t size);

/* Takes `size` bytes, or as many as are left. */
Fields takeBytes(Fields* fields, size_t size);

/* Each of these takes one field and prints it. */
void showNumber(Fields* fields, const char* label, size_t size);
void showEnabled(Fields* fields);
void showTime(Fields* fields);
void showEvent(Fields* fields);
void showCommand(Fields* fields);

/* Takes an item's id, prints its name and returns the id. */
unsigned showItem(Fields* fields);

/* The bytes of an item's value in a packet; 0 if the item is unknown. */
size_t sizeOfValue(unsigned item);

/* Takes and prints all the elements of an item. Takes nothing if the item is unknown. */
void showValue(Fields* fields, unsigned item);

/* Takes and prints a value of service 12, which has 32 bits whatever the size of the item. */
void showWideValue(Fields* fields, unsigned item);

/* Takes a count of `countSize` bytes, then prints as many entries, each on a line of its own. */
void showLines(Fields* fields, size_t countSize, FieldPrinter showEntry);

/* As showLines, but on the present line. */
void showList(Fields* fields, size_t countSize, FieldPrinter showEntry);

/* Takes all that is left, and prints its size and its first bytes. */
void showRest(Fields* fields);

/* Prints a name, or the number if the name is NULL. */
void printName(const char* name, unsigned number);

/* Starts a further line of the same packet. */
void printNewLine(void);

#endif
