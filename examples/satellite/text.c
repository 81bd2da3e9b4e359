#include "text.h"

static void give(const TextDecoder* decoder, Character character) {
    decoder->take(character, decoder->context);
}

static void dropPartial(TextDecoder* decoder) {
    if (decoder->missing > 0) {
        decoder->missing = 0;
        give(decoder, BAD_CHARACTER);
    }
}

static void decodeUtf8(TextDecoder* decoder, unsigned char byte) {
    if (decoder->missing > 0 && (byte & 0xC0) == 0x80) {
        decoder->partial = decoder->partial << 6 | (byte & 0x3Fu);
        if (--decoder->missing == 0) {
            /* An over-long form must not pass for a digit or for the end of a line. */
            give(decoder, decoder->partial < 0x80 ? BAD_CHARACTER : decoder->partial);
        }
        return;
    }
    dropPartial(decoder);
    if (byte < 0x80) {
        give(decoder, byte);
    } else if (byte < 0xC2 || byte > 0xF4) {
        give(decoder, BAD_CHARACTER);
    } else {
        decoder->missing = byte < 0xE0 ? 1 : byte < 0xF0 ? 2 : 3;
        decoder->partial = byte & (0x3Fu >> decoder->missing);
    }
}

static void decodeUtf16(TextDecoder* decoder, Character unit) {
    const int isLeading = (unit & 0xFC00) == 0xD800;
    const int isTrailing = (unit & 0xFC00) == 0xDC00;
    if (decoder->missing > 0 && isTrailing) {
        decoder->missing = 0;
        give(decoder, 0x10000 + (decoder->partial << 10 | (unit & 0x3FF)));
        return;
    }
    dropPartial(decoder);
    if (isLeading) {
        decoder->missing = 1;
        decoder->partial = unit & 0x3FF;
    } else {
        give(decoder, isTrailing ? BAD_CHARACTER : unit);
    }
}

/* Without a byte-order mark, UTF-16 shows by the zero half of its first character. */
static TextEncoding detect(unsigned char first, unsigned char second) {
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return TEXT_UTF16_LITTLE;
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return TEXT_UTF16_BIG;
    }
    return TEXT_UTF8;
}

void textDecode(TextDecoder* decoder, unsigned char byte) {
    if (decoder->encoding == TEXT_UTF8) {
        decodeUtf8(decoder, byte);
        return;
    }
    if (!decoder->hasHeldByte) {
        decoder->hasHeldByte = 1;
        decoder->heldByte = byte;
        return;
    }

    const unsigned char first = decoder->heldByte;
    decoder->hasHeldByte = 0;
    if (decoder->encoding == TEXT_UNKNOWN) {
        decoder->encoding = detect(first, byte);
    }
    if (decoder->encoding == TEXT_UTF16_LITTLE) {
        decodeUtf16(decoder, (Character)byte << 8 | first);
    } else if (decoder->encoding == TEXT_UTF16_BIG) {
        decodeUtf16(decoder, (Character)first << 8 | byte);
    } else {
        decodeUtf8(decoder, first);
        decodeUtf8(decoder, byte);
    }
}

void textFinish(TextDecoder* decoder) {
    if (decoder->hasHeldByte && decoder->encoding == TEXT_UNKNOWN) {
        decodeUtf8(decoder, decoder->heldByte);
    } else if (decoder->hasHeldByte) {
        give(decoder, BAD_CHARACTER);
    }
    decoder->hasHeldByte = 0;
    dropPartial(decoder);
}
