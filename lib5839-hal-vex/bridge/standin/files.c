// The SD card, which is a folder. Each write holds up the task that makes it.
#include "standin.h"

enum { MOST_OPEN_FILES = 8 };

static const char PREFIX[] = "/usd/";
static int folder;
static int open_files;

void files_start(const char* path) { folder = open(path, O_RDONLY); }

int32_t usd_is_installed(void) { return world.card_present; }

int brain_open(const char* path, int flags, int mode) {
  if (!world.card_present || strncmp(path, PREFIX, strlen(PREFIX)) != 0 ||
      strchr(path + strlen(PREFIX), '/') != NULL || (flags & O_ACCMODE) == O_RDWR ||
      open_files == MOST_OPEN_FILES) {
    errno = ENFILE;
    return -1;
  }
  int file = openat(folder, path + strlen(PREFIX), flags, mode);
  open_files += file >= 0;
  return file;
}

int brain_close(int file) {
  open_files--;
  return close(file);
}

ssize_t brain_write(int file, const void* bytes, size_t size) {
  if (file == STDOUT_FILENO || file == STDERR_FILENO) {
    return usb_port_write(file, bytes, size);
  }
  task_delay(world.card_write_millis);
  return world.card_present ? write(file, bytes, size) : 0;
}
