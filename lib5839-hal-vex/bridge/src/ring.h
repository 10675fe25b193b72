// A queue of bytes from one task to one other. It takes no lock, so neither can stall the other.
#pragma once

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { RING_SIZE = 8192 };

// Starts zeroed.
typedef struct {
  uint8_t bytes[RING_SIZE];
  atomic_size_t written;
  atomic_size_t taken;
} Ring;

size_t ring_room(Ring* ring);

// Adds all of the bytes at once, or none if they do not fit.
bool ring_put(Ring* ring, const uint8_t* bytes, size_t size);

// Takes up to `most` bytes, and returns how many.
size_t ring_take(Ring* ring, uint8_t* bytes, size_t most);
