#include "motor.h"

#include "platform.h"
#include "readings.h"

enum { FULL_MILLIAMPS = 2500 };

void motor_prepare(Motor* motor, uint8_t port, uint8_t kind, bool first_tick, bool last_tick) {
  if (first_tick) {
    motor->small = false;
    // The 5.5 W motor reads green whatever it is told, which is how PROS 4.1 can tell it.
    motor_set_gearing((int8_t)port, E_MOTOR_GEARSET_36);
  }
  if (last_tick) {
    motor->small = motor_get_gearing((int8_t)port) == E_MOTOR_GEARSET_18;
    motor_set_gearing((int8_t)port, kind == KIND_MOTOR_RED    ? E_MOTOR_GEARSET_36
                                    : kind == KIND_MOTOR_BLUE ? E_MOTOR_GEARSET_06
                                                              : E_MOTOR_GEARSET_18);
  }
  // A replugged motor ignores the command that it had before, until it has had another.
  motor_move_voltage((int8_t)port, 0);
  motor_forget_settings(motor);
}

void motor_forget_settings(Motor* motor) { motor->settings_known = false; }

static void apply_settings(Motor* motor, uint8_t port, uint8_t brake_mode, uint16_t milliamps) {
  bool applied = true;
  if (!motor->settings_known || brake_mode != motor->brake_mode) {
    applied = motor_set_brake_mode((int8_t)port, (motor_brake_mode_e_t)brake_mode) == PROS_SUCCESS;
  }
  if (!motor->settings_known || milliamps != motor->milliamps) {
    int32_t limit = milliamps == 0 ? FULL_MILLIAMPS : milliamps;
    applied = motor_set_current_limit((int8_t)port, limit) == PROS_SUCCESS && applied;
  }
  motor->settings_known = applied;
  motor->brake_mode = brake_mode;
  motor->milliamps = milliamps;
}

void motor_drive(Motor* motor, uint8_t port, const Command* command, bool enabled) {
  Command stop = {.mode = enabled ? MOTOR_BRAKE : MOTOR_COAST, .milliamps = motor->milliamps};
  if (command == NULL) {
    command = &stop;
  }
  uint8_t brake_mode = command->mode == MOTOR_COAST  ? E_MOTOR_BRAKE_COAST
                       : command->mode == MOTOR_HOLD ? E_MOTOR_BRAKE_HOLD
                                                     : E_MOTOR_BRAKE_BRAKE;
  apply_settings(motor, port, brake_mode, command->milliamps);
  if (command->mode == MOTOR_VOLTAGE) {
    motor_move_voltage((int8_t)port, command->target);
  } else if (command->mode == MOTOR_VELOCITY) {
    motor_move_velocity((int8_t)port, command->target);
  } else {
    motor_brake((int8_t)port);  // A brake mode has no effect on a command of 0 mV.
  }
}

void motor_sample(uint8_t port, int32_t* fields) {
  fields[0] = whole_reading(motor_get_raw_position((int8_t)port, NULL));
  fields[1] = scaled_reading(motor_get_actual_velocity((int8_t)port), 10);
  fields[2] = whole_reading(motor_get_current_draw((int8_t)port));
  fields[3] = scaled_reading(motor_get_temperature((int8_t)port), 1);
  uint32_t faults = motor_get_faults((int8_t)port);
  fields[4] = faults == (uint32_t)PROS_ERR ? NO_READING : (int32_t)(faults & 0x0F);
}
