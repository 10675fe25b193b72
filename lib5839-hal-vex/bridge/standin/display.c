// The screen. What is drawn goes to the starting process.
#include <stdarg.h>

#include "standin.h"

static uint32_t pen;
static uint32_t eraser;

screen_touch_status_s_t screen_touch_status(void) { return world.touch; }

uint32_t screen_set_pen(uint32_t color) {
  pen = color;
  return PROS_SUCCESS;
}

uint32_t screen_set_eraser(uint32_t color) {
  eraser = color;
  return PROS_SUCCESS;
}

static uint32_t draw(const char* shape, int a, int b, int c, int d) {
  printf("%s %d %d %d %d %u\n", shape, a, b, c, d, pen);
  return PROS_SUCCESS;
}

uint32_t screen_fill_rect(int16_t x0, int16_t y0, int16_t x1, int16_t y1) {
  return draw("rectangle", x0, y0, x1, y1);
}

uint32_t screen_draw_line(int16_t x0, int16_t y0, int16_t x1, int16_t y1) {
  return draw("line", x0, y0, x1, y1);
}

uint32_t screen_fill_circle(int16_t x, int16_t y, int16_t radius) {
  return draw("circle", x, y, radius, 0);
}

static void print(int size, int32_t x, int32_t y, const char* format, va_list arguments) {
  printf("text %d %d %d %u %u|", x, y, size, pen, eraser);
  vprintf(format, arguments);
  putchar('\n');
}

void vexDisplayVSmallStringAt(int32_t x, int32_t y, const char* format, va_list arguments) {
  print(0, x, y, format, arguments);
}

void vexDisplayVStringAt(int32_t x, int32_t y, const char* format, va_list arguments) {
  print(1, x, y, format, arguments);
}

void vexDisplayVBigStringAt(int32_t x, int32_t y, const char* format, va_list arguments) {
  print(2, x, y, format, arguments);
}
