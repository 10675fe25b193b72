package org.lib5839.robot.screen;

import org.lib5839.core.io.Request;

/** A rectangle of pixels, from the screen's top left. */
record Box(int x, int y, int width, int height) {
  static final Box SCREEN = new Box(0, 0, 480, 240);

  /** Returns the pixels that a shape may touch. */
  static Box around(Request shape) {
    if (shape instanceof Request.FillRectangle r) {
      return new Box(r.x(), r.y(), r.width(), r.height());
    }
    if (shape instanceof Request.DrawLine l) {
      return new Box(
          Math.min(l.x0(), l.x1()),
          Math.min(l.y0(), l.y1()),
          Math.abs(l.x1() - l.x0()) + 1,
          Math.abs(l.y1() - l.y0()) + 1);
    }
    if (shape instanceof Request.FillCircle c) {
      return new Box(
          c.x() - c.radius(), c.y() - c.radius(), 2 * c.radius() + 1, 2 * c.radius() + 1);
    }
    Request.DrawText t = (Request.DrawText) shape;
    return new Box(t.x(), t.y(), t.text().length() * Text.width(t.size()), Text.height(t.size()));
  }

  /** Returns the first column past it. */
  int right() {
    return x + width;
  }

  /** Returns the first row below it. */
  int bottom() {
    return y + height;
  }

  int centerX() {
    return x + width / 2;
  }

  int centerY() {
    return y + height / 2;
  }

  Box inset(int across, int down) {
    return new Box(x + across, y + down, width - 2 * across, height - 2 * down);
  }

  boolean contains(Box other) {
    return other.x >= x && other.y >= y && other.right() <= right() && other.bottom() <= bottom();
  }

  boolean overlaps(Box other) {
    return other.x < right() && x < other.right() && other.y < bottom() && y < other.bottom();
  }

  Box overlap(Box other) {
    int left = Math.max(x, other.x);
    int top = Math.max(y, other.y);
    return new Box(
        left,
        top,
        Math.min(right(), other.right()) - left,
        Math.min(bottom(), other.bottom()) - top);
  }

  Request filled(int color) {
    return new Request.FillRectangle(x, y, width, height, color);
  }
}
