#include "devices.h"

#include "imu.h"
#include "motor.h"
#include "platform.h"
#include "readings.h"
#include "three_wire.h"

typedef struct {
  uint8_t kind;
  uint8_t age;
  bool counting;
  int16_t lamp;
  Motor motor;
} Slot;

static Slot slots[SLOTS];
static bool robot_enabled;

static uint8_t port_of(int slot) {
  return (uint8_t)(slot < SMART_PORTS ? slot + 1 : slot - SMART_PORTS + 1);
}

static v5_device_e_t type_of(uint8_t kind) {
  switch (kind) {
    case KIND_ROTATION:
      return E_DEVICE_ROTATION;
    case KIND_IMU:
      return E_DEVICE_IMU;
    case KIND_DISTANCE:
      return E_DEVICE_DISTANCE;
    case KIND_GPS:
      return E_DEVICE_GPS;
    case KIND_OPTICAL:
      return E_DEVICE_OPTICAL;
    default:
      return E_DEVICE_MOTOR;
  }
}

void devices_configure(const uint8_t kinds[SLOTS]) {
  for (int i = 0; i < SLOTS; i++) {
    slots[i] = (Slot){.kind = kinds[i], .lamp = -1};
  }
}

// PROS ties a port to the first type of device that it saw there, until it is untied.
static bool is_plugged_in(int slot, v5_device_e_t found) {
  if (found != type_of(slots[slot].kind)) {
    return false;
  }
  v5_device_e_t bound = registry_get_bound_type((uint8_t)slot);
  if (bound != E_DEVICE_NONE && bound != found) {
    registry_unbind_port((uint8_t)slot);
  }
  return true;
}

static void prepare(Slot* slot, uint8_t port) {
  if (is_motor(slot->kind)) {
    motor_prepare(&slot->motor, port, slot->kind, slot->age == 0, slot->age == SETTLE_TICKS - 1);
  } else if (slot->age == SETTLE_TICKS - 1) {
    sensor_prepare(slot->kind, port);
    slot->lamp = -1;
  }
}

static void read_fields(int index, int32_t* fields) {
  const Slot* slot = &slots[index];
  uint8_t port = port_of(index);
  if (index >= SMART_PORTS) {
    three_wire_sample(slot->kind, port, fields);
  } else if (is_motor(slot->kind)) {
    motor_sample(port, fields);
  } else if (slot->kind == KIND_IMU) {
    imu_sample(port, !slot->counting, fields);
  } else {
    sensor_sample(slot->kind, port, fields);
  }
}

static void sample_slot(int index, bool present, Sample* sample) {
  Slot* slot = &slots[index];
  for (int i = 0; i < MAX_FIELDS; i++) {
    sample->fields[i] = NO_READING;
  }
  if (!present) {
    slot->age = 0;
  } else if (slot->age < SETTLE_TICKS) {
    prepare(slot, port_of(index));
    slot->age++;
  } else {
    read_fields(index, sample->fields);
  }
  bool counting = sample->fields[0] != NO_READING;
  if (counting && !slot->counting) {
    sample->generation++;
  }
  slot->counting = counting;
}

void devices_sample(Sensors* sensors) {
  for (int i = 0; i < SMART_PORTS; i++) {
    v5_device_e_t found = registry_get_plugged_type((uint8_t)i);
    sample_slot(i, slots[i].kind != KIND_NONE && is_plugged_in(i, found), &sensors->slots[i]);
    bool small = found == E_DEVICE_MOTOR && slots[i].motor.small;
    sensors->found[i] = small ? FOUND_SMALL_MOTOR : (uint8_t)found;
  }
  for (int i = SMART_PORTS; i < SLOTS; i++) {
    bool ready = three_wire_configure(slots[i].kind, port_of(i), robot_enabled);
    sample_slot(i, ready, &sensors->slots[i]);
  }
}

static void set_lamp(Slot* slot, uint8_t port, int16_t percent) {
  if (percent != slot->lamp && optical_set_led_pwm(port, (uint8_t)percent) == PROS_SUCCESS) {
    slot->lamp = percent;
  }
}

void devices_drive(const Command* commands, bool enabled) {
  for (int i = 0; i < SLOTS; i++) {
    Slot* slot = &slots[i];
    const Command* command = commands != NULL && slot->age == SETTLE_TICKS ? &commands[i] : NULL;
    if (is_motor(slot->kind)) {
      if (enabled != robot_enabled) {
        motor_forget_settings(&slot->motor);  // VEXos ignored them while it was disabled.
      }
      motor_drive(&slot->motor, port_of(i), command, enabled);
    } else if (command != NULL && slot->kind == KIND_DIGITAL_OUT) {
      adi_port_set_value(port_of(i), command->target);
    } else if (command != NULL && slot->kind == KIND_OPTICAL) {
      set_lamp(slot, port_of(i), command->target);
    }
  }
  robot_enabled = enabled;
}
