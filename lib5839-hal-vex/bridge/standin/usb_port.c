// The USB user port as PROS presents it, with all its quirks.
#include "standin.h"

enum { INPUT_BYTES = 4095, OUTPUT_BYTES = 2046, FLUSH_MILLIS = 2, LONGEST_BLOCK = 0xFF };

static const char BANNER[] =
    "\n\x1b[1;33m  ,------------.\n  | a stand-in |  \x1b[0mPowered by no Brain at all\n"
    "\x1b[1;33m  `------------'\x1b[0m  Uptime: 0.000 s, compiled in /pros/project\n\n";

static Queue input, output;
static bool wrapped = true;
static bool muted;
static bool blocked;

// COBS of the stream's name and the bytes, then a zero.
static size_t wrap(const char* stream, const uint8_t* bytes, size_t size, uint8_t* out) {
  size_t code = 0;
  size_t end = 1;
  for (size_t i = 0; i < 4 + size; i++) {
    uint8_t byte = i < 4 ? (uint8_t)stream[i] : bytes[i - 4];
    if (byte != 0) {
      out[end++] = byte;
    }
    if (byte == 0 || end - code == LONGEST_BLOCK) {
      out[code] = (uint8_t)(end - code);
      code = end++;
    }
  }
  out[code] = (uint8_t)(end - code);
  out[end++] = 0;
  return end;
}

static bool try_to_print(int file, const uint8_t* bytes, size_t size) {
  uint8_t encoded[OUTPUT_BYTES + 32];
  if (muted && file == STDOUT_FILENO) {
    return true;
  }
  if (wrapped && size <= OUTPUT_BYTES) {
    size = wrap(file == STDOUT_FILENO ? "sout" : "serr", bytes, size, encoded);
    bytes = encoded;
  }
  return !world.writes_blocked && output.size + size <= OUTPUT_BYTES &&
         queue_put(&output, OUTPUT_BYTES, bytes, size) == size;
}

static void print_text(const char* text) {
  try_to_print(STDOUT_FILENO, (const uint8_t*)text, strlen(text));
}

static void obey(const uint8_t* command) {
  if (command[2] == 'a') {
    print_text("Still running\n");
  } else if (command[2] == 'b' || command[2] == 'B') {
    print_text(BANNER);
  } else if (command[2] == 'c' || command[2] == 'r') {
    wrapped = command[2] == 'c';
  } else if ((command[2] == 'd' || command[2] == 'e') && memcmp(command + 3, "sout", 4) == 0) {
    muted = command[2] == 'd';
  }
}

// 'p' waits for another byte. "pR" and the byte after it are a command, and never reach read().
static void parse(uint8_t byte) {
  static uint8_t held[7];
  static size_t count;
  held[count++] = byte;
  if (held[0] != 'p' || (count == 2 && byte != 'R')) {
    queue_put(&input, INPUT_BYTES, held, count);
    count = 0;
  } else if (count >= 3 && count == (held[2] == 'd' || held[2] == 'e' ? 7u : 3u)) {
    obey(held);
    count = 0;
  }
}

void usb_port_run(void) {
  uint8_t bytes[INPUT_BYTES];
  if (millis() == 0) {
    print_text(BANNER);
  }
  size_t count = cable_read(bytes, INPUT_BYTES - input.size);
  for (size_t i = 0; i < count; i++) {
    parse(bytes[i]);
  }
  if (millis() % FLUSH_MILLIS == 0) {
    cable_write(bytes, queue_take(&output, bytes, cable_room()));
  }
}

bool usb_port_is_blocked(void) { return blocked; }

ssize_t usb_port_write(int file, const uint8_t* bytes, size_t size) {
  while ((blocked = !try_to_print(file, bytes, size))) {
    task_delay(1);
  }
  return (ssize_t)size;
}

ssize_t brain_read(int file, void* bytes, size_t most) {
  if (file != STDIN_FILENO) {
    errno = EBADF;
    return -1;
  }
  uint8_t* out = bytes;
  size_t count = 0;
  while (count < most && (count == 0 || out[count - 1] != LINE_FEED)) {
    if (input.size == 0) {
      task_delay(1);
    }
    if (input.size == 0 && count > 0) {
      break;
    }
    count += queue_take(&input, out + count, 1);
  }
  out[count] = 0;  // Even when that is past the size that it was given.
  return (ssize_t)count;
}

int32_t serctl(uint32_t action, void* argument) {
  (void)argument;
  if (action != SERCTL_DISABLE_COBS) {
    errno = EINVAL;
    return PROS_ERR;
  }
  wrapped = false;
  return 0;
}
