/* The descriptor of a state machine. Its fields are not part of the API. */
#ifndef CORDET_FWSMPRIVATE_H
#define CORDET_FWSMPRIVATE_H

#include <cordet/api/profile.h>
#include <cordet/descriptor.h>

struct FwSmDesc {
    CordetDesc_t desc;
};

#ifdef __cplusplus
extern "C" {
#endif

/** An action that does nothing. */
void SmDummyAction(FwSmDesc_t smDesc);

/** A guard that gives 1. */
FwSmBool_t SmDummyGuard(FwSmDesc_t smDesc);

#ifdef __cplusplus
}
#endif

#endif
