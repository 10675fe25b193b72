// As in PROS, a port stays tied to the first type of device that was used on it.
#include "standin.h"

static v5_device_e_t bound[PORTS];

v5_device_e_t registry_get_plugged_type(uint8_t index) { return world.ports[index + 1].type; }

v5_device_e_t registry_get_bound_type(uint8_t index) { return bound[index]; }

int registry_unbind_port(uint8_t index) {
  bound[index] = E_DEVICE_NONE;
  return PROS_SUCCESS;
}

Device* claim(int port, v5_device_e_t type) {
  if (port < 1 || port > PORTS) {
    errno = ENXIO;
    return NULL;
  }
  Device* device = &world.ports[port];
  if (bound[port - 1] == E_DEVICE_NONE) {
    bound[port - 1] = device->type;
  }
  if (device->type != type || bound[port - 1] != type) {
    errno = device->type == E_DEVICE_NONE ? ENODEV : EADDRINUSE;
    return NULL;
  }
  return device;
}
