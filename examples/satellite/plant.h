/* Stands in for the hardware: a thermometer and a heater on a mass that loses heat to a radiator.
 */
#ifndef PLANT_H
#define PLANT_H

/* In degrees Celsius. */
float plantReadThermometer(void);

void plantSwitchHeater(int isOn);

void plantAdvance(float seconds);

#endif
