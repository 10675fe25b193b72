// Usage: vectors CHECK HELLO SETUP COMMANDS STREAM SENSORS, each in hex from docs/protocol.md.
#include <string.h>

#include "check.h"
#include "frame.h"
#include "messages.h"

enum { SESSION = 0x0A707D01, VALVE_SLOT = 21 };

static void check_encodes(const uint8_t* body, size_t size, const char* expected) {
  uint8_t wire[FRAME_MAX_WIRE];
  char hex[2 * FRAME_MAX_WIRE + 1];
  size_t wire_size = frame_encode(body, size, wire);
  for (size_t i = 0; i < wire_size; i++) {
    snprintf(hex + 2 * i, 3, "%02X", wire[i]);
  }
  printf("encoded %s\n", hex);
  CHECK(strcmp(hex, expected) == 0);
}

static Reader decode(const char* hex, uint8_t type) {
  static FrameDecoder decoder;
  size_t size = 0;
  for (; *hex != '\0'; hex += 2) {
    size = frame_decode(&decoder, (uint8_t)strtoul((char[]){hex[0], hex[1], 0}, NULL, 16));
  }
  Reader reader = reader_of(decoder.body, size);
  CHECK(get_u8(&reader) == type);
  return reader;
}

static Setup check_setup(const char* hex) {
  const uint8_t kinds[SLOTS] = {KIND_MOTOR_BLUE, KIND_ROTATION,
                                KIND_IMU, [VALVE_SLOT] = KIND_DIGITAL_OUT};
  Setup setup;
  Reader reader = decode(hex, MESSAGE_SETUP);
  CHECK(get_u8(&reader) == PROTOCOL_VERSION && parse_setup(&reader, &setup));
  CHECK(setup.session == SESSION && memcmp(setup.kinds, kinds, SLOTS) == 0);
  return setup;
}

static void check_commands(const Setup* setup, const char* hex) {
  Commands commands;
  Reader reader = decode(hex, MESSAGE_COMMANDS);
  CHECK(parse_commands(&reader, setup, &commands));
  CHECK(commands.session == SESSION && commands.sequence == 1 && commands.answers == 1000);
  const Command* motor = &commands.slots[0];
  CHECK(motor->mode == MOTOR_VOLTAGE && motor->target == -6000 && motor->milliamps == 1500);
  CHECK(commands.slots[VALVE_SLOT].target == 1);
}

static void check_stream(const char* hex) {
  Chunk chunk;
  Reader reader = decode(hex, MESSAGE_STREAM);
  CHECK(parse_chunk(&reader, &chunk));
  CHECK(chunk.session == SESSION && chunk.stream == STREAM_DEVICES && chunk.offset == 0);
  CHECK(chunk.size == 3 && memcmp(chunk.bytes, (uint8_t[]){2, RECORD_CALIBRATE, 3}, 3) == 0);
}

static const Sensors SENSORS = {
    .session = SESSION,
    .sequence = 1000,
    .micros = 10000000,
    .flags = FLAG_COMMANDED | FLAG_CARD_PRESENT,
    .competition = 6,
    .period = 2,
    .screen_epoch = 1,
    .last_command = 7,
    .commands_taken = 6,
    .round_trip = 3000,
    .rejected = 4,
    .received = {3},
    .found = {2, 4, 6, [20] = 8},
    .brain = {12800, 1500, 75, 240, 120, 1, 9},
    .controllers = {{1, 127, -127, 0, 64, 0x801}},
    .slots = {{1, {-450, -3000, 1200, 45, 1}}, {1, {NO_READING, NO_READING}}, {1, {90000, 0}}},
};

int main(int count, char** vectors) {
  CHECK(count == 7);
  uint8_t body[FRAME_MAX_BODY];
  check_encodes((const uint8_t*)"123456789", 9, vectors[1]);
  check_encodes(body, write_hello(body, 0), vectors[2]);
  Setup setup = check_setup(vectors[3]);
  check_commands(&setup, vectors[4]);
  check_stream(vectors[5]);
  check_encodes(body, write_sensors(body, &setup, &SENSORS), vectors[6]);
  return 0;
}
