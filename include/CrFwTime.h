/* The current time: CrFwGetCurrentTime and its kin. */
#ifndef CORDET_CRFWTIME_H
#define CORDET_CRFWTIME_H

#include <cordet/api/framework.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The current time, as a report carries it. */
CrFwTimeStamp_t CrFwGetCurrentTimeStamp(void);

/** Converts seconds to a time stamp. The library's own version rounds down. */
CrFwTimeStamp_t CrFwStdTimeToTimeStamp(CrFwTime_t stdTime);

/** Converts a time stamp to seconds. */
CrFwTime_t CrFwTimeStampToStdTime(CrFwTimeStamp_t timeStamp);

#ifdef __cplusplus
}
#endif

#endif
