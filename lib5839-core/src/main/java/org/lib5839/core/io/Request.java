package org.lib5839.core.io;

/**
 * An output that is carried out once. The screen is 480 by 240 pixels from its top left; colours
 * are 0xRRGGBB.
 */
public sealed interface Request {
  /** Fills a rectangle whose top left pixel is (x, y). */
  record FillRectangle(int x, int y, int width, int height, int color) implements Request {}

  /** Draws a line one pixel wide, including both ends. */
  record DrawLine(int x0, int y0, int x1, int y1, int color) implements Request {}

  /** Fills a circle about (x, y). */
  record FillCircle(int x, int y, int radius, int color) implements Request {}

  /** Draws one line of ASCII text on its own background, with its top left at (x, y). */
  record DrawText(int x, int y, TextSize size, int color, int background, String text)
      implements Request {}

  /** Replaces line 0, 1 or 2 of a controller's display with up to 15 characters. */
  record ControllerText(Port controller, int line, String text) implements Request {}

  /** Shakes a controller in a pattern of up to 8 of '.' (short), '-' (long) and ' ' (pause). */
  record Rumble(Port controller, String pattern) implements Request {}

  /** Starts an IMU's calibration, for which the robot must stand still for about 2 s. */
  record CalibrateImu(Port port) implements Request {}

  /** The Brain's sizes of text. */
  enum TextSize {
    SMALL,
    MEDIUM,
    LARGE
  }
}
