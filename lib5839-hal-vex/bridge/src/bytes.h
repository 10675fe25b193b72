// Little-endian numbers in a buffer, one field at a time, so that no struct's layout matters.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Reading past the end gives zeros and sets `overrun`.
typedef struct {
  const uint8_t* next;
  size_t left;
  bool overrun;
} Reader;

static inline Reader reader_of(const uint8_t* bytes, size_t size) {
  return (Reader){.next = bytes, .left = size, .overrun = false};
}

static inline uint32_t get_number(Reader* reader, size_t size) {
  if (reader->left < size) {
    reader->left = 0;
    reader->overrun = true;
    return 0;
  }
  uint32_t value = 0;
  for (size_t i = 0; i < size; i++) {
    value |= (uint32_t)*reader->next++ << (8 * i);
  }
  reader->left -= size;
  return value;
}

static inline uint8_t get_u8(Reader* reader) { return (uint8_t)get_number(reader, 1); }
static inline uint16_t get_u16(Reader* reader) { return (uint16_t)get_number(reader, 2); }
static inline int16_t get_i16(Reader* reader) { return (int16_t)get_u16(reader); }
static inline uint32_t get_u32(Reader* reader) { return get_number(reader, 4); }

static inline bool read_exactly(const Reader* reader) {
  return reader->left == 0 && !reader->overrun;
}

// Copies the rest as text, with '?' for anything but printable ASCII. It adds no NUL.
static inline void get_text(Reader* reader, char* text) {
  while (reader->left > 0) {
    uint8_t letter = get_u8(reader);
    *text++ = letter >= ' ' && letter <= '~' ? (char)letter : '?';
  }
}

// Writes the low `size` bytes of a value, and returns the place after them.
static inline uint8_t* put_number(uint8_t* out, uint32_t value, size_t size) {
  for (size_t i = 0; i < size; i++) {
    *out++ = (uint8_t)(value >> (8 * i));
  }
  return out;
}
