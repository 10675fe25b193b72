// Three-wire ports. As on a Brain, an output can be changed even while the robot is disabled.
#include "standin.h"

typedef struct {
  adi_port_config_e_t mode;
  double origin;
  int32_t level;
} ThreeWirePort;

static ThreeWirePort ports[THREE_WIRE_PORTS + 1];

int32_t adi_port_set_config(uint8_t port, adi_port_config_e_t mode) {
  bool counts = mode == E_ADI_LEGACY_ENCODER && !isnan(world.three_wire[port]);
  ports[port] = (ThreeWirePort){.mode = mode, .origin = counts ? world.three_wire[port] : 0};
  return PROS_SUCCESS;
}

int32_t adi_port_set_value(uint8_t port, int32_t value) {
  ports[port].level = ports[port].mode == E_ADI_DIGITAL_OUT && value != 0;
  return PROS_SUCCESS;
}

int32_t adi_port_get_value(uint8_t port) {
  double value = world.three_wire[port] - ports[port].origin;
  return isnan(value) ? PROS_ERR : (int32_t)lround(value);
}

void three_wire_report(void) {
  for (int port = 1; port <= THREE_WIRE_PORTS; port++) {
    printf("valve %d %d\n", port, ports[port].level);
  }
}
