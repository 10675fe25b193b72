// Usage: standin LINK_PATH CARD_FOLDER LINK_PORT
#include "standin.h"

#include <time.h>

enum { TICK_MILLIS = 10, MILLISECOND = 1000000, LONGEST_CATCH_UP = 3 * MILLISECOND };

void initialize(void);

static uint8_t link_port;

uint8_t standin_link_port(void) { return link_port; }

// Keeps to real time. After a stall it does not rush: the robot's world stood still as well.
static void await_next_millisecond(void) {
  static int64_t due;
  struct timespec clock;
  clock_gettime(CLOCK_MONOTONIC, &clock);
  int64_t now = (int64_t)clock.tv_sec * 1000 * MILLISECOND + clock.tv_nsec;
  due = now - due > LONGEST_CATCH_UP ? now : due + MILLISECOND;
  if (due > now) {
    nanosleep(&(struct timespec){.tv_nsec = (long)(due - now)}, NULL);
  }
}

static void report(uint32_t powered_millis) {
  motors_report();
  three_wire_report();
  printf("tick %u %u %u %d %lu %lu %lu %lu\n", millis(), cable_counts.heard_millis, powered_millis,
         usb_port_is_blocked(), cable_counts.forbidden_bytes, cable_counts.dropped,
         cable_counts.damaged, cable_counts.collisions);
  fflush(stdout);
}

int main(int count, char** arguments) {
  if (count != 4) {
    fputs("usage: standin LINK_PATH CARD_FOLDER LINK_PORT\n", stderr);
    return 2;
  }
  link_port = (uint8_t)atoi(arguments[3]);
  files_start(arguments[2]);
  cable_start(arguments[1]);
  initialize();
  uint32_t powered_millis = 0;
  for (;;) {
    if (millis() % TICK_MILLIS == 0) {
      report(powered_millis);
      if (!world_read()) {
        return 0;
      }
      sensors_run();
    }
    cable_run();
    if (link_port == 0) {
      usb_port_run();
    } else {
      serial_port_run();
    }
    scheduler_run_millisecond();
    if (motors_run()) {
      powered_millis = millis();
    }
    await_next_millisecond();
  }
}
