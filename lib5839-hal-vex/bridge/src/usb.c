#include "usb.h"

#include <string.h>

#include "frame.h"
#include "platform.h"
#include "ring.h"

enum { READ_SIZE = 256 };

static Ring incoming;
static uint8_t outgoing[FRAME_MAX_WIRE];
// Above zero while the writer owns `outgoing`.
static atomic_size_t outgoing_size;

static void read_for_ever(void* unused) {
  (void)unused;
  uint8_t bytes[READ_SIZE + 1];  // read() stores a NUL after the data.
  for (;;) {
    ssize_t count = read(STDIN_FILENO, bytes, READ_SIZE);
    if (count > 0) {
      ring_put(&incoming, bytes, (size_t)count);
    } else {
      task_delay(1);
    }
  }
}

static void write_for_ever(void* unused) {
  (void)unused;
  for (;;) {
    if (outgoing_size > 0) {
      // Every time, because any other program on the host can turn PROS's wrapping back on.
      serctl(SERCTL_DISABLE_COBS, NULL);
      // It can mute standard output too, but never standard error.
      ssize_t written = write(STDERR_FILENO, outgoing, outgoing_size);
      (void)written;  // The host counts a frame that fails as lost.
      outgoing_size = 0;
    }
    task_delay(1);
  }
}

void usb_start(void) {
  start_task(read_for_ever, PRIORITY_USB, "usb read");
  start_task(write_for_ever, PRIORITY_USB, "usb write");
}

size_t usb_receive(uint8_t* bytes, size_t most) { return ring_take(&incoming, bytes, most); }

void usb_send(const uint8_t* wire, size_t size) {
  if (outgoing_size == 0) {
    memcpy(outgoing, wire, size);
    outgoing_size = size;
  }
}
