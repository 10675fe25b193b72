#include "drawing.h"

#include "platform.h"

enum { LONGEST_TEXT = 64, COLOR_SIZE = 3 };

static int clamp(int value, int low, int high) {
  return value < low ? low : value > high ? high : value;
}

void fill_rectangle(int x, int y, int width, int height, uint32_t color) {
  int left = clamp(x, 0, SCREEN_WIDTH);
  int top = clamp(y, 0, SCREEN_HEIGHT);
  // PROS includes both corners.
  int right = clamp(x + width, 0, SCREEN_WIDTH) - 1;
  int bottom = clamp(y + height, 0, SCREEN_HEIGHT) - 1;
  if (left <= right && top <= bottom) {
    screen_set_pen(color);
    screen_fill_rect((int16_t)left, (int16_t)top, (int16_t)right, (int16_t)bottom);
  }
}

void set_text_colors(uint32_t color, uint32_t background) {
  screen_set_pen(color);
  screen_set_eraser(background);
}

void draw_text(int size, int x, int y, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  if (size == TEXT_SMALL) {
    vexDisplayVSmallStringAt(x, y, format, arguments);
  } else if (size == TEXT_LARGE) {
    vexDisplayVBigStringAt(x, y, format, arguments);
  } else {
    vexDisplayVStringAt(x, y, format, arguments);
  }
  va_end(arguments);
}

static void draw_text_record(Reader* reader, int16_t x, int16_t y, uint32_t color) {
  uint32_t background = get_number(reader, COLOR_SIZE);
  uint8_t size = get_u8(reader);
  if (!reader->overrun && reader->left <= LONGEST_TEXT) {
    char text[LONGEST_TEXT + 1] = {0};
    get_text(reader, text);
    set_text_colors(color, background);
    draw_text(size, x, y, "%s", text);
  }
}

void draw_record(Reader reader) {
  uint8_t type = get_u8(&reader);
  uint32_t color = get_number(&reader, COLOR_SIZE);
  int16_t x = get_i16(&reader);
  int16_t y = get_i16(&reader);
  if (type == RECORD_TEXT) {
    draw_text_record(&reader, x, y, color);
    return;
  }
  int16_t third = get_i16(&reader);
  int16_t fourth = type == RECORD_CIRCLE ? 0 : get_i16(&reader);
  if (!read_exactly(&reader)) {
    return;
  }
  if (type == RECORD_RECTANGLE) {
    fill_rectangle(x, y, third, fourth, color);
  } else if (type == RECORD_LINE) {
    screen_set_pen(color);
    screen_draw_line(x, y, third, fourth);
  } else if (type == RECORD_CIRCLE && third >= 0) {
    screen_set_pen(color);
    screen_fill_circle(x, y, third);
  }
}
