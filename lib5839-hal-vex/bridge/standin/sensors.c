// Sensors on smart ports. A value that the world gives as NaN reads as PROS's error.
#include "standin.h"

enum { DISTANCE_WARM_UP_MILLIS = 100, RESET_WAIT_MILLIS = 1000, IMU_AUTO_CALIBRATED = 0x10 };

static double imu_offsets[PORTS + 1];

static double real(uint8_t port, v5_device_e_t type, int index) {
  const Device* device = claim(port, type);
  return device && !isnan(device->values[index]) ? device->values[index] : PROS_ERR_F;
}

static int32_t whole(double value) {
  return isfinite(value) ? (int32_t)(uint32_t)llround(value) : PROS_ERR;
}

static int32_t success_if(bool done) { return done ? PROS_SUCCESS : PROS_ERR; }

// An IMU calibrates by itself when its power comes back.
void sensors_run(void) {
  for (int port = 1; port <= PORTS; port++) {
    const Device* device = &world.ports[port];
    if (device->type == E_DEVICE_IMU && device->times_plugged > 1 &&
        device->plugged_millis == millis()) {
      printf("calibrate %d\n", port);
    }
  }
}

int32_t rotation_set_data_rate(uint8_t port, uint32_t milliseconds) {
  return success_if(claim(port, E_DEVICE_ROTATION) && milliseconds >= 5);
}

int32_t rotation_get_position(uint8_t port) {
  return whole(real(port, E_DEVICE_ROTATION, 0) - world.ports[port].origin);
}

int32_t rotation_get_angle(uint8_t port) { return whole(real(port, E_DEVICE_ROTATION, 1)); }

imu_status_e_t imu_get_status(uint8_t port) {
  const Device* device = claim(port, E_DEVICE_IMU);
  return !device                 ? E_IMU_STATUS_ERROR
         : device->values[1] > 0 ? E_IMU_STATUS_CALIBRATING
                                 : (imu_status_e_t)IMU_AUTO_CALIBRATED;
}

static bool imu_is_ready(uint8_t port) {
  return (imu_get_status(port) & E_IMU_STATUS_CALIBRATING) == 0;
}

int32_t imu_reset(uint8_t port) {
  if (!imu_is_ready(port)) {
    return PROS_ERR;
  }
  printf("calibrate %d\n", port);
  for (uint32_t start = millis(); imu_is_ready(port); task_delay(5)) {
    if (millis() - start >= RESET_WAIT_MILLIS) {
      return PROS_ERR;
    }
  }
  return PROS_SUCCESS;
}

int32_t imu_set_data_rate(uint8_t port, uint32_t milliseconds) {
  return success_if(imu_is_ready(port) && milliseconds >= 5);
}

int32_t imu_tare_rotation(uint8_t port) {
  bool ready = imu_is_ready(port) && !isnan(world.ports[port].values[0]);
  if (ready) {
    imu_offsets[port] = -world.ports[port].values[0];
  }
  return success_if(ready);
}

double imu_get_rotation(uint8_t port) {
  return imu_is_ready(port) ? real(port, E_DEVICE_IMU, 0) + imu_offsets[port] : PROS_ERR_F;
}

static int32_t distance_value(uint8_t port, int index) {
  bool warm = millis() - world.ports[port].plugged_millis >= DISTANCE_WARM_UP_MILLIS;
  return warm ? whole(real(port, E_DEVICE_DISTANCE, index)) : PROS_ERR;
}

int32_t distance_get(uint8_t port) { return distance_value(port, 0); }

int32_t distance_get_confidence(uint8_t port) { return distance_value(port, 1); }

int32_t gps_set_offset(uint8_t port, double x, double y) {
  return success_if(claim(port, E_DEVICE_GPS) && x == 0 && y == 0);
}

gps_position_s_t gps_get_position(uint8_t port) {
  return (gps_position_s_t){real(port, E_DEVICE_GPS, 0), real(port, E_DEVICE_GPS, 1)};
}

double gps_get_heading(uint8_t port) { return real(port, E_DEVICE_GPS, 2); }

double gps_get_error(uint8_t port) { return real(port, E_DEVICE_GPS, 3); }

int32_t optical_set_led_pwm(uint8_t port, uint8_t percent) {
  bool present = claim(port, E_DEVICE_OPTICAL) != NULL;
  if (present) {
    printf("lamp %d %d\n", port, percent);
  }
  return success_if(present);
}

double optical_get_hue(uint8_t port) { return real(port, E_DEVICE_OPTICAL, 0); }

double optical_get_saturation(uint8_t port) { return real(port, E_DEVICE_OPTICAL, 1); }

double optical_get_brightness(uint8_t port) { return real(port, E_DEVICE_OPTICAL, 2); }

int32_t optical_get_proximity(uint8_t port) { return whole(real(port, E_DEVICE_OPTICAL, 3)); }
