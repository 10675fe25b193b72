// Inertial sensors. Starting a calibration can block for a second, so that has a task to itself.
#pragma once

#include "messages.h"

void imu_start(void);

// The sensor reads as calibrating from this moment.
void imu_request_calibration(uint8_t port);

// `restarting` says that it gave no rotation on the previous tick.
void imu_sample(uint8_t port, bool restarting, int32_t* fields);
