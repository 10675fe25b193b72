// The part of the PROS interface that the bridge calls, for building it on a computer.
#pragma once

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <unistd.h>

#define PROS_SUCCESS 1
#define PROS_ERR INT32_MAX
#define PROS_ERR_F ((double)INFINITY)

// Tasks.
#define TASK_STACK_DEPTH_DEFAULT 0x2000
typedef void (*task_fn_t)(void*);
void* task_create(task_fn_t function, void* argument, uint32_t priority, uint16_t stack_words,
                  const char* name);
void task_delay(uint32_t milliseconds);
uint32_t millis(void);
uint64_t micros(void);

// The USB port and the SD card, in place of the computer's own system calls.
#define SERCTL_DISABLE_COBS 15
int32_t serctl(uint32_t action, void* argument);
int32_t usd_is_installed(void);
ssize_t brain_read(int file, void* bytes, size_t most);
ssize_t brain_write(int file, const void* bytes, size_t size);
int brain_open(const char* path, int flags, int mode);
int brain_close(int file);
#ifndef STANDIN_INSIDE
#define read brain_read
#define write brain_write
#define open brain_open
#define close brain_close
#endif

// One build serves both transports.
uint8_t standin_link_port(void);
#define BRIDGE_LINK_PORT standin_link_port()

// Smart ports. These three count them from 0.
typedef enum {
  E_DEVICE_NONE = 0,
  E_DEVICE_MOTOR = 2,
  E_DEVICE_ROTATION = 4,
  E_DEVICE_IMU = 6,
  E_DEVICE_DISTANCE = 7,
  E_DEVICE_OPTICAL = 16,
  E_DEVICE_GPS = 20,
  E_DEVICE_SERIAL = 129,
} v5_device_e_t;
v5_device_e_t registry_get_plugged_type(uint8_t index);
v5_device_e_t registry_get_bound_type(uint8_t index);
int registry_unbind_port(uint8_t index);

int32_t serial_enable(uint8_t port);
int32_t serial_set_baudrate(uint8_t port, int32_t baud);
int32_t serial_get_write_free(uint8_t port);
int32_t serial_read(uint8_t port, uint8_t* bytes, int32_t most);
int32_t serial_write(uint8_t port, uint8_t* bytes, int32_t size);

// Motors.
typedef enum {
  E_MOTOR_GEARSET_36,
  E_MOTOR_GEARSET_18,
  E_MOTOR_GEARSET_06,
  E_MOTOR_GEARSET_INVALID = INT32_MAX,
} motor_gearset_e_t;
typedef enum { E_MOTOR_BRAKE_COAST, E_MOTOR_BRAKE_BRAKE, E_MOTOR_BRAKE_HOLD } motor_brake_mode_e_t;
int32_t motor_move_voltage(int8_t port, int32_t millivolts);
int32_t motor_move_velocity(int8_t port, int32_t rpm);
int32_t motor_brake(int8_t port);
int32_t motor_set_brake_mode(int8_t port, motor_brake_mode_e_t mode);
int32_t motor_set_current_limit(int8_t port, int32_t milliamps);
int32_t motor_set_gearing(int8_t port, motor_gearset_e_t gearing);
motor_gearset_e_t motor_get_gearing(int8_t port);
int32_t motor_get_raw_position(int8_t port, uint32_t* sampled_millis);
double motor_get_actual_velocity(int8_t port);
int32_t motor_get_current_draw(int8_t port);
double motor_get_temperature(int8_t port);
uint32_t motor_get_faults(int8_t port);

// Sensors.
int32_t rotation_set_data_rate(uint8_t port, uint32_t milliseconds);
int32_t rotation_get_position(uint8_t port);
int32_t rotation_get_angle(uint8_t port);

typedef enum { E_IMU_STATUS_CALIBRATING = 1, E_IMU_STATUS_ERROR = 0xFF } imu_status_e_t;
int32_t imu_reset(uint8_t port);
int32_t imu_set_data_rate(uint8_t port, uint32_t milliseconds);
int32_t imu_tare_rotation(uint8_t port);
imu_status_e_t imu_get_status(uint8_t port);
double imu_get_rotation(uint8_t port);

int32_t distance_get(uint8_t port);
int32_t distance_get_confidence(uint8_t port);

typedef struct {
  double x;
  double y;
} gps_position_s_t;
int32_t gps_set_offset(uint8_t port, double x, double y);
gps_position_s_t gps_get_position(uint8_t port);
double gps_get_heading(uint8_t port);
double gps_get_error(uint8_t port);

int32_t optical_set_led_pwm(uint8_t port, uint8_t percent);
double optical_get_hue(uint8_t port);
double optical_get_saturation(uint8_t port);
double optical_get_brightness(uint8_t port);
int32_t optical_get_proximity(uint8_t port);

// Three-wire ports.
typedef enum {
  E_ADI_ANALOG_IN = 0,
  E_ADI_DIGITAL_IN = 2,
  E_ADI_DIGITAL_OUT = 3,
  E_ADI_LEGACY_ENCODER = 14,
} adi_port_config_e_t;
int32_t adi_port_set_config(uint8_t port, adi_port_config_e_t mode);
int32_t adi_port_set_value(uint8_t port, int32_t value);
int32_t adi_port_get_value(uint8_t port);

// The Brain and its controllers.
uint8_t competition_get_status(void);
int32_t battery_get_voltage(void);
int32_t battery_get_current(void);
double battery_get_capacity(void);

typedef enum { E_CONTROLLER_MASTER, E_CONTROLLER_PARTNER } controller_id_e_t;
typedef enum { E_CONTROLLER_ANALOG_LEFT_X } controller_analog_e_t;
typedef enum { E_CONTROLLER_DIGITAL_L1 = 6 } controller_digital_e_t;
int32_t controller_is_connected(controller_id_e_t id);
int32_t controller_get_analog(controller_id_e_t id, controller_analog_e_t axis);
int32_t controller_get_digital(controller_id_e_t id, controller_digital_e_t button);
int32_t controller_set_text(controller_id_e_t id, uint8_t line, uint8_t column, const char* text);
int32_t controller_rumble(controller_id_e_t id, const char* pattern);

// The screen.
typedef enum { E_TOUCH_RELEASED, E_TOUCH_PRESSED, E_TOUCH_HELD, E_TOUCH_ERROR } last_touch_e_t;
typedef struct {
  last_touch_e_t touch_status;
  int16_t x;
  int16_t y;
  int32_t press_count;
} screen_touch_status_s_t;
screen_touch_status_s_t screen_touch_status(void);
uint32_t screen_set_pen(uint32_t color);
uint32_t screen_set_eraser(uint32_t color);
uint32_t screen_fill_rect(int16_t x0, int16_t y0, int16_t x1, int16_t y1);
uint32_t screen_draw_line(int16_t x0, int16_t y0, int16_t x1, int16_t y1);
uint32_t screen_fill_circle(int16_t x, int16_t y, int16_t radius);
