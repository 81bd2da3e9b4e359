#include "profile.h"

#include <string.h>

int p, q, r;

static char letters[256];
static size_t length;

void trace(char letter) {
    CHECK(length + 1 < sizeof letters);
    letters[length++] = letter;
}

void expectTrace(Place place, const char* expected) {
    letters[length] = '\0';
    length = 0;
    if (strcmp(letters, expected) != 0) {
        print("the trace is \"");
        print(letters);
        print("\"\n");
        fail(place, expected);
    }
}

#define ACTION(name, Handle, letter) \
    void name(Handle handle) {       \
        CHECK(handle != NULL);       \
        trace(letter);               \
    }
#define GUARD(name, Handle, variable) \
    int name(Handle handle) {         \
        CHECK(handle != NULL);        \
        trace(*#variable);            \
        return variable;              \
    }

ACTION(smA, FwSmDesc_t, 'A')
ACTION(smB, FwSmDesc_t, 'B')
ACTION(smC, FwSmDesc_t, 'C')
ACTION(smD, FwSmDesc_t, 'D')
ACTION(smE, FwSmDesc_t, 'E')
ACTION(smF, FwSmDesc_t, 'F')
GUARD(smP, FwSmDesc_t, p)
GUARD(smQ, FwSmDesc_t, q)
GUARD(smR, FwSmDesc_t, r)
ACTION(prA, FwPrDesc_t, 'A')
ACTION(prB, FwPrDesc_t, 'B')
ACTION(prC, FwPrDesc_t, 'C')
GUARD(prP, FwPrDesc_t, p)
GUARD(prQ, FwPrDesc_t, q)
GUARD(prR, FwPrDesc_t, r)

FwSmDesc_t configureToggle(FwSmDesc_t smDesc, FwSmDesc_t embedded) {
    FwSmAddState(smDesc, 1, 1, smA, smC, smB, embedded);
    FwSmAddState(smDesc, 2, 1, NULL, NULL, NULL, NULL);
    FwSmAddTransIpsToSta(smDesc, 1, NULL);
    FwSmAddTransStaToSta(smDesc, GO, 1, 2, NULL, smP);
    FwSmAddTransStaToSta(smDesc, BACK, 2, 1, NULL, NULL);
    return smDesc;
}

FwSmDesc_t createToggle(FwSmDesc_t embedded) {
    return configureToggle(FwSmCreate(2, 0, 3, 3, 1), embedded);
}

FwPrDesc_t configureWaiter(FwPrDesc_t prDesc) {
    FwPrAddActionNode(prDesc, 1, prA);
    FwPrAddActionNode(prDesc, 2, prB);
    FwPrAddFlowIniToAct(prDesc, 1, NULL);
    FwPrAddFlowActToAct(prDesc, 1, 2, prP);
    FwPrAddFlowActToFin(prDesc, 2, NULL);
    return prDesc;
}

FwPrDesc_t createWaiter(void) {
    return configureWaiter(FwPrCreate(2, 0, 3, 2, 1));
}
