#include "frame.h"

enum {
  // PROS's read() returns at once after a line feed, and otherwise waits a millisecond.
  DELIMITER = 0x0A,
  // PROS takes 'p' as the start of a command to itself.
  FORBIDDEN = 0x70,
  ESCAPE = 0x7D,
  ESCAPE_MASK = 0x20,
};

static uint32_t crc32c(const uint8_t* bytes, size_t size) {
  uint32_t crc = 0xFFFFFFFFu;
  for (size_t i = 0; i < size; i++) {
    crc ^= bytes[i];
    for (int bit = 0; bit < 8; bit++) {
      crc = (crc >> 1) ^ (0x82F63B78u & (0u - (crc & 1u)));
    }
  }
  return ~crc;
}

static bool is_reserved(uint8_t byte) {
  return byte == DELIMITER || byte == FORBIDDEN || byte == ESCAPE;
}

static uint8_t* put_escaped(uint8_t* out, uint8_t byte) {
  if (is_reserved(byte)) {
    *out++ = ESCAPE;
    byte ^= ESCAPE_MASK;
  }
  *out++ = byte;
  return out;
}

size_t frame_encode(const uint8_t* body, size_t size, uint8_t* wire) {
  uint8_t* out = wire;
  *out++ = DELIMITER;
  for (size_t i = 0; i < size; i++) {
    out = put_escaped(out, body[i]);
  }
  uint32_t crc = crc32c(body, size);
  for (int i = 0; i < FRAME_CRC_SIZE; i++) {
    out = put_escaped(out, (uint8_t)(crc >> (8 * i)));
  }
  *out++ = DELIMITER;
  return (size_t)(out - wire);
}

static size_t checked_size(const FrameDecoder* decoder) {
  if (decoder->spoiled || decoder->escaped || decoder->size <= FRAME_CRC_SIZE) {
    return 0;
  }
  size_t size = decoder->size - FRAME_CRC_SIZE;
  uint32_t crc = 0;
  for (size_t i = 0; i < FRAME_CRC_SIZE; i++) {
    crc |= (uint32_t)decoder->body[size + i] << (8 * i);
  }
  return crc == crc32c(decoder->body, size) ? size : 0;
}

size_t frame_decode(FrameDecoder* decoder, uint8_t byte) {
  if (byte == DELIMITER) {
    size_t size = checked_size(decoder);
    if (size == 0 && frame_in_progress(decoder)) {
      decoder->rejected++;
    }
    decoder->size = 0;
    decoder->escaped = false;
    decoder->spoiled = false;
    return size;
  }
  if (byte == ESCAPE && !decoder->escaped) {
    decoder->escaped = true;
    return 0;
  }
  uint8_t value = decoder->escaped ? (uint8_t)(byte ^ ESCAPE_MASK) : byte;
  if (is_reserved(value) != decoder->escaped || decoder->size == sizeof decoder->body) {
    decoder->spoiled = true;
  } else {
    decoder->body[decoder->size++] = value;
  }
  decoder->escaped = false;
  return 0;
}

bool frame_in_progress(const FrameDecoder* decoder) {
  return decoder->size > 0 || decoder->escaped || decoder->spoiled;
}
