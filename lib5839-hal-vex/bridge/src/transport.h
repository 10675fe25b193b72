// The wire to the host: the USB user port or a smart port. No call here ever blocks.
#pragma once

#include <stddef.h>
#include <stdint.h>

void transport_start(void);

// Returns the smart port that carries the link, or 0 for USB.
uint8_t transport_port(void);

// Takes up to `most` bytes that have come, and returns how many.
size_t transport_receive(uint8_t* bytes, size_t most);

// Sends a whole frame, or drops it if the wire has no room: a newer one follows soon.
void transport_send(uint8_t* wire, size_t size);
