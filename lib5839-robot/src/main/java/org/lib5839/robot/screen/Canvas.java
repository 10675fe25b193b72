package org.lib5839.robot.screen;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.io.Request;
import org.lib5839.core.io.Request.TextSize;

/** One whole picture, back to front, and what a touch on it does. */
final class Canvas {
  /** Half of the gap between two buttons, which counts as part of each. */
  private static final int REACH = 2;

  /**
   * Something to touch.
   *
   * @param repeats whether holding it presses it again and again
   */
  record Target(Box box, Runnable action, boolean repeats) {}

  /** How a button looks. */
  record Style(int fill, int ink) {
    static final Style PLAIN = new Style(Theme.RAISED, Theme.TEXT);
    static final Style QUIET = new Style(Theme.PANEL, Theme.MUTED);
    static final Style DISABLED = new Style(Theme.PANEL, Theme.FAINT);
    static final Style MAIN = new Style(Theme.ACCENT, Theme.BACKGROUND);
    static final Style WARNING = new Style(Theme.WARNING, Theme.BACKGROUND);
    static final Style DANGER = new Style(Theme.RED, Theme.TEXT);
  }

  // A shape that is drawn twice is kept only at its later place, which looks the same.
  private final List<@Nullable Request> shapes = new ArrayList<>();
  private final ShapeIndex index = new ShapeIndex();
  private final List<Target> targets = new ArrayList<>();
  private int distinct;

  List<Request> shapes() {
    ImmutableList.Builder<Request> all = ImmutableList.builderWithExpectedSize(distinct);
    for (Request shape : shapes) {
      if (shape != null) {
        all.add(shape);
      }
    }
    return all.build();
  }

  /** Empties it for another picture. */
  void clear() {
    shapes.clear();
    index.clear();
    targets.clear();
    distinct = 0;
  }

  void add(Request shape) {
    int earlier = index.put(shape, shapes.size());
    if (earlier == ShapeIndex.ABSENT) {
      distinct++;
    } else {
      shapes.set(earlier, null);
    }
    shapes.add(shape);
  }

  /** Adds another canvas's shapes and targets. */
  void paste(Canvas other) {
    for (Request shape : other.shapes) {
      if (shape != null) {
        add(shape);
      }
    }
    targets.addAll(other.targets);
  }

  @Nullable Target targetAt(int x, int y) {
    Box finger = new Box(x, y, 1, 1);
    return targets.stream()
        .filter(t -> t.box().inset(-REACH, -REACH).contains(finger))
        .findFirst()
        .orElse(null);
  }

  void onTap(Box box, Runnable action) {
    targets.add(new Target(box, action, false));
  }

  void onHold(Box box, Runnable action) {
    targets.add(new Target(box, action, true));
  }

  void fill(Box box, int color) {
    add(box.filled(color));
  }

  /** Fills a box with its corners taken off. */
  void panel(Box box, int color) {
    fill(box.inset(2, 0), color);
    fill(box.inset(1, 1), color);
    fill(box.inset(0, 2), color);
  }

  void line(int x0, int y0, int x1, int y1, int color) {
    add(new Request.DrawLine(x0, y0, x1, y1, color));
  }

  /** Draws a line two pixels wide. */
  void stroke(int x0, int y0, int x1, int y1, int color) {
    int across = Math.abs(y1 - y0) > Math.abs(x1 - x0) ? 1 : 0;
    line(x0, y0, x1, y1, color);
    line(x0 + across, y0 + 1 - across, x1 + across, y1 + 1 - across, color);
  }

  void dot(int x, int y, int radius, int color) {
    add(new Request.FillCircle(x, y, radius, color));
  }

  /** Draws text from its top left, cut short to a width in pixels. */
  void text(int x, int y, int width, TextSize size, Style style, String text) {
    String shown = Text.fit(text, width / Text.width(size));
    if (!shown.isEmpty()) {
      add(new Request.DrawText(x, y, size, style.ink(), style.fill(), shown));
    }
  }

  void centered(Box box, TextSize size, Style style, String text) {
    String shown = Text.fit(text, box.width() / Text.width(size));
    int x = box.centerX() - shown.length() * Text.width(size) / 2;
    text(x, box.centerY() - Text.height(size) / 2, box.width(), size, style, shown);
  }

  /** Draws a name in a box: on one line if it fits, or else small on two. */
  void label(Box box, Style style, String name) {
    boolean fits = name.length() * Text.width(TextSize.MEDIUM) <= box.width();
    TextSize size = fits ? TextSize.MEDIUM : TextSize.SMALL;
    List<String> lines = Text.wrap(name, box.width() / Text.width(size), 2);
    int top = box.centerY() - lines.size() * Text.height(size) / 2;
    for (int i = 0; i < lines.size(); i++) {
      text(box.x(), top + i * Text.height(size), box.width(), size, style, lines.get(i));
    }
  }

  /** Draws a panel with a word in its middle. */
  void plate(Box box, Style style, String word) {
    panel(box, style.fill());
    centered(box, TextSize.MEDIUM, style, word);
  }

  void button(Box box, Style style, String word, Runnable action) {
    plate(box, style, word);
    onTap(box, action);
  }

  /** Draws a button that points left for -1, or right for 1. */
  void arrowButton(Box box, int way, Runnable action) {
    panel(box, Theme.RAISED);
    int tip = box.centerX() + 4 * way;
    for (int thickness = -1; thickness <= 1; thickness++) {
      line(
          tip + thickness, box.centerY(), tip + thickness - 8 * way, box.centerY() - 8, Theme.TEXT);
      line(
          tip + thickness, box.centerY(), tip + thickness - 8 * way, box.centerY() + 8, Theme.TEXT);
    }
    onTap(box, action);
  }

  /** Draws arrows that go round some pages, with the page's number between them. */
  void pager(Box box, int page, int pages, IntConsumer turnBy) {
    int arrow = box.width() / 3;
    arrowButton(new Box(box.x(), box.y(), arrow, box.height()), -1, () -> turnBy.accept(-1));
    arrowButton(
        new Box(box.right() - arrow, box.y(), arrow, box.height()), 1, () -> turnBy.accept(1));
    centered(
        box.inset(arrow, 0),
        TextSize.MEDIUM,
        new Style(Theme.BACKGROUND, Theme.MUTED),
        (page + 1) + "/" + pages);
  }
}
