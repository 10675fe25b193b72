#include "messages.h"

#include <string.h>

enum { MAX_MILLIVOLTS = 12000, MAX_RPM = 600, MAX_MILLIAMPS = 2500, MILLIAMPS_PER_STEP = 10 };

// The bytes of each field that a kind of device reports.
static const uint8_t FIELD_SIZES[KINDS][MAX_FIELDS] = {
    [KIND_MOTOR_RED] = {4, 2, 2, 1, 1},
    [KIND_MOTOR_GREEN] = {4, 2, 2, 1, 1},
    [KIND_MOTOR_BLUE] = {4, 2, 2, 1, 1},
    [KIND_MOTOR_SMALL] = {4, 2, 2, 1, 1},
    [KIND_ROTATION] = {4, 4},
    [KIND_IMU] = {4, 1},
    [KIND_DISTANCE] = {2, 1},
    [KIND_GPS] = {2, 2, 4, 2},
    [KIND_OPTICAL] = {2, 2, 2, 2},
    [KIND_SHAFT_ENCODER] = {4},
    [KIND_DIGITAL_IN] = {1},
    [KIND_ANALOG_IN] = {2},
};
static const uint8_t BRAIN_SIZES[BRAIN_FIELDS] = {2, 2, 1, 2, 2, 1, 4};
static const uint8_t CONTROLLER_SIZES[CONTROLLER_FIELDS] = {1, 1, 1, 1, 1, 2};

static bool fits_slot(const Setup* setup, int slot) {
  uint8_t kind = setup->kinds[slot];
  if (slot < SMART_PORTS) {
    return kind < KIND_SHAFT_ENCODER;
  }
  if (kind == KIND_SHAFT_ENCODER) {
    return (slot - SMART_PORTS) % 2 == 0 && setup->kinds[slot + 1] == KIND_NONE;
  }
  return kind == KIND_NONE || (kind > KIND_SHAFT_ENCODER && kind < KINDS);
}

bool parse_setup(Reader* reader, Setup* setup) {
  setup->session = get_u32(reader);
  for (int slot = 0; slot < SLOTS; slot++) {
    setup->kinds[slot] = get_u8(reader);
  }
  bool valid = read_exactly(reader) && setup->session != 0;
  for (int slot = 0; slot < SLOTS; slot++) {
    valid = valid && fits_slot(setup, slot);
  }
  return valid;
}

static bool parse_command(Reader* reader, uint8_t kind, Command* command) {
  *command = (Command){0};
  if (is_motor(kind)) {
    command->mode = get_u8(reader);
    command->target = get_i16(reader);
    command->milliamps = (uint16_t)(get_u8(reader) * MILLIAMPS_PER_STEP);
    int most = command->mode == MOTOR_VELOCITY ? MAX_RPM : MAX_MILLIVOLTS;
    return command->mode <= MOTOR_VELOCITY && command->target >= -most && command->target <= most &&
           command->milliamps <= MAX_MILLIAMPS;
  }
  if (kind == KIND_OPTICAL || kind == KIND_DIGITAL_OUT) {
    command->target = get_u8(reader);
    return command->target <= (kind == KIND_OPTICAL ? 100 : 1);
  }
  return true;
}

bool parse_commands(Reader* reader, const Setup* setup, Commands* commands) {
  commands->session = get_u32(reader);
  commands->sequence = get_u16(reader);
  commands->answers = get_u32(reader);
  for (int slot = 0; slot < SLOTS; slot++) {
    if (!parse_command(reader, setup->kinds[slot], &commands->slots[slot])) {
      return false;
    }
  }
  return read_exactly(reader);
}

bool parse_chunk(Reader* reader, Chunk* chunk) {
  chunk->session = get_u32(reader);
  chunk->stream = get_u8(reader);
  chunk->offset = get_u16(reader);
  chunk->bytes = reader->next;
  chunk->size = reader->left;
  return !reader->overrun && chunk->stream < STREAMS;
}

size_t write_hello(uint8_t* body, uint8_t link_port) {
  const uint8_t hello[] = {MESSAGE_HELLO, PROTOCOL_VERSION, link_port};
  memcpy(body, hello, sizeof hello);
  return sizeof hello;
}

// A field's lowest value means no reading, and a reading beyond its range is held at the edge.
static uint8_t* put_fields(uint8_t* out, const int32_t* values, const uint8_t* sizes, int count) {
  for (int i = 0; i < count && sizes[i] != 0; i++) {
    int32_t most = (int32_t)((1u << (8 * sizes[i] - 1)) - 1);
    int32_t value = values[i] > most ? most : values[i] < -most ? -most : values[i];
    out = put_number(out, (uint32_t)(values[i] == NO_READING ? -most - 1 : value), sizes[i]);
  }
  return out;
}

size_t write_sensors(uint8_t* body, const Setup* setup, const Sensors* sensors) {
  uint8_t* out = body;
  *out++ = MESSAGE_SENSORS;
  out = put_number(out, sensors->session, 4);
  out = put_number(out, sensors->sequence, 4);
  out = put_number(out, sensors->micros, 4);
  *out++ = sensors->flags;
  *out++ = sensors->competition;
  *out++ = sensors->period;
  *out++ = sensors->screen_epoch;
  out = put_number(out, sensors->last_command, 2);
  out = put_number(out, sensors->commands_taken, 2);
  out = put_number(out, sensors->round_trip, 2);
  out = put_number(out, sensors->rejected, 2);
  for (int stream = 0; stream < STREAMS; stream++) {
    out = put_number(out, sensors->received[stream], 2);
  }
  memcpy(out, sensors->found, SMART_PORTS);
  out += SMART_PORTS;
  out = put_fields(out, sensors->brain, BRAIN_SIZES, BRAIN_FIELDS);
  for (int i = 0; i < CONTROLLERS; i++) {
    out = put_fields(out, sensors->controllers[i], CONTROLLER_SIZES, CONTROLLER_FIELDS);
  }
  for (int slot = 0; slot < SLOTS; slot++) {
    const uint8_t* sizes = FIELD_SIZES[setup->kinds[slot]];
    if (sizes[0] != 0) {
      *out++ = sensors->slots[slot].generation;
      out = put_fields(out, sensors->slots[slot].fields, sizes, MAX_FIELDS);
    }
  }
  return (size_t)(out - body);
}
