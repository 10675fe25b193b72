// Both controllers: their sticks and buttons, and the slow channel to their text and rumble.
#pragma once

#include "messages.h"

void controllers_sample(Sensors* sensors);

// Takes a text or rumble record. It replaces one for the same line that is still waiting.
void controllers_request(uint8_t type, Reader* reader);

// Sends what is waiting, as fast as the radio allows.
void controllers_write(uint32_t now_millis);
