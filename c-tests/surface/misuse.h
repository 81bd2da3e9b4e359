/* The circumstances in which test_exports.py calls every export. */
#ifndef MISUSE_H
#define MISUSE_H

#include "../harness/rig.h"

typedef enum { BEFORE_START, RUNNING, AFTER_SHUTDOWN, SCENE_COUNT } Scene;

/* NULL first; then, once there has been a start, a handle of each kind and each released one. */
extern FwSmDesc_t machines[];
extern FwPrDesc_t procedures[];
extern unsigned machineCount, procedureCount;

/* The values given for each integer or real argument. */
extern const long long numbers[4];

/* Scenes are entered in order. */
void enterScene(Scene scene);

/* After a restart, the library must answer a ping. */
void checkRecovery(void);

#endif
