// Frames: a body and its CRC-32C, escaped, between two line feeds.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
  FRAME_MAX_BODY = 512,
  FRAME_CRC_SIZE = 4,
  FRAME_MAX_WIRE = 2 * (FRAME_MAX_BODY + FRAME_CRC_SIZE) + 2,
};

// Starts zeroed.
typedef struct {
  uint8_t body[FRAME_MAX_BODY + FRAME_CRC_SIZE];
  size_t size;
  bool escaped;
  bool spoiled;
  uint32_t rejected;
} FrameDecoder;

// Writes a frame into `wire`, which holds FRAME_MAX_WIRE bytes, and returns its size.
size_t frame_encode(const uint8_t* body, size_t size, uint8_t* wire);

// Takes one byte. Returns the size of the good body that it completes, or 0. That body stays in
// `decoder->body` until the next call.
size_t frame_decode(FrameDecoder* decoder, uint8_t byte);

// Returns whether part of a frame has come.
bool frame_in_progress(const FrameDecoder* decoder);
