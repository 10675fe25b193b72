#include "imu.h"

#include <stdatomic.h>

#include "platform.h"
#include "readings.h"

enum { FASTEST_RATE_MILLIS = 5, POLL_MILLIS = 5 };

static atomic_bool requested[SMART_PORTS + 1];

static void calibrate_on_request(void* unused) {
  (void)unused;
  for (;;) {
    for (uint8_t port = 1; port <= SMART_PORTS; port++) {
      if (requested[port]) {
        imu_reset(port);
        requested[port] = false;
      }
    }
    task_delay(POLL_MILLIS);
  }
}

void imu_start(void) { start_task(calibrate_on_request, PRIORITY_SLOW, "imu"); }

void imu_request_calibration(uint8_t port) {
  if (port >= 1 && port <= SMART_PORTS) {
    requested[port] = true;
  }
}

void imu_sample(uint8_t port, bool restarting, int32_t* fields) {
  imu_status_e_t status = imu_get_status(port);
  if (status == E_IMU_STATUS_ERROR) {
    return;  // Its bits include the one for calibrating.
  }
  bool calibrating = requested[port] || (status & E_IMU_STATUS_CALIBRATING) != 0;
  fields[1] = calibrating;
  if (calibrating) {
    return;
  }
  if (restarting) {
    // Both are refused during a calibration. Taring also sets an offset that PROS leaves undefined
    // for a sensor plugged in after start-up.
    imu_set_data_rate(port, FASTEST_RATE_MILLIS);
    imu_tare_rotation(port);
  }
  fields[0] = scaled_reading(imu_get_rotation(port), 1e3);
}
