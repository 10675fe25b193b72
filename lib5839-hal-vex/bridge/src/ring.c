#include "ring.h"

size_t ring_room(Ring* ring) { return RING_SIZE - (ring->written - ring->taken); }

bool ring_put(Ring* ring, const uint8_t* bytes, size_t size) {
  if (size > ring_room(ring)) {
    return false;
  }
  size_t start = ring->written;
  for (size_t i = 0; i < size; i++) {
    ring->bytes[(start + i) % RING_SIZE] = bytes[i];
  }
  ring->written = start + size;
  return true;
}

size_t ring_take(Ring* ring, uint8_t* bytes, size_t most) {
  size_t start = ring->taken;
  size_t held = ring->written - start;
  size_t size = held < most ? held : most;
  for (size_t i = 0; i < size; i++) {
    bytes[i] = ring->bytes[(start + i) % RING_SIZE];
  }
  ring->taken = start + size;
  return size;
}
