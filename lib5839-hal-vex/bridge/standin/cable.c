// The pseudo-terminal that stands for the cable. It can lose or damage whole frames either way.
#include <poll.h>
#include <termios.h>

#include "standin.h"

// VEXos's own buffer towards the host.
enum { OUTGOING_BYTES = 2048, FROM_BRIDGE = 0x80 };

CableCounts cable_counts;

static const char* link_path;
static int master = -1;
// Held open so that bytes pile up, and writes block, when no host is reading.
static int slave = -1;
static Queue incoming_frame, incoming, outgoing_frame, outgoing;
static bool answer_expected;
static unsigned short random_state[3] = {5, 8, 39};

static void plug(void) {
  master = posix_openpt(O_RDWR | O_NOCTTY);
  struct termios settings;
  if (master < 0 || grantpt(master) != 0 || unlockpt(master) != 0 ||
      (slave = open(ptsname(master), O_RDWR | O_NOCTTY)) < 0 || tcgetattr(slave, &settings) != 0) {
    perror("no pseudo-terminal");
    exit(1);
  }
  cfmakeraw(&settings);
  tcsetattr(slave, TCSANOW, &settings);
  fcntl(master, F_SETFL, O_NONBLOCK);
  unlink(link_path);
  if (symlink(ptsname(master), link_path) != 0) {
    perror(link_path);
    exit(1);
  }
}

static void pull(void) {
  unlink(link_path);
  close(slave);
  close(master);
  master = -1;
}

void cable_start(const char* path) {
  link_path = path;
  plug();
}

// Returns whether the frame arrived as it was sent.
static bool carry(Queue* frame, Queue* to, bool cut) {
  size_t size = frame->size;
  frame->size = 0;
  double fate = size > 1 ? erand48(random_state) : 1;
  if (cut) {
    return false;
  }
  if (fate < world.drop_share) {
    cable_counts.dropped++;
    return false;
  }
  bool damaged = fate < world.drop_share + world.damage_share;
  if (damaged) {
    cable_counts.damaged++;
    size_t place = (size_t)nrand48(random_state) % size;
    frame->bytes[place] ^= (uint8_t)(1 + nrand48(random_state) % 255);
  }
  queue_put(to, sizeof to->bytes, frame->bytes, size);
  return !damaged && size > 1;
}

static void flush(void) {
  uint8_t sent[sizeof outgoing.bytes];
  ssize_t count = outgoing.size > 0 ? write(master, outgoing.bytes, outgoing.size) : 0;
  if (count > 0) {
    queue_take(&outgoing, sent, (size_t)count);
  }
}

static void listen_to_host(void) {
  uint8_t bytes[4096];
  ssize_t count = read(master, bytes, sizeof bytes);
  for (ssize_t i = 0; i < count; i++) {
    cable_counts.forbidden_bytes += bytes[i] == 'p';
    queue_put(&incoming_frame, sizeof incoming_frame.bytes, &bytes[i], 1);
    if (bytes[i] == LINE_FEED && carry(&incoming_frame, &incoming, world.deaf)) {
      cable_counts.heard_millis = millis();
    }
  }
}

void cable_run(void) {
  if (world.cable_plugged && master < 0) {
    plug();
  } else if (!world.cable_plugged && master >= 0) {
    pull();
  }
  if (master >= 0) {
    flush();
    if (answer_expected && world.patience_millis > 0) {
      poll(&(struct pollfd){.fd = master, .events = POLLIN}, 1, world.patience_millis);
    }
    listen_to_host();
  }
  answer_expected = false;
}

size_t cable_read(uint8_t* bytes, size_t most) { return queue_take(&incoming, bytes, most); }

size_t cable_room(void) {
  return outgoing.size < OUTGOING_BYTES ? OUTGOING_BYTES - outgoing.size : 0;
}

void cable_write(const uint8_t* bytes, size_t size) {
  for (size_t i = 0; i < size; i++) {
    queue_put(&outgoing_frame, sizeof outgoing_frame.bytes, &bytes[i], 1);
    if (bytes[i] == LINE_FEED && carry(&outgoing_frame, &outgoing, world.mute)) {
      answer_expected |= (outgoing_frame.bytes[0] & FROM_BRIDGE) != 0;
    }
  }
  if (master >= 0) {
    flush();
  }
}
