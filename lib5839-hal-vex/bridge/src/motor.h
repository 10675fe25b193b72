// One motor. Ports are always positive: the host does any reversing.
#pragma once

#include "messages.h"

// What the motor was last told, so that settings go out only when they change.
typedef struct {
  bool settings_known;
  uint8_t brake_mode;
  uint16_t milliamps;
  // Whether it proved to be the 5.5 W motor.
  bool small;
} Motor;

// Call it on each tick while a motor that was just plugged in settles.
void motor_prepare(Motor* motor, uint8_t port, uint8_t kind, bool first_tick, bool last_tick);

void motor_forget_settings(Motor* motor);

// With no command it brakes, or coasts if the robot is disabled.
void motor_drive(Motor* motor, uint8_t port, const Command* command, bool enabled);

void motor_sample(uint8_t port, int32_t* fields);
