/* The library in a rate-monotonic RTEMS task, with the RTEMS clock and a lock for other tasks. */
#include <rtems.h>
#include <rtems/thread.h>

#include <cordet.h>
#include <stdio.h>
#include <stdlib.h>

enum { CYCLE_MILLISECONDS = 125, CYCLES = 16, CYCLES_PER_PING = 8 };
enum { EVENT_OVERRUN = 256, SEVERITY_MEDIUM = 3 };

/* TC(17,1) from ground, in place of a driver's uplink. */
static const unsigned char PING[] = {0x18, 0xA0, 0xC0, 0x01, 0x00, 0x06, 0x20,
                                     0x11, 0x01, 0x00, 0x02, 0xA6, 0x09};

/* The uptime never steps. A mission adds its offset to the epoch here. */
static void readClock(CrFwClockTime_t* now, void* context) {
    struct timespec uptime;
    (void)context;
    rtems_clock_get_uptime(&uptime);
    now->seconds = (unsigned)uptime.tv_sec;
    now->fraction = (unsigned short)(((unsigned long long)uptime.tv_nsec << 16) / 1000000000);
}

/* It runs with the lock held, so a real link queues the packet for its driver and returns. */
static CrFwBool_t downlink(const unsigned char* packet, size_t length, void* context) {
    (void)context;
    printf("TM(%u,%u), %zu bytes\n", packet[7], packet[8], length);
    return 1;
}

/* This kind of mutex is recursive, and inherits priority. */
static rtems_recursive_mutex lock = RTEMS_RECURSIVE_MUTEX_INITIALIZER("cordet");

static void takeLock(void* mutex) {
    rtems_recursive_mutex_lock(mutex);
}

static void giveLock(void* mutex) {
    rtems_recursive_mutex_unlock(mutex);
}

/* Once this has returned, any task may call the library; an interrupt handler may not. */
static int startLibrary(void) {
    if (CrFwRegisterLock(takeLock, giveLock, &lock) != crStatusOk) {
        return 0;
    }
    CrPsVerConfigInit();
    CrPsEvtConfigInit();
    CrPsTstConfigInit();
    return CrPsEvtDeclare(EVENT_OVERRUN, SEVERITY_MEDIUM) == crStatusOk &&
           CrFwRegisterClock(readClock, NULL) == crStatusOk &&
           CrFwRegisterLink(CR_FW_GROUND_ID, downlink, NULL) == crStatusOk &&
           CrFwStart() == crStatusOk;
}

static rtems_task Init(rtems_task_argument unused) {
    const rtems_name name = rtems_build_name('C', 'Y', 'C', 'L');
    const rtems_interval length = RTEMS_MILLISECONDS_TO_TICKS(CYCLE_MILLISECONDS);
    rtems_id period;
    (void)unused;

    if (!startLibrary() || rtems_rate_monotonic_create(name, &period) != RTEMS_SUCCESSFUL) {
        exit(EXIT_FAILURE);
    }
    for (int cycle = 0; cycle < CYCLES; cycle++) {
        if (rtems_rate_monotonic_period(period, length) == RTEMS_TIMEOUT) {
            CrPsEvtRaise(EVENT_OVERRUN, NULL, 0);
        }
        if (cycle % CYCLES_PER_PING == 0) {
            CrFwReceive(PING, sizeof PING);
        }
        CrFwRunCycle();
    }
    exit(EXIT_SUCCESS);
}

#define CONFIGURE_APPLICATION_NEEDS_CLOCK_DRIVER
#define CONFIGURE_APPLICATION_NEEDS_SIMPLE_CONSOLE_DRIVER
#define CONFIGURE_MICROSECONDS_PER_TICK 5000
#define CONFIGURE_MAXIMUM_TASKS 1
#define CONFIGURE_MAXIMUM_PERIODS 1

/* Every task that calls the library needs the FPU, and stack for it beside its own needs. */
#define CONFIGURE_RTEMS_INIT_TASKS_TABLE
#define CONFIGURE_INIT_TASK_ATTRIBUTES RTEMS_FLOATING_POINT
#define CONFIGURE_INIT_TASK_INITIAL_MODES RTEMS_DEFAULT_MODES
#define CONFIGURE_INIT_TASK_STACK_SIZE (16 * 1024)

#define CONFIGURE_INIT
#include <rtems/confdefs.h>
