// Turns what PROS returns into fields, and reads the sensors that need no more than that.
#pragma once

#include "messages.h"

// Both give NO_READING for PROS's error values.
int32_t whole_reading(int32_t value);
// Rounds `value * scale`, which wraps round like a 32-bit counter.
int32_t scaled_reading(double value, double scale);

// For rotation, distance, GPS and optical sensors.
void sensor_prepare(uint8_t kind, uint8_t port);
void sensor_sample(uint8_t kind, uint8_t port, int32_t* fields);

// Fills the first three of the Brain's fields.
void battery_sample(int32_t* fields);
