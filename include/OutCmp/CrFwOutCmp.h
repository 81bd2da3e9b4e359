/* An outgoing report or command: CrFwOutCmp... */
#ifndef CORDET_OUTCMP_CRFWOUTCMP_H
#define CORDET_OUTCMP_CRFWOUTCMP_H

#include <cordet/api/framework.h>
#include <OutRegistry/CrFwOutRegistry.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The component's time stamp. */
CrFwTimeStamp_t CrFwOutCmpGetTimeStamp(FwSmDesc_t smDesc);

/** Sets the component's time stamp. Each send sets it again. */
void CrFwOutCmpSetTimeStamp(FwSmDesc_t smDesc, CrFwTimeStamp_t timeStamp);

#ifdef __cplusplus
}
#endif

#endif
