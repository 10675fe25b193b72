// Seeded properties of the frame decoder and the parsers behind it. Run it under the sanitizers.
#include <string.h>

#include "check.h"
#include "frame.h"
#include "messages.h"

enum { CASES = 3000, DAMAGED_FRAMES = 1000000, DELIMITER = 0x0A };

static FrameDecoder decoder;

static size_t below(size_t bound) {
  static uint64_t state = 5839;
  state = state * 6364136223846793005u + 1442695040888963407u;
  return (size_t)(state >> 33) % bound;
}

// Rich in the bytes that the framing treats specially.
static uint8_t any_byte(void) {
  static const uint8_t AWKWARD[] = {0x0A, 0x70, 0x7D, 0x2A, 0x50, 0x5D, 0x52, 0x00};
  return below(4) == 0 ? AWKWARD[below(sizeof AWKWARD)] : (uint8_t)below(256);
}

static size_t fill(uint8_t* bytes, size_t most) {
  size_t size = 1 + below(most);
  for (size_t i = 0; i < size; i++) {
    bytes[i] = any_byte();
  }
  return size;
}

static int count_frames(const uint8_t* wire, size_t size) {
  int frames = 0;
  for (size_t i = 0; i < size; i++) {
    frames += frame_decode(&decoder, wire[i]) > 0;
  }
  return frames;
}

static void check_arrives(const uint8_t* wire, size_t wire_size, const uint8_t* body, size_t size) {
  CHECK(count_frames(wire, wire_size - 1) == 0);
  CHECK(frame_decode(&decoder, wire[wire_size - 1]) == size);
  CHECK(memcmp(decoder.body, body, size) == 0);
}

static void a_frame_arrives_whole_after_any_garbage(void) {
  uint8_t garbage[2 * FRAME_MAX_WIRE], body[FRAME_MAX_BODY], wire[FRAME_MAX_WIRE];
  for (int i = 0; i < CASES; i++) {
    size_t garbage_size = fill(garbage, sizeof garbage);
    for (size_t j = 0; j < garbage_size && i % 2 == 0; j++) {
      garbage[j] |= 0x80;  // One run, which can be far too long for a frame.
    }
    CHECK(count_frames(garbage, garbage_size) == 0);
    size_t size = fill(body, sizeof body);
    size_t wire_size = frame_encode(body, size, wire);
    CHECK(memchr(wire, 0x70, wire_size) == NULL);
    check_arrives(wire, wire_size, body, size);
  }
}

static void the_longest_frame_fits(void) {
  uint8_t body[FRAME_MAX_BODY], wire[FRAME_MAX_WIRE];
  memset(body, 0x70, sizeof body);
  check_arrives(wire, frame_encode(body, sizeof body, wire), body, sizeof body);
}

// Changes something between the delimiters, and returns the new size.
static size_t damage(uint8_t* wire, size_t size) {
  size_t at = 2 + below(size - 3);
  switch (below(5)) {
    case 0:
      wire[at - below(2)] ^= (uint8_t)(1 << below(8));
      return size;
    case 1:
      wire[at] ^= (uint8_t)(1 + below(255));
      for (size_t end = at + below(16); ++at < end && at < size - 1;) {
        wire[at] = any_byte();
      }
      return size;
    case 2:
      memmove(wire + at, wire + at + 1, size - at - 1);
      return size - 1;
    case 3:
      memmove(wire + at + 1, wire + at, size - at);
      wire[at] = any_byte();
      return size + 1;
    default:
      wire[at] = DELIMITER;
      return at + 1;
  }
}

static void no_damaged_frame_is_delivered(void) {
  uint8_t body[48], good[FRAME_MAX_WIRE], wire[FRAME_MAX_WIRE];
  int delivered = 0;
  for (int i = 0; i < DAMAGED_FRAMES / 100; i++) {
    size_t size = fill(body, sizeof body);
    size_t good_size = frame_encode(body, size, good);
    for (int j = 0; j < 100; j++) {
      memcpy(wire, good, good_size);
      delivered += count_frames(wire, damage(wire, good_size));
    }
    check_arrives(good, good_size, body, size);
  }
  printf("%d of %d damaged frames delivered\n", delivered, DAMAGED_FRAMES);
  CHECK(delivered == 0);
}

// Bodies are on the heap at their exact size, so that reading one byte too many is caught.
static void parsers_stay_in_bounds_and_pass_only_safe_values(void) {
  const Setup setup = {.session = 1, .kinds = {KIND_MOTOR_BLUE}};
  int accepted = 0;
  for (int i = 0; i < 100 * CASES; i++) {
    uint8_t bytes[40];
    size_t size = fill(bytes, i % 2 == 0 ? 16 : sizeof bytes);
    uint8_t* body = memcpy(malloc(size), bytes, size);
    Reader readers[] = {reader_of(body, size), reader_of(body, size), reader_of(body, size)};
    Setup other;
    Chunk chunk;
    Commands commands;
    CHECK(!parse_setup(&readers[0], &other) || size == 4 + SLOTS);
    CHECK(!parse_chunk(&readers[1], &chunk) || (chunk.stream < STREAMS && chunk.size == size - 7));
    if (parse_commands(&readers[2], &setup, &commands)) {
      const Command* motor = &commands.slots[0];
      CHECK(size == 14 && motor->mode <= MOTOR_VELOCITY && abs(motor->target) <= 12000);
      accepted++;
    }
    free(body);
  }
  CHECK(accepted > 0);
}

static void the_largest_set_up_fits_a_frame(void) {
  static Sensors sensors;
  uint8_t body[FRAME_MAX_BODY];
  for (int kind = 0; kind < KINDS; kind++) {
    Setup setup = {0};
    memset(setup.kinds, kind, SLOTS);
    CHECK(write_sensors(body, &setup, &sensors) <= sizeof body);
  }
}

int main(void) {
  a_frame_arrives_whole_after_any_garbage();
  the_longest_frame_fits();
  no_damaged_frame_is_delivered();
  parsers_stay_in_bounds_and_pass_only_safe_values();
  the_largest_set_up_fits_a_frame();
  return 0;
}
