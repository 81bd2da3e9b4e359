/*
 *   thermometer -> sensor -> temperature -> controller -> heaterOn -> heater -> switch
 *                            heaterSetPoint ----^
 *
 * An activity works on its own variables. The library copies its inputs from the data pool before
 * it runs, and its outputs back afterwards.
 */
#include "thermal.h"

#include <float.h>

#include "plant.h"

/* In degrees: what the controller aims at whatever the set point, and how far it lets it stray. */
#define LOWEST_TARGET 0.0f
#define HIGHEST_TARGET 45.0f
#define DEAD_BAND 0.5f

enum { THERMAL_PARAMETERS, THERMAL_VARIABLES };

static float heaterSetPoint = 20.0f;
static float temperature;
static unsigned char heaterOn;

static struct {
    float reading;
} sensor;

static struct {
    float setPoint;
    float temperature;
    unsigned char wantsHeat;
} controller;

static struct {
    unsigned char isOn;
} heater;

static void sense(void* context) {
    (void)context;
    sensor.reading = plantReadThermometer();
}

/* A NaN fails every comparison, and each is written so that failing means less heat. */
static void control(void* context) {
    const float raised = controller.setPoint > LOWEST_TARGET ? controller.setPoint : LOWEST_TARGET;
    const float target = raised < HIGHEST_TARGET ? raised : HIGHEST_TARGET;
    const float threshold = controller.wantsHeat ? target + DEAD_BAND : target - DEAD_BAND;
    (void)context;
    controller.wantsHeat = controller.temperature < threshold;
}

static void driveHeater(void* context) {
    (void)context;
    plantSwitchHeater(heater.isOn);
}

static void releaseHeater(void* context) {
    (void)context;
    plantSwitchHeater(0);
}

static CrFwBool_t isFinite(unsigned short id, unsigned int index, const void* value) {
    const float number = *(const float*)value;
    (void)id;
    (void)index;
    return number >= -FLT_MAX && number <= FLT_MAX;
}

static CrFwStatus_t addPools(void) {
    static const CrPsDpItem_t parameters[] = {
        {.id = ITEM_HEATER_SET_POINT,
         .elementType = CR_PS_DP_F32,
         .address = &heaterSetPoint,
         .check = isFinite},
    };
    static const CrPsDpItem_t variables[] = {
        {.id = ITEM_TEMPERATURE, .elementType = CR_PS_DP_F32, .address = &temperature},
        {.id = ITEM_HEATER_ON, .elementType = CR_PS_DP_U8, .address = &heaterOn},
    };
    temperature = plantReadThermometer(); /* ground may ask before the sensor has run */
    TRY(CrCtAddParDatabase(THERMAL_PARAMETERS, parameters, COUNT_OF(parameters)));
    return CrCtAddDataPool(THERMAL_VARIABLES, variables, COUNT_OF(variables));
}

static CrFwStatus_t addActivities(void) {
    static const CrCtLink_t sensorLinks[] = {
        {CR_CT_COPY(ITEM_TEMPERATURE, CR_CT_OUT, sensor.reading)},
    };
    static const CrCtLink_t controllerLinks[] = {
        {CR_CT_COPY(ITEM_HEATER_SET_POINT, CR_CT_IN, controller.setPoint)},
        {CR_CT_COPY(ITEM_TEMPERATURE, CR_CT_IN, controller.temperature)},
        {CR_CT_COPY(ITEM_HEATER_ON, CR_CT_IN_OUT, controller.wantsHeat)},
    };
    static const CrCtLink_t heaterLinks[] = {
        {CR_CT_COPY(ITEM_HEATER_ON, CR_CT_IN, heater.isOn)},
    };
    static const CrCtActivity_t activities[] = {
        {.id = SENSOR_ACTIVITY,
         .links = sensorLinks,
         .nOfLinks = COUNT_OF(sensorLinks),
         .propagationAction = sense},
        {.id = CONTROLLER_ACTIVITY,
         .links = controllerLinks,
         .nOfLinks = COUNT_OF(controllerLinks),
         .propagationAction = control},
        {.id = HEATER_ACTIVITY,
         .links = heaterLinks,
         .nOfLinks = COUNT_OF(heaterLinks),
         .propagationAction = driveHeater,
         .endAction = releaseHeater},
    };
    for (size_t i = 0; i < COUNT_OF(activities); i++) {
        TRY(CrCtInitActivity(&activities[i]));
    }
    return crStatusOk;
}

CrFwStatus_t thermalInstall(void) {
    TRY(addPools());
    return addActivities();
}

void thermalCancelHeating(void) {
    heaterOn = 0;
}
