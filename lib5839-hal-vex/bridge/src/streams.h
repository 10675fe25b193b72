// Puts the host's chunks back together into records, each once and in order.
#pragma once

#include "messages.h"

// These three belong to the control task.
void streams_restart(void);
void streams_accept(const Chunk* chunk);
uint16_t streams_received(uint8_t stream);

// Moves a stream's next record into `record` and returns its size, or 0 if there is none. Only one
// task takes from each stream.
size_t streams_take(uint8_t stream, uint8_t record[RECORD_MAX]);
