#ifndef STAND_IN_RTEMS_THREAD_H
#define STAND_IN_RTEMS_THREAD_H

typedef struct {
    const char* name;
} rtems_recursive_mutex;
#define RTEMS_RECURSIVE_MUTEX_INITIALIZER(name) {name}

void rtems_recursive_mutex_lock(rtems_recursive_mutex* mutex);
void rtems_recursive_mutex_unlock(rtems_recursive_mutex* mutex);

#endif
