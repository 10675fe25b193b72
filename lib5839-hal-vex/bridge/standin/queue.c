#include "standin.h"

size_t queue_put(Queue* queue, size_t capacity, const uint8_t* bytes, size_t size) {
  size_t room = capacity > queue->size ? capacity - queue->size : 0;
  size_t count = size < room ? size : room;
  memcpy(queue->bytes + queue->size, bytes, count);
  queue->size += count;
  return count;
}

size_t queue_take(Queue* queue, uint8_t* bytes, size_t most) {
  size_t count = queue->size < most ? queue->size : most;
  memcpy(bytes, queue->bytes, count);
  queue->size -= count;
  memmove(queue->bytes, queue->bytes + count, queue->size);
  return count;
}
