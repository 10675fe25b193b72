// The competition's state, the battery and the controllers.
#include "standin.h"

enum { WRITE_MILLIS = 50, RUMBLE_LINE = 3, CONNECTED_BY_RADIO = 2, BUTTONS = 5 };

uint8_t competition_get_status(void) { return world.competition; }

static int32_t battery_value(int index) {
  return isnan(world.battery[index]) ? PROS_ERR : (int32_t)lround(world.battery[index]);
}

int32_t battery_get_voltage(void) { return battery_value(0); }

int32_t battery_get_current(void) { return battery_value(1); }

double battery_get_capacity(void) {
  return isnan(world.battery[2]) ? PROS_ERR_F : world.battery[2];
}

int32_t controller_is_connected(controller_id_e_t id) {
  return world.controllers[id][0] > 0 ? CONNECTED_BY_RADIO : 0;
}

static int32_t control_value(controller_id_e_t id, int index) {
  double value = world.controllers[id][index];
  return controller_is_connected(id) && !isnan(value) ? (int32_t)lround(value) : 0;
}

int32_t controller_get_analog(controller_id_e_t id, controller_analog_e_t axis) {
  return control_value(id, 1 + (int)axis);
}

int32_t controller_get_digital(controller_id_e_t id, controller_digital_e_t button) {
  return (control_value(id, BUTTONS) >> (button - E_CONTROLLER_DIGITAL_L1)) & 1;
}

int32_t controller_set_text(controller_id_e_t id, uint8_t line, uint8_t column, const char* text) {
  static uint32_t last_write;
  if (!controller_is_connected(id) || millis() - last_write < WRITE_MILLIS) {
    errno = EAGAIN;
    return PROS_ERR;
  }
  last_write = millis();
  printf("controller %d %d|%*s%s\n", (int)id, line, column, "", text);
  return PROS_SUCCESS;
}

int32_t controller_rumble(controller_id_e_t id, const char* pattern) {
  return controller_set_text(id, RUMBLE_LINE, 0, pattern);
}
