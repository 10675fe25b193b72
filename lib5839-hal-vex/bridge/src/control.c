#include "control.h"

#include "card.h"
#include "controllers.h"
#include "devices.h"
#include "frame.h"
#include "guard.h"
#include "imu.h"
#include "platform.h"
#include "readings.h"
#include "screen.h"
#include "streams.h"
#include "transport.h"

enum {
  TICK_MILLIS = 10,
  HELLO_MILLIS = 50,
  // How long a frame waits for the host to finish speaking on a half-duplex line.
  LONGEST_DEFERRAL_MILLIS = 3,
  // Bounds the work between two looks at the watchdog, whatever floods in.
  RECEIVE_SIZE = 1024,
  HOST_GONE_MILLIS = 1000,
};

static FrameDecoder decoder;
static Guard guard;
static Setup setup;
static Commands commands;
static Sensors sensors;
static bool other_version_seen;
static int quiet_ticks;
static uint8_t wire[FRAME_MAX_WIRE];
static size_t unsent_size;

static void drive(void) {
  devices_drive(guard_allows(&guard) ? commands.slots : NULL, guard_is_enabled(&guard));
}

static void begin_session(const Setup* next) {
  setup = *next;
  guard_restart(&guard, millis());
  streams_restart();
  drive();
  devices_configure(setup.kinds);
  // So that the host's first frame has readings. A three-wire port takes one tick more.
  quiet_ticks = SETTLE_TICKS + 1;
}

static void on_setup(Reader* reader) {
  Setup next = {0};
  other_version_seen = get_u8(reader) != PROTOCOL_VERSION;
  // With no session the bridge says hello, which tells the other host what version it is.
  if (other_version_seen || (parse_setup(reader, &next) && next.session != setup.session)) {
    begin_session(&next);
  }
}

static void on_commands(Reader* reader) {
  Commands next;
  if (parse_commands(reader, &setup, &next) && next.session == setup.session &&
      guard_admit(&guard, &next, millis(), (uint32_t)micros())) {
    commands = next;
    drive();
  }
}

static void on_chunk(Reader* reader) {
  Chunk chunk;
  if (parse_chunk(reader, &chunk) && chunk.session == setup.session) {
    streams_accept(&chunk);
  }
}

// The bridge's own frames come back on some half-duplex lines, and match no case here.
static void on_frame(Reader reader) {
  uint8_t type = get_u8(&reader);
  if (type == MESSAGE_SETUP) {
    on_setup(&reader);
  } else if (type == MESSAGE_COMMANDS && setup.session != 0) {
    on_commands(&reader);
  } else if (type == MESSAGE_STREAM && setup.session != 0) {
    on_chunk(&reader);
  }
}

static void receive(void) {
  uint8_t bytes[RECEIVE_SIZE];
  size_t count = transport_receive(bytes, sizeof bytes);
  for (size_t i = 0; i < count; i++) {
    size_t size = frame_decode(&decoder, bytes[i]);
    if (size > 0) {
      on_frame(reader_of(decoder.body, size));
    }
  }
}

static void take_requests(void) {
  uint8_t record[RECORD_MAX];
  for (size_t size; (size = streams_take(STREAM_DEVICES, record)) > 0;) {
    Reader reader = reader_of(record, size);
    uint8_t type = get_u8(&reader);
    if (type == RECORD_CALIBRATE) {
      imu_request_calibration(get_u8(&reader));
    } else if (type == RECORD_CONTROLLER_TEXT || type == RECORD_RUMBLE) {
      controllers_request(type, &reader);
    }
  }
}

static size_t sample(uint8_t* body, uint8_t competition) {
  sensors.micros = (uint32_t)micros();
  guard_sampled(&guard, sensors.micros);
  sensors.session = setup.session;
  sensors.sequence = guard.sequence;
  sensors.flags = (uint8_t)((guard.commanded ? FLAG_COMMANDED : 0) |
                            (transport_port() != 0 ? FLAG_HALF_DUPLEX : 0) | card_flags());
  sensors.competition = competition;
  sensors.period = guard.period;
  sensors.last_command = guard.last_command;
  sensors.commands_taken = guard.commands_taken;
  sensors.round_trip = guard.round_trip;
  sensors.rejected = (uint16_t)decoder.rejected;
  for (uint8_t stream = 0; stream < STREAMS; stream++) {
    sensors.received[stream] = streams_received(stream);
  }
  devices_sample(&sensors);
  battery_sample(sensors.brain);
  screen_sample(&sensors);
  controllers_sample(&sensors);
  return write_sensors(body, &setup, &sensors);
}

static HostState host_state(uint32_t now) {
  if (setup.session == 0) {
    return other_version_seen ? HOST_OTHER_VERSION : HOST_AWAITED;
  }
  if (guard.commanded || now - guard.command_millis < HOST_GONE_MILLIS) {
    return HOST_PRESENT;
  }
  return HOST_SILENT;
}

static void tick(uint32_t now, uint8_t competition) {
  uint8_t body[FRAME_MAX_BODY];
  if (setup.session != 0) {
    size_t size = sample(body, competition);
    if (quiet_ticks > 0) {
      quiet_ticks--;
    } else {
      unsent_size = frame_encode(body, size, wire);
    }
    // Again on every tick, for a motor that has just been plugged in or enabled.
    drive();
    controllers_write(now);
  } else if (now % HELLO_MILLIS == 0) {
    unsent_size = frame_encode(body, write_hello(body, transport_port()), wire);
  }
  screen_show(host_state(now));
}

static void run(void* unused) {
  (void)unused;
  uint32_t last_tick = 0;
  for (;;) {
    uint32_t now = millis();
    uint8_t competition = competition_get_status();
    if (guard_update(&guard, now, competition)) {
      drive();
    }
    receive();
    take_requests();
    if (now - last_tick >= TICK_MILLIS) {
      last_tick = now - now % TICK_MILLIS;
      tick(last_tick, competition);
    }
    bool host_is_speaking = transport_port() != 0 && frame_in_progress(&decoder);
    if (unsent_size > 0 && (!host_is_speaking || now - last_tick >= LONGEST_DEFERRAL_MILLIS)) {
      transport_send(wire, unsent_size);
      unsent_size = 0;
    }
    task_delay(1);
  }
}

void control_start(void) { start_task(run, PRIORITY_CONTROL, "control"); }
