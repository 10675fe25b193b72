#include "three_wire.h"

#include "platform.h"
#include "readings.h"

// By port, with room on either side for a neighbour.
static uint8_t configured[1 + (SLOTS - SMART_PORTS) + 1];

static adi_port_config_e_t mode_of(uint8_t kind) {
  return kind == KIND_SHAFT_ENCODER ? E_ADI_LEGACY_ENCODER
         : kind == KIND_DIGITAL_IN  ? E_ADI_DIGITAL_IN
         : kind == KIND_DIGITAL_OUT ? E_ADI_DIGITAL_OUT
                                    : E_ADI_ANALOG_IN;
}

static bool would_release_a_valve(uint8_t kind, uint8_t port) {
  return configured[port] == KIND_DIGITAL_OUT ||
         (kind == KIND_SHAFT_ENCODER && configured[port + 1] == KIND_DIGITAL_OUT);
}

bool three_wire_configure(uint8_t kind, uint8_t port, bool enabled) {
  if (kind == KIND_NONE) {
    return false;
  }
  if (kind == configured[port]) {
    return true;
  }
  if ((!enabled && would_release_a_valve(kind, port)) ||
      adi_port_set_config(port, mode_of(kind)) != PROS_SUCCESS) {
    return false;
  }
  configured[port] = kind;
  if (kind == KIND_SHAFT_ENCODER) {
    configured[port + 1] = KIND_NONE;
  } else if (configured[port - 1] == KIND_SHAFT_ENCODER) {
    configured[port - 1] = KIND_NONE;
  }
  if (kind == KIND_DIGITAL_OUT) {
    adi_port_set_value(port, 0);
  }
  return false;
}

// adi_digital_read and its kin print a line when the mode is wrong, and printing can block.
void three_wire_sample(uint8_t kind, uint8_t port, int32_t* fields) {
  if (kind != KIND_DIGITAL_OUT) {
    fields[0] = whole_reading(adi_port_get_value(port));
  }
}
