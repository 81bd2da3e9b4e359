/* Turns the bytes of a text file into characters, whether it was saved as UTF-8 or as UTF-16. */
#ifndef TEXT_H
#define TEXT_H

/* A Unicode code point. */
typedef unsigned long Character;

/* Stands for bytes that are no character, such as a letter in a legacy code page. */
#define BAD_CHARACTER 0xFFFDul

typedef enum { TEXT_UNKNOWN, TEXT_UTF8, TEXT_UTF16_LITTLE, TEXT_UTF16_BIG } TextEncoding;

/* Set `take` and `context`, and leave the rest 0. */
typedef struct {
    void (*take)(Character character, void* context);
    void* context;

    TextEncoding encoding;
    int hasHeldByte; /* the first of the file, or of a UTF-16 unit */
    unsigned char heldByte;
    Character partial; /* the leading bits of a character, while `missing` units are to come */
    unsigned missing;
} TextDecoder;

/* Gives `take` each character that this byte completes. A byte-order mark is one too. */
void textDecode(TextDecoder* decoder, unsigned char byte);

/* Ends the file, and gives `take` whatever was held back. */
void textFinish(TextDecoder* decoder);

#endif
