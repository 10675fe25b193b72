#include "streams.h"

#include "ring.h"

typedef struct {
  // Holds only whole records, so that a new session cannot start in the middle of one.
  Ring records;
  uint8_t partial[1 + RECORD_MAX];
  size_t partial_size;
  uint16_t received;
} Stream;

static Stream streams[STREAMS];

void streams_restart(void) {
  for (int i = 0; i < STREAMS; i++) {
    streams[i].partial_size = 0;
    streams[i].received = 0;
  }
}

void streams_accept(const Chunk* chunk) {
  Stream* stream = &streams[chunk->stream];
  if (chunk->offset != stream->received ||
      stream->partial_size + chunk->size > ring_room(&stream->records)) {
    return;  // The host sends it again.
  }
  for (size_t i = 0; i < chunk->size; i++) {
    stream->partial[stream->partial_size++] = chunk->bytes[i];
    if (stream->partial_size == 1u + stream->partial[0]) {
      ring_put(&stream->records, stream->partial, stream->partial_size);
      stream->partial_size = 0;
    }
  }
  stream->received = (uint16_t)(stream->received + chunk->size);
}

uint16_t streams_received(uint8_t stream) { return streams[stream].received; }

size_t streams_take(uint8_t stream, uint8_t record[RECORD_MAX]) {
  Ring* records = &streams[stream].records;
  uint8_t size = 0;
  return ring_take(records, &size, 1) == 1 ? ring_take(records, record, size) : 0;
}
