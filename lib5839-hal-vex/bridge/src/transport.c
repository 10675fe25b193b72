#include "transport.h"

#include "platform.h"
#include "settings.h"
#include "usb.h"

enum { SMART_PORT_BAUD = 921600 };

uint8_t transport_port(void) { return BRIDGE_LINK_PORT; }

void transport_start(void) {
  if (transport_port() == 0) {
    usb_start();
  } else {
    serial_enable(transport_port());
  }
}

// The port takes a few milliseconds to become a serial port, and calls fail until then.
static bool smart_port_is_ready(void) {
  static bool ready;
  if (!ready) {
    uint8_t index = (uint8_t)(transport_port() - 1);
    v5_device_e_t bound = registry_get_bound_type(index);
    if (bound != E_DEVICE_NONE && bound != E_DEVICE_SERIAL) {
      registry_unbind_port(index);
    }
    ready = serial_set_baudrate(transport_port(), SMART_PORT_BAUD) == PROS_SUCCESS;
  }
  return ready;
}

size_t transport_receive(uint8_t* bytes, size_t most) {
  if (transport_port() == 0) {
    return usb_receive(bytes, most);
  }
  int32_t count = smart_port_is_ready() ? serial_read(transport_port(), bytes, (int32_t)most) : 0;
  return count > 0 && count != PROS_ERR ? (size_t)count : 0;
}

void transport_send(uint8_t* wire, size_t size) {
  if (transport_port() == 0) {
    usb_send(wire, size);
    return;
  }
  int32_t room = smart_port_is_ready() ? serial_get_write_free(transport_port()) : 0;
  if (room != PROS_ERR && room >= (int32_t)size) {
    serial_write(transport_port(), wire, (int32_t)size);
  }
}
