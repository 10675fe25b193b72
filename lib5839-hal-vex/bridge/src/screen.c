#include "screen.h"

#include <stdatomic.h>

#include "drawing.h"
#include "platform.h"
#include "streams.h"
#include "transport.h"

enum { POLL_MILLIS = 5, RECORDS_PER_POLL = 64, FIRST_TOUCH_FIELD = 3 };
enum { BLACK = 0x000000, WHITE = 0xFFFFFF, GRAY = 0xB0B0B0, AMBER = 0xFFB020 };

static atomic_int wanted = HOST_AWAITED;
static atomic_uint epoch;
// One word, so that a press is never seen with the place of the one before it.
static atomic_uint touch;

enum { PLACE_BITS = 9, PLACE_MASK = 0x1FF, DOWN_SHIFT = 18, PRESSES_SHIFT = 19 };

static void poll_touch(void) {
  screen_touch_status_s_t status = screen_touch_status();
  if (status.touch_status != E_TOUCH_ERROR) {
    unsigned x = status.x < 0 ? 0 : (unsigned)status.x & PLACE_MASK;
    unsigned y = status.y < 0 ? 0 : (unsigned)status.y & PLACE_MASK;
    unsigned down = status.touch_status != E_TOUCH_RELEASED;
    unsigned presses = (unsigned)status.press_count;
    touch = x | (y << PLACE_BITS) | (down << DOWN_SHIFT) | (presses << PRESSES_SHIFT);
  }
}

static void show_state(HostState state) {
  static const char* const NEWS[][2] = {
      [HOST_AWAITED] = {"Waiting for the host", "Start ./robot run on the co-processor."},
      [HOST_OTHER_VERSION] = {"Versions differ", "Upload the bridge that came with the library."},
      [HOST_SILENT] = {"The host is silent", "Check the cable and the co-processor."},
  };
  fill_rectangle(0, 0, SCREEN_WIDTH, SCREEN_HEIGHT, BLACK);
  if (state == HOST_PRESENT) {
    epoch++;
    return;
  }
  set_text_colors(GRAY, BLACK);
  draw_text(TEXT_MEDIUM, 10, 10, "lib5839 bridge, protocol %d", PROTOCOL_VERSION);
  if (transport_port() == 0) {
    draw_text(TEXT_MEDIUM, 10, 210, "Link: USB");
  } else {
    draw_text(TEXT_MEDIUM, 10, 210, "Link: smart port %d", transport_port());
  }
  set_text_colors(AMBER, BLACK);
  draw_text(TEXT_LARGE, 10, 70, "%s", NEWS[state][0]);
  set_text_colors(WHITE, BLACK);
  draw_text(TEXT_MEDIUM, 10, 125, "Motors are stopped.");
  draw_text(TEXT_MEDIUM, 10, 150, "%s", NEWS[state][1]);
}

static void run(void* unused) {
  (void)unused;
  int shown = -1;
  for (;;) {
    poll_touch();
    int state = wanted;
    if (state != shown) {
      show_state((HostState)state);
      shown = state;
    }
    uint8_t record[RECORD_MAX];
    size_t size;
    for (int i = 0; i < RECORDS_PER_POLL && (size = streams_take(STREAM_SCREEN, record)) > 0; i++) {
      // Otherwise it is dropped: the next epoch makes the host draw everything again.
      if (shown == HOST_PRESENT) {
        draw_record(reader_of(record, size));
      }
    }
    task_delay(POLL_MILLIS);
  }
}

void screen_start(void) { start_task(run, PRIORITY_SLOW, "screen"); }

void screen_show(HostState state) { wanted = (int)state; }

void screen_sample(Sensors* sensors) {
  static unsigned presses;
  unsigned packed = touch;
  // Widens the packed count, which wraps early.
  presses += ((packed >> PRESSES_SHIFT) - presses) & (~0u >> PRESSES_SHIFT);
  int32_t* fields = &sensors->brain[FIRST_TOUCH_FIELD];
  fields[0] = (int32_t)(packed & PLACE_MASK);
  fields[1] = (int32_t)((packed >> PLACE_BITS) & PLACE_MASK);
  fields[2] = (int32_t)((packed >> DOWN_SHIFT) & 1);
  fields[3] = (int32_t)presses;
  sensors->screen_epoch = (uint8_t)epoch;
}
