// Shapes and text on the screen. Only the screen's task may call these.
#pragma once

#include "messages.h"

enum { SCREEN_WIDTH = 480, SCREEN_HEIGHT = 240 };
enum { TEXT_SMALL, TEXT_MEDIUM, TEXT_LARGE };

void fill_rectangle(int x, int y, int width, int height, uint32_t color);
void set_text_colors(uint32_t color, uint32_t background);
__attribute__((format(printf, 4, 5))) void draw_text(int size, int x, int y, const char* format,
                                                     ...);

// Draws a record of the screen's stream. One that is malformed or unknown draws nothing.
void draw_record(Reader reader);
