/* A stand-in for the few RTEMS calls of examples/rtems. It is not RTEMS, and has one task. */
#ifndef STAND_IN_RTEMS_H
#define STAND_IN_RTEMS_H

#include <time.h>

typedef unsigned rtems_id, rtems_name, rtems_interval, rtems_task_argument;
typedef void rtems_task;
typedef enum { RTEMS_SUCCESSFUL = 0, RTEMS_TIMEOUT = 6 } rtems_status_code;

#define rtems_build_name(a, b, c, d) ((rtems_name)(a) << 24 | (b) << 16 | (c) << 8 | (d))
#define RTEMS_MILLISECONDS_TO_TICKS(milliseconds) (milliseconds)

rtems_status_code rtems_clock_get_uptime(struct timespec* uptime);
rtems_status_code rtems_rate_monotonic_create(rtems_name name, rtems_id* id);
rtems_status_code rtems_rate_monotonic_period(rtems_id id, rtems_interval length);

#endif
