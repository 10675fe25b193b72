// Motors. Where VEXos's behaviour is unconfirmed, these take the more troublesome possibility.
#include "standin.h"

enum { TICKS, ROTOR_RPM, MILLIAMPS, CELSIUS, FAULTS, IS_SMALL };
// What a motor does. The first three are the brake modes.
enum { COASTING, BRAKING, HOLDING, AT_VOLTAGE, AT_VELOCITY };

typedef struct {
  unsigned times_plugged;
  motor_gearset_e_t gearing;
  motor_brake_mode_e_t brake_mode;
  int32_t current_limit;
  bool by_voltage;
  int32_t target;
  // After a replug it stays still until it is told something new.
  bool ignoring;
} Motor;

static Motor motors[PORTS + 1];

static Motor* motor_on(int port) {
  Device* device = claim(port, E_DEVICE_MOTOR);
  if (device == NULL) {
    return NULL;
  }
  Motor* motor = &motors[port];
  if (motor->times_plugged != device->times_plugged) {
    motor->times_plugged = device->times_plugged;
    motor->gearing = E_MOTOR_GEARSET_18;
    motor->brake_mode = E_MOTOR_BRAKE_COAST;
    motor->current_limit = 2500;
    motor->ignoring = true;
  }
  return motor;
}

static bool is_disabled(void) { return (world.competition & STATUS_DISABLED) != 0; }

static int ratio_of(const Motor* motor) {
  return motor->gearing == E_MOTOR_GEARSET_36 ? 36 : motor->gearing == E_MOTOR_GEARSET_18 ? 18 : 6;
}

// A command given while disabled is lost, and the one from before acts again on enabling.
static int32_t command(int port, bool by_voltage, int32_t target) {
  Motor* motor = motor_on(port);
  if (motor && !is_disabled() && (by_voltage != motor->by_voltage || target != motor->target)) {
    motor->by_voltage = by_voltage;
    motor->target = target;
    motor->ignoring = false;
  }
  return motor ? PROS_SUCCESS : PROS_ERR;
}

static int action_of(const Motor* motor) {
  if (is_disabled() || motor->ignoring || (motor->by_voltage && motor->target == 0)) {
    return COASTING;
  }
  return motor->by_voltage ? AT_VOLTAGE : motor->target != 0 ? AT_VELOCITY : (int)motor->brake_mode;
}

static Motor* plugged_motor(int port) {
  return world.ports[port].type == E_DEVICE_MOTOR ? motor_on(port) : NULL;
}

bool motors_run(void) {
  bool powered = false;
  for (int port = 1; port <= PORTS; port++) {
    Motor* motor = plugged_motor(port);
    powered = powered || (motor && action_of(motor) >= HOLDING);
  }
  return powered;
}

void motors_report(void) {
  for (int port = 1; port <= PORTS; port++) {
    Motor* motor = plugged_motor(port);
    if (motor) {
      printf("motor %d %d %d %d\n", port, action_of(motor),
             motor->target * (motor->by_voltage ? 1 : ratio_of(motor)), motor->current_limit);
    }
  }
}

int32_t motor_move_voltage(int8_t port, int32_t millivolts) {
  return command(port, true, millivolts);
}

int32_t motor_move_velocity(int8_t port, int32_t rpm) { return command(port, false, rpm); }

int32_t motor_brake(int8_t port) { return command(port, false, 0); }

int32_t motor_set_brake_mode(int8_t port, motor_brake_mode_e_t mode) {
  Motor* motor = motor_on(port);
  if (motor && !is_disabled()) {
    motor->brake_mode = mode;
  }
  return motor ? PROS_SUCCESS : PROS_ERR;
}

int32_t motor_set_current_limit(int8_t port, int32_t milliamps) {
  Motor* motor = motor_on(port);
  if (motor && !is_disabled()) {
    motor->current_limit = milliamps;
  }
  return motor ? PROS_SUCCESS : PROS_ERR;
}

int32_t motor_set_gearing(int8_t port, motor_gearset_e_t gearing) {
  Motor* motor = motor_on(port);
  if (motor && world.ports[port].values[IS_SMALL] == 0) {
    motor->gearing = gearing;
  }
  return motor ? PROS_SUCCESS : PROS_ERR;
}

motor_gearset_e_t motor_get_gearing(int8_t port) {
  Motor* motor = motor_on(port);
  return motor ? motor->gearing : E_MOTOR_GEARSET_INVALID;
}

int32_t motor_get_raw_position(int8_t port, uint32_t* sampled_millis) {
  if (sampled_millis != NULL) {
    *sampled_millis = millis();
  }
  const Device* device = claim(port, E_DEVICE_MOTOR);
  return device ? (int32_t)lround(device->values[TICKS] - device->origin) : PROS_ERR;
}

double motor_get_actual_velocity(int8_t port) {
  Motor* motor = motor_on(port);
  return motor ? world.ports[port].values[ROTOR_RPM] / ratio_of(motor) : PROS_ERR_F;
}

int32_t motor_get_current_draw(int8_t port) {
  return motor_on(port) ? (int32_t)lround(world.ports[port].values[MILLIAMPS]) : PROS_ERR;
}

double motor_get_temperature(int8_t port) {
  return motor_on(port) ? world.ports[port].values[CELSIUS] : PROS_ERR_F;
}

uint32_t motor_get_faults(int8_t port) {
  return motor_on(port) ? (uint32_t)world.ports[port].values[FAULTS] : (uint32_t)PROS_ERR;
}
