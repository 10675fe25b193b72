// Decides which commands may reach the motors: the watchdog, and the rules on age and mode.
#pragma once

#include "messages.h"

enum {
  // Leaves time for VEXos to pass the stop on within 100 ms.
  WATCHDOG_MILLIS = 80,
  // A command must answer one of this many latest sensor frames.
  ANSWERABLE_FRAMES = 5,
};

// Starts zeroed.
typedef struct {
  uint32_t sequence;
  // The last sensor frame that belongs to an earlier mode or session.
  uint32_t outdated;
  uint32_t sample_micros[ANSWERABLE_FRAMES];
  uint32_t command_millis;
  uint16_t last_command;
  uint16_t commands_taken;
  uint16_t round_trip;
  uint8_t mode;
  uint8_t period;
  // Whether the host's commands are coming through.
  bool commanded;
  // Whether the latest of them was made for the present mode.
  bool current;
} Guard;

void guard_restart(Guard* guard, uint32_t now_millis);

// Notes a sensor frame, which takes the next sequence number.
void guard_sampled(Guard* guard, uint32_t now_micros);

// Returns whether commands are fresh and in order. If so, they feed the watchdog.
bool guard_admit(Guard* guard, const Commands* commands, uint32_t now_millis, uint32_t now_micros);

// Follows the clock and the competition's status bits. Returns whether either withdrew the command.
bool guard_update(Guard* guard, uint32_t now_millis, uint8_t competition);

bool guard_is_enabled(const Guard* guard);

// Returns whether the latest command may act.
bool guard_allows(const Guard* guard);
