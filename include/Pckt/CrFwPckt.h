/* The packet pool and the fields of a packet: CrFwPckt... */
#ifndef CORDET_PCKT_CRFWPCKT_H
#define CORDET_PCKT_CRFWPCKT_H

#include <cordet/api/framework.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A report's time stamp. */
CrFwTimeStamp_t CrFwPcktGetTimeStamp(CrFwPckt_t pckt);

/** Sets a report's time stamp. */
void CrFwPcktSetTimeStamp(CrFwPckt_t pckt, CrFwTimeStamp_t timeStamp);

#ifdef __cplusplus
}
#endif

#endif
