#include "readings.h"

#include "platform.h"

enum { FASTEST_RATE_MILLIS = 5, NO_OBJECT = 9999 };

int32_t whole_reading(int32_t value) { return value == PROS_ERR ? NO_READING : value; }

int32_t scaled_reading(double value, double scale) {
  double scaled = value * scale;
  // PROS's error is +infinity. Written this way round, NaN fails as well.
  if (!(scaled > -1e15 && scaled < 1e15)) {
    return NO_READING;
  }
  int32_t wrapped = (int32_t)(uint32_t)(int64_t)(scaled + (scaled < 0 ? -0.5 : 0.5));
  return wrapped == NO_READING ? wrapped + 1 : wrapped;
}

void sensor_prepare(uint8_t kind, uint8_t port) {
  if (kind == KIND_ROTATION) {
    rotation_set_data_rate(port, FASTEST_RATE_MILLIS);
  } else if (kind == KIND_GPS) {
    gps_set_offset(port, 0, 0);  // The host knows where it is mounted.
  }
}

static void sample_distance(uint8_t port, int32_t* fields) {
  int32_t millimeters = whole_reading(distance_get(port));
  fields[0] = millimeters > 0 && millimeters < NO_OBJECT ? millimeters : NO_READING;
  fields[1] = whole_reading(distance_get_confidence(port));
}

static void sample_gps(uint8_t port, int32_t* fields) {
  gps_position_s_t position = gps_get_position(port);
  fields[0] = scaled_reading(position.x, 1e4);
  fields[1] = scaled_reading(position.y, 1e4);
  fields[2] = scaled_reading(gps_get_heading(port), 1e3);
  fields[3] = scaled_reading(gps_get_error(port), 1e3);
}

static void sample_optical(uint8_t port, int32_t* fields) {
  fields[0] = scaled_reading(optical_get_hue(port), 10);
  fields[1] = scaled_reading(optical_get_saturation(port), 1e4);
  fields[2] = scaled_reading(optical_get_brightness(port), 1e4);
  fields[3] = whole_reading(optical_get_proximity(port));
}

void sensor_sample(uint8_t kind, uint8_t port, int32_t* fields) {
  if (kind == KIND_ROTATION) {
    fields[0] = whole_reading(rotation_get_position(port));
    fields[1] = whole_reading(rotation_get_angle(port));
  } else if (kind == KIND_DISTANCE) {
    sample_distance(port, fields);
  } else if (kind == KIND_GPS) {
    sample_gps(port, fields);
  } else if (kind == KIND_OPTICAL) {
    sample_optical(port, fields);
  }
}

void battery_sample(int32_t* fields) {
  fields[0] = whole_reading(battery_get_voltage());
  fields[1] = whole_reading(battery_get_current());
  fields[2] = scaled_reading(battery_get_capacity(), 1);
}
