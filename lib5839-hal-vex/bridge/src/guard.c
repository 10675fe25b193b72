#include "guard.h"

enum { STATUS_DISABLED = 1, STATUS_AUTONOMOUS = 2 };
enum { MODE_DISABLED, MODE_AUTONOMOUS, MODE_DRIVER };

void guard_restart(Guard* guard, uint32_t now_millis) {
  guard->command_millis = now_millis;
  guard->outdated = guard->sequence;
  guard->last_command = 0;
  guard->commands_taken = 0;
  guard->round_trip = 0;
  guard->commanded = false;
  guard->current = false;
}

void guard_sampled(Guard* guard, uint32_t now_micros) {
  guard->sequence++;
  guard->sample_micros[guard->sequence % ANSWERABLE_FRAMES] = now_micros;
}

bool guard_admit(Guard* guard, const Commands* commands, uint32_t now_millis, uint32_t now_micros) {
  uint32_t age = guard->sequence - commands->answers;
  bool in_order = !guard->commanded || (int16_t)(commands->sequence - guard->last_command) > 0;
  if (age >= ANSWERABLE_FRAMES || !in_order) {
    return false;
  }
  uint32_t round_trip = now_micros - guard->sample_micros[commands->answers % ANSWERABLE_FRAMES];
  guard->round_trip = round_trip > UINT16_MAX ? UINT16_MAX : (uint16_t)round_trip;
  guard->last_command = commands->sequence;
  guard->commands_taken++;
  guard->command_millis = now_millis;
  guard->commanded = true;
  guard->current = age < guard->sequence - guard->outdated;
  return true;
}

bool guard_update(Guard* guard, uint32_t now_millis, uint8_t competition) {
  uint8_t mode = (competition & STATUS_DISABLED)     ? MODE_DISABLED
                 : (competition & STATUS_AUTONOMOUS) ? MODE_AUTONOMOUS
                                                     : MODE_DRIVER;
  bool withdrawn = false;
  if (mode != guard->mode) {
    guard->mode = mode;
    guard->period++;
    guard->outdated = guard->sequence;
    guard->current = false;
    withdrawn = true;
  }
  if (guard->commanded && now_millis - guard->command_millis >= WATCHDOG_MILLIS) {
    guard->commanded = false;
    withdrawn = true;
  }
  return withdrawn;
}

bool guard_is_enabled(const Guard* guard) { return guard->mode != MODE_DISABLED; }

bool guard_allows(const Guard* guard) {
  return guard->commanded && guard->current && guard_is_enabled(guard);
}
