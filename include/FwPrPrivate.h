/* The descriptor of a procedure. Its fields are not part of the API. */
#ifndef CORDET_FWPRPRIVATE_H
#define CORDET_FWPRPRIVATE_H

#include <cordet/api/profile.h>
#include <cordet/descriptor.h>

struct FwPrDesc {
    CordetDesc_t desc;
};

#ifdef __cplusplus
extern "C" {
#endif

/** A guard that gives 1. */
FwPrBool_t PrDummyGuard(FwPrDesc_t prDesc);

#ifdef __cplusplus
}
#endif

#endif
