/* What the FW Profile asks of the heap. The linker sends malloc and free through this file. */
#include "profile.h"

void* __real_malloc(size_t size);
void __real_free(void* block);

static int blocks;
static int capacity = 100;

void* __wrap_malloc(size_t size) {
    if (blocks == capacity) {
        return NULL;
    }
    blocks++;
    return __real_malloc(size);
}

void __wrap_free(void* block) {
    blocks--;
    __real_free(block);
}

TEST(creating_gives_null_when_the_heap_is_exhausted) {
    FwPrDesc_t pr = createWaiter();
    capacity = blocks;
    CHECK(FwSmCreate(1, 0, 1, 0, 0) == NULL);
    CHECK(FwPrCreate(1, 0, 2, 1, 0) == NULL);
    CHECK(FwPrCreateDer(pr) == NULL);
    FwPrRelease(pr);
    CHECK_EQ(blocks, 0);
}

TEST(a_derivation_that_exhausts_the_heap_leaves_nothing_behind) {
    FwSmDesc_t base = createToggle(createToggle(createToggle(NULL))), derived;
    CHECK_EQ(blocks, 3);
    for (capacity = 3; capacity < 6; capacity++) {
        CHECK(FwSmCreateDer(base) == NULL);
        CHECK_EQ(blocks, 3);
    }
    derived = FwSmCreateDer(base);
    CHECK_EQ(FwSmCheckRec(derived), smSuccess);
    FwSmReleaseRec(base);
    CHECK_EQ(blocks, 3);
    FwSmReleaseRec(derived);
    CHECK_EQ(blocks, 0);
}

static void releaseItself(FwSmDesc_t sm) {
    const int before = blocks;
    FwSmReleaseDer(sm);
    CHECK_EQ(blocks, before);
}

TEST(a_machine_released_by_its_callback_is_freed_when_the_call_ends) {
    FwSmDesc_t base = createToggle(NULL), sm = FwSmCreateDer(base);
    FwSmOverrideAction(sm, smA, releaseItself);
    FwSmStart(sm);
    CHECK_EQ(blocks, 1);
    FwSmRelease(base);
}
