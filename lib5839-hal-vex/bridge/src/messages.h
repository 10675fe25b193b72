// The bodies of frames, as docs/protocol.md lays them out.
#pragma once

#include "bytes.h"

enum {
  PROTOCOL_VERSION = 1,
  SMART_PORTS = 21,
  // Slots 0 to 20 are the smart ports, and 21 to 28 the three-wire ports.
  SLOTS = 29,
  MAX_FIELDS = 5,
  CONTROLLERS = 2,
};

enum {
  MESSAGE_SETUP = 0x01,
  MESSAGE_COMMANDS = 0x02,
  MESSAGE_STREAM = 0x03,
  MESSAGE_HELLO = 0x81,
  MESSAGE_SENSORS = 0x82,
};

enum {
  KIND_NONE,
  KIND_MOTOR_RED,
  KIND_MOTOR_GREEN,
  KIND_MOTOR_BLUE,
  KIND_MOTOR_SMALL,
  KIND_ROTATION,
  KIND_IMU,
  KIND_DISTANCE,
  KIND_GPS,
  KIND_OPTICAL,
  KIND_SHAFT_ENCODER,
  KIND_DIGITAL_IN,
  KIND_ANALOG_IN,
  KIND_DIGITAL_OUT,
  KINDS,
};

enum { MOTOR_COAST, MOTOR_BRAKE, MOTOR_HOLD, MOTOR_VOLTAGE, MOTOR_VELOCITY };

enum { STREAM_DEVICES, STREAM_SCREEN, STREAM_CARD, STREAMS };

enum {
  RECORD_CALIBRATE = 1,
  RECORD_CONTROLLER_TEXT,
  RECORD_RUMBLE,
  RECORD_RECTANGLE,
  RECORD_LINE,
  RECORD_CIRCLE,
  RECORD_TEXT,
  RECORD_APPEND,
  // A record follows its size, which is one byte.
  RECORD_MAX = 255,
};

enum {
  FLAG_COMMANDED = 1,
  FLAG_HALF_DUPLEX = 2,
  FLAG_CARD_PRESENT = 4,
  FLAG_CARD_FAILED = 8,
};

// In place of a PROS device type, for the motor whose gearing is fixed.
enum { FOUND_SMALL_MOTOR = 200 };

#define NO_READING INT32_MIN

typedef struct {
  uint32_t session;
  uint8_t kinds[SLOTS];
} Setup;

typedef struct {
  uint8_t mode;
  // A motor's millivolts or rpm, a lamp's percentage or a valve's level.
  int16_t target;
  uint16_t milliamps;
} Command;

typedef struct {
  uint32_t session;
  uint16_t sequence;
  uint32_t answers;
  Command slots[SLOTS];
} Commands;

typedef struct {
  uint32_t session;
  uint8_t stream;
  uint16_t offset;
  const uint8_t* bytes;
  size_t size;
} Chunk;

typedef struct {
  // Changes whenever the first field may have restarted its count.
  uint8_t generation;
  int32_t fields[MAX_FIELDS];
} Sample;

enum { BRAIN_FIELDS = 7, CONTROLLER_FIELDS = 6 };

typedef struct {
  uint32_t session;
  uint32_t sequence;
  uint32_t micros;
  uint8_t flags;
  uint8_t competition;
  uint8_t period;
  uint8_t screen_epoch;
  uint16_t last_command;
  uint16_t commands_taken;
  uint16_t round_trip;
  uint16_t rejected;
  uint16_t received[STREAMS];
  uint8_t found[SMART_PORTS];
  int32_t brain[BRAIN_FIELDS];
  int32_t controllers[CONTROLLERS][CONTROLLER_FIELDS];
  Sample slots[SLOTS];
} Sensors;

static inline bool is_motor(uint8_t kind) {
  return kind >= KIND_MOTOR_RED && kind <= KIND_MOTOR_SMALL;
}

// Each takes a reader placed after the body's type (and for a set-up, its version), and returns
// false if the rest is not exactly a valid message.
bool parse_setup(Reader* reader, Setup* setup);
bool parse_commands(Reader* reader, const Setup* setup, Commands* commands);
bool parse_chunk(Reader* reader, Chunk* chunk);

// Each fills a body of at most FRAME_MAX_BODY bytes, and returns its size.
size_t write_hello(uint8_t* body, uint8_t link_port);
size_t write_sensors(uint8_t* body, const Setup* setup, const Sensors* sensors);
