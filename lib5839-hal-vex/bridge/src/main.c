// The bridge: relays a V5 Brain's devices to a co-processor. See docs/protocol.md.
#include "card.h"
#include "control.h"
#include "imu.h"
#include "screen.h"
#include "transport.h"

void initialize(void);
void competition_initialize(void);
void disabled(void);
void autonomous(void);
void opcontrol(void);

void initialize(void) {
  transport_start();
  screen_start();
  card_start();
  imu_start();
  control_start();
}

// PROS deletes a mode's task without warning, so nothing runs in these.
void competition_initialize(void) {}
void disabled(void) {}
void autonomous(void) {}
void opcontrol(void) {}
