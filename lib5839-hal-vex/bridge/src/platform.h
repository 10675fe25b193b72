// Everything that the bridge takes from PROS.
#pragma once

#include <fcntl.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <unistd.h>

// A function in PROS 4.1's llemu.h ignores its parameters.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"
#include "pros/apix.h"
#pragma GCC diagnostic pop

// screen_print_at leaks its text on every call, so the bridge calls what that function calls.
void vexDisplayVSmallStringAt(int32_t x, int32_t y, const char* format, va_list arguments);
void vexDisplayVStringAt(int32_t x, int32_t y, const char* format, va_list arguments);
void vexDisplayVBigStringAt(int32_t x, int32_t y, const char* format, va_list arguments);

// PROS reads the USB port at priority 2, so slow work must stay below that.
enum { PRIORITY_SLOW = 1, PRIORITY_USB = 10, PRIORITY_CONTROL = 12 };

static inline void start_task(task_fn_t function, uint32_t priority, const char* name) {
  task_create(function, NULL, priority, TASK_STACK_DEPTH_DEFAULT, name);
}
