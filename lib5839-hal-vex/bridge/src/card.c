#include "card.h"

#include <stdatomic.h>
#include <string.h>

#include "platform.h"
#include "streams.h"

#define FOLDER "/usd/"

enum {
  LONGEST_NAME = 48,
  PATH_SIZE = sizeof FOLDER + LONGEST_NAME,
  // PROS loses a few bytes of memory on each open(), so files stay open.
  OPEN_FILES = 4,
  // PROS syncs the card on each write(), so records go in batches.
  BATCH_SIZE = 4096,
  POLL_MILLIS = 20,
  RETRY_MILLIS = 1000,
};

typedef struct {
  char path[PATH_SIZE];
  int descriptor;
} File;

static File files[OPEN_FILES];
static char batch_path[PATH_SIZE];
static uint8_t batch[BATCH_SIZE];
static size_t batch_size;
static atomic_bool present;
static atomic_bool failed;

static void close_file(File* file) {
  if (file->path[0] != '\0') {
    close(file->descriptor);
    file->path[0] = '\0';
  }
}

static File* open_file(const char path[PATH_SIZE]) {
  static unsigned oldest;
  for (int i = 0; i < OPEN_FILES; i++) {
    if (strcmp(files[i].path, path) == 0) {
      return &files[i];
    }
  }
  File* file = &files[oldest];
  close_file(file);
  file->descriptor = open(path, O_WRONLY | O_APPEND | O_CREAT, 0644);
  if (file->descriptor < 0) {
    return NULL;
  }
  memcpy(file->path, path, PATH_SIZE);
  oldest = (oldest + 1) % OPEN_FILES;
  return file;
}

static void check_presence(void) {
  present = usd_is_installed() != 0;
  for (int i = 0; i < OPEN_FILES && !present; i++) {
    close_file(&files[i]);
  }
}

// Tries until it works, so that a file has no hole. Meanwhile the host's queue fills up.
static void write_batch(void) {
  for (size_t done = 0; done < batch_size;) {
    File* file = open_file(batch_path);
    ssize_t written = file == NULL ? 0 : write(file->descriptor, batch + done, batch_size - done);
    done += written > 0 ? (size_t)written : 0;
    failed = done < batch_size;
    if (failed) {
      task_delay(RETRY_MILLIS);
      check_presence();
    }
  }
  batch_size = 0;
}

static bool is_name_character(uint8_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '.' ||
         c == '_' || c == '-';
}

static bool parse_path(Reader* reader, char path[PATH_SIZE]) {
  uint8_t size = get_u8(reader);
  bool valid = size > 0 && size <= LONGEST_NAME;
  for (size_t i = 0; valid && i < size; i++) {
    uint8_t c = get_u8(reader);
    valid = is_name_character(c) && (i > 0 || c != '.');
    path[sizeof FOLDER - 1 + i] = (char)c;
  }
  return valid;
}

static void append(Reader reader) {
  char path[PATH_SIZE] = FOLDER;
  if (get_u8(&reader) != RECORD_APPEND || !parse_path(&reader, path)) {
    return;
  }
  if (strcmp(path, batch_path) != 0 || batch_size + reader.left > BATCH_SIZE) {
    write_batch();
    memcpy(batch_path, path, PATH_SIZE);
  }
  memcpy(batch + batch_size, reader.next, reader.left);
  batch_size += reader.left;
}

static void run(void* unused) {
  (void)unused;
  for (;;) {
    check_presence();
    uint8_t record[RECORD_MAX];
    for (size_t size; (size = streams_take(STREAM_CARD, record)) > 0;) {
      append(reader_of(record, size));
    }
    write_batch();
    task_delay(POLL_MILLIS);
  }
}

void card_start(void) { start_task(run, PRIORITY_SLOW, "card"); }

uint8_t card_flags(void) {
  return (uint8_t)((present ? FLAG_CARD_PRESENT : 0) | (failed ? FLAG_CARD_FAILED : 0));
}
