// A stand-in for a V5 Brain, on which the bridge runs unchanged.
//
// Its link is a pseudo-terminal. Its devices belong to the process that started it, with which it
// trades lines of text every 10 ms of its own clock: what the devices are told goes to standard
// output, and what they read comes from standard input, in PROS's units.
#pragma once

#define STANDIN_INSIDE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pros/apix.h"

enum { PORTS = 21, THREE_WIRE_PORTS = 8, VALUES = 7, STATUS_DISABLED = 1, LINE_FEED = 0x0A };

// queue.c: bytes, first in and first out.
typedef struct {
  uint8_t bytes[8192];
  size_t size;
} Queue;
// Adds as many as keep the queue within `capacity`, and returns how many.
size_t queue_put(Queue* queue, size_t capacity, const uint8_t* bytes, size_t size);
size_t queue_take(Queue* queue, uint8_t* bytes, size_t most);

// scheduler.c: runs each task that is due, then moves the clock on by a millisecond.
void scheduler_run_millisecond(void);

// world.c: what the starting process last said.
typedef struct {
  v5_device_e_t type;
  double values[VALUES];
  // The first value at the moment of plugging in, when a device's count restarts.
  double origin;
  uint32_t plugged_millis;
  unsigned times_plugged;
} Device;
typedef struct {
  Device ports[PORTS + 1];
  double three_wire[THREE_WIRE_PORTS + 1];
  double controllers[2][VALUES];
  double battery[VALUES];
  uint8_t competition;
  bool card_present;
  uint32_t card_write_millis;
  screen_touch_status_s_t touch;
  double drop_share;
  double damage_share;
  bool deaf;
  bool mute;
  bool writes_blocked;
  bool cable_plugged;
  int patience_millis;
} World;
extern World world;
// Reads one tick's lines. Returns false once the starting process has gone.
bool world_read(void);

// registry.c: returns a port's device, or NULL with errno set if it is not of that type.
Device* claim(int port, v5_device_e_t type);

// cable.c: the pseudo-terminal, and the faults on it.
typedef struct {
  uint32_t heard_millis;
  unsigned long forbidden_bytes;
  unsigned long dropped;
  unsigned long damaged;
  unsigned long collisions;
} CableCounts;
extern CableCounts cable_counts;
void cable_start(const char* link_path);
void cable_run(void);
size_t cable_read(uint8_t* bytes, size_t most);
size_t cable_room(void);
void cable_write(const uint8_t* bytes, size_t size);

// usb_port.c and serial_port.c: one millisecond of either transport.
void usb_port_run(void);
bool usb_port_is_blocked(void);
ssize_t usb_port_write(int file, const uint8_t* bytes, size_t size);
void serial_port_run(void);

// motors.c: returns whether any motor is under power.
bool motors_run(void);
void motors_report(void);

// sensors.c, three_wire_ports.c and files.c.
void sensors_run(void);
void three_wire_report(void);
void files_start(const char* folder);
