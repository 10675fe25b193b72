#include "controllers.h"

#include <string.h>

#include "platform.h"
#include "readings.h"

enum {
  TEXT_LINES = 3,
  RUMBLE_LINE = TEXT_LINES,
  LINES = TEXT_LINES + 1,
  COLUMNS = 15,
  RUMBLE_STEPS = 8,
  STICK_AXES = 4,
  BUTTONS = 12,
  WRITE_MILLIS = 50,
};

typedef struct {
  char text[COLUMNS + 1];
  bool waiting;
} Line;

static Line lines[CONTROLLERS][LINES];
static bool connected[CONTROLLERS];

static void sample(controller_id_e_t id, int32_t* fields) {
  int32_t status = controller_is_connected(id);
  bool was_connected = connected[id];
  connected[id] = status != 0 && status != PROS_ERR;
  fields[0] = connected[id];
  for (int axis = 0; axis < STICK_AXES; axis++) {
    fields[1 + axis] = whole_reading(controller_get_analog(id, (controller_analog_e_t)axis));
  }
  int32_t held = 0;
  for (int bit = 0; bit < BUTTONS; bit++) {
    int32_t button = E_CONTROLLER_DIGITAL_L1 + bit;
    int32_t pressed = controller_get_digital(id, (controller_digital_e_t)button);
    held |= (pressed != 0 && pressed != PROS_ERR) << bit;
  }
  fields[1 + STICK_AXES] = held;
  if (connected[id] && !was_connected) {
    for (int line = 0; line < TEXT_LINES; line++) {
      lines[id][line].waiting = lines[id][line].text[0] != '\0';
    }
  }
}

void controllers_sample(Sensors* sensors) {
  sample(E_CONTROLLER_MASTER, sensors->controllers[0]);
  sample(E_CONTROLLER_PARTNER, sensors->controllers[1]);
}

void controllers_request(uint8_t type, Reader* reader) {
  bool rumble = type == RECORD_RUMBLE;
  uint8_t id = get_u8(reader);
  uint8_t number = rumble ? RUMBLE_LINE : get_u8(reader);
  if (reader->overrun || id >= CONTROLLERS || (!rumble && number >= TEXT_LINES) ||
      reader->left > (rumble ? RUMBLE_STEPS : COLUMNS)) {
    return;
  }
  Line* line = &lines[id][number];
  char text[COLUMNS + 1] = {0};
  memset(text, rumble ? '\0' : ' ', COLUMNS);  // Spaces wipe the end of a longer line.
  get_text(reader, text);
  if (rumble ? connected[id] : strcmp(text, line->text) != 0) {
    memcpy(line->text, text, sizeof text);
    line->waiting = true;
  }
}

static void write_line(controller_id_e_t id, uint8_t number) {
  Line* line = &lines[id][number];
  int32_t result = number == RUMBLE_LINE ? controller_rumble(id, line->text)
                                         : controller_set_text(id, number, 0, line->text);
  line->waiting = result != PROS_SUCCESS;
}

void controllers_write(uint32_t now_millis) {
  static uint32_t last_write;
  // Lines take turns, so that one which changes all the time cannot shut out the rest.
  static unsigned turn;
  for (int i = 0; i < CONTROLLERS * LINES && now_millis - last_write >= WRITE_MILLIS; i++) {
    turn = (turn + 1) % (CONTROLLERS * LINES);
    if (connected[turn / LINES] && lines[turn / LINES][turn % LINES].waiting) {
      write_line((controller_id_e_t)(turn / LINES), (uint8_t)(turn % LINES));
      last_write = now_millis;
    }
  }
}
