/* A heap for tests: a freed block is used again only for a request of the same size. */
#include <stdlib.h>
#include <string.h>

/* Its size is the strictest alignment, so what follows one is aligned too. */
typedef struct Block {
    size_t size;
    struct Block* nextFree;
} Block;

/* Fills new and freed memory, so that a test which reads either is likely to fail. */
enum { POISON = 0xA5 };

extern char boardHeapStart[], boardHeapEnd[];
static char* unused = boardHeapStart;
static Block* freed;

static Block* takeBlock(size_t size) {
    for (Block** link = &freed; *link != NULL; link = &(*link)->nextFree) {
        if ((*link)->size == size) {
            Block* const block = *link;
            *link = block->nextFree;
            return block;
        }
    }
    const size_t room = (size_t)(boardHeapEnd - unused);
    if (room < sizeof(Block) || size > room - sizeof(Block)) {
        return NULL;
    }
    Block* const block = (Block*)(void*)unused;
    block->size = size;
    unused += (1 + (size + sizeof(Block) - 1) / sizeof(Block)) * sizeof(Block);
    return block;
}

void* malloc(size_t size) {
    Block* const block = takeBlock(size);
    return block == NULL ? NULL : memset(block + 1, POISON, size);
}

void free(void* memory) {
    if (memory != NULL) {
        Block* const block = (Block*)memory - 1;
        memset(memory, POISON, block->size);
        block->nextFree = freed;
        freed = block;
    }
}
