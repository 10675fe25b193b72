// The Brain's three-wire (ADI) ports, numbered 1 to 8.
#pragma once

#include "messages.h"

// Gives a port the mode for a kind of device. Returns whether it had that mode already.
bool three_wire_configure(uint8_t kind, uint8_t port, bool enabled);

void three_wire_sample(uint8_t kind, uint8_t port, int32_t* fields);
