// The devices in the host's set-up: notices each plugging in, and routes commands and readings.
#pragma once

#include "messages.h"

// Ticks after plugging in, during which a device's readings cannot be trusted.
enum { SETTLE_TICKS = 5 };

void devices_configure(const uint8_t kinds[SLOTS]);

// Fills in what is on each port, and its readings. Call it once a tick.
void devices_sample(Sensors* sensors);

// Applies a command to each slot. With NULL it stops the motors and leaves the valves alone.
void devices_drive(const Command* commands, bool enabled);
