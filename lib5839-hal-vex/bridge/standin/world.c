// Reads lines of a letter and numbers, up to a line that is a full stop.
#include "standin.h"

World world = {.cable_plugged = true};

static void set_device(Device* device, v5_device_e_t type, const double* values) {
  memcpy(device->values, values, sizeof device->values);
  if (type != device->type && type != E_DEVICE_NONE) {
    device->origin = values[0];
    device->plugged_millis = millis();
    device->times_plugged++;
  }
  device->type = type;
}

static void set_faults(const double* numbers) {
  world.drop_share = numbers[0];
  world.damage_share = numbers[1];
  world.deaf = numbers[2] > 0;
  world.mute = numbers[3] > 0;
  world.writes_blocked = numbers[4] > 0;
  world.cable_plugged = numbers[5] > 0;
  world.patience_millis = (int)numbers[6];
  world.card_write_millis = (uint32_t)numbers[7];
}

static void take(char letter, const double* numbers) {
  int index = (int)numbers[0];
  if (letter == 'd' && index >= 1 && index <= PORTS) {
    set_device(&world.ports[index], (v5_device_e_t)numbers[1], numbers + 2);
  } else if (letter == 'a' && index >= 1 && index <= THREE_WIRE_PORTS) {
    world.three_wire[index] = numbers[1];
  } else if (letter == 'c' && (index == 0 || index == 1)) {
    memcpy(world.controllers[index], numbers + 1, sizeof world.controllers[index]);
  } else if (letter == 'b') {
    world.competition = (uint8_t)index;
    world.card_present = numbers[1] > 0;
    memcpy(world.battery, numbers + 2, sizeof world.battery);
  } else if (letter == 't') {
    world.touch =
        (screen_touch_status_s_t){numbers[0] > 0 ? E_TOUCH_PRESSED : E_TOUCH_RELEASED,
                                  (int16_t)numbers[1], (int16_t)numbers[2], (int32_t)numbers[3]};
  } else if (letter == 'f') {
    set_faults(numbers);
  } else {
    abort();
  }
}

bool world_read(void) {
  char line[512];
  while (fgets(line, sizeof line, stdin) != NULL) {
    if (line[0] == '.') {
      return true;
    }
    double numbers[2 + VALUES];
    char* next = line + 1;
    for (size_t i = 0; i < 2 + VALUES; i++) {
      numbers[i] = strtod(next, &next);  // 0 past the end of the line.
    }
    take(line[0], numbers);
  }
  return false;
}
