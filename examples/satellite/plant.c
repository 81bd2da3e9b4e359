#include "plant.h"

/* Where the temperature would settle, and the time constant with which it goes there. */
#define UNHEATED_DEGREES (-10.0f)
#define HEATED_DEGREES 60.0f
#define TIME_CONSTANT_SECONDS 120.0f

static float degrees = 20.0f;
static int isHeating;

float plantReadThermometer(void) {
    return degrees;
}

void plantSwitchHeater(int isOn) {
    isHeating = isOn;
}

/* One operation in each statement, so that every IEEE 754 processor rounds alike. */
void plantAdvance(float seconds) {
    const float gap = (isHeating ? HEATED_DEGREES : UNHEATED_DEGREES) - degrees;
    const float share = seconds / TIME_CONSTANT_SECONDS;
    const float change = gap * share;
    degrees += change;
}
