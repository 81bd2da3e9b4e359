/* The stand-in's calls: no period waits, and the twelfth is late. */
#include <rtems.h>
#include <rtems/thread.h>
#include <stdlib.h>

enum { LATE_PERIOD = 12 };

static unsigned milliseconds, periods;
static int lockDepth;

rtems_status_code rtems_clock_get_uptime(struct timespec* uptime) {
    /* The library reads the clock only with the lock held. */
    if (lockDepth <= 0) {
        abort();
    }
    uptime->tv_sec = milliseconds / 1000;
    uptime->tv_nsec = (long)(milliseconds % 1000) * 1000000;
    return RTEMS_SUCCESSFUL;
}

rtems_status_code rtems_rate_monotonic_create(rtems_name name, rtems_id* id) {
    *id = name;
    return RTEMS_SUCCESSFUL;
}

rtems_status_code rtems_rate_monotonic_period(rtems_id id, rtems_interval length) {
    (void)id;
    if (lockDepth != 0) {
        abort();
    }
    milliseconds += length;
    return ++periods == LATE_PERIOD ? RTEMS_TIMEOUT : RTEMS_SUCCESSFUL;
}

void rtems_recursive_mutex_lock(rtems_recursive_mutex* mutex) {
    (void)mutex;
    lockDepth++;
}

void rtems_recursive_mutex_unlock(rtems_recursive_mutex* mutex) {
    (void)mutex;
    lockDepth--;
}
