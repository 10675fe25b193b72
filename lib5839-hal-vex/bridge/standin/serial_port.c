// A smart port on a half-duplex line. Each end hears itself, and two speakers garble each other.
#include "standin.h"

enum { FIFO_BYTES = 1024, BYTES_PER_MILLISECOND = 92, HOST_BAUD = 921600, SWITCH_MILLIS = 4 };

static Queue received, unsent;
static bool enabled;
static uint32_t enabled_millis;
static int32_t baud_rate;

void serial_port_run(void) {
  if (enabled && millis() - enabled_millis >= SWITCH_MILLIS) {
    world.ports[standin_link_port()].type = E_DEVICE_SERIAL;
  }
  uint8_t line[BYTES_PER_MILLISECOND] = {0};
  uint8_t from_host[BYTES_PER_MILLISECOND] = {0};
  size_t brain_count = queue_take(&unsent, line, sizeof line);
  size_t host_count = cable_read(from_host, sizeof from_host);
  cable_counts.collisions += brain_count > 0 && host_count > 0;
  size_t count = brain_count > host_count ? brain_count : host_count;
  for (size_t i = 0; i < count; i++) {
    line[i] ^= from_host[i];
  }
  if (baud_rate == HOST_BAUD) {
    queue_put(&received, FIFO_BYTES, line, count);
    cable_write(line, cable_room() > 0 ? count : 0);
  }
}

int32_t serial_enable(uint8_t port) {
  enabled = port == standin_link_port();
  enabled_millis = millis();
  return PROS_SUCCESS;
}

int32_t serial_set_baudrate(uint8_t port, int32_t baud) {
  if (!claim(port, E_DEVICE_SERIAL)) {
    return PROS_ERR;
  }
  baud_rate = baud;
  return PROS_SUCCESS;
}

int32_t serial_get_write_free(uint8_t port) {
  return claim(port, E_DEVICE_SERIAL) ? (int32_t)(FIFO_BYTES - unsent.size) : PROS_ERR;
}

int32_t serial_read(uint8_t port, uint8_t* bytes, int32_t most) {
  return claim(port, E_DEVICE_SERIAL) ? (int32_t)queue_take(&received, bytes, (size_t)most)
                                      : PROS_ERR;
}

int32_t serial_write(uint8_t port, uint8_t* bytes, int32_t size) {
  return claim(port, E_DEVICE_SERIAL) ? (int32_t)queue_put(&unsent, FIFO_BYTES, bytes, (size_t)size)
                                      : PROS_ERR;
}
