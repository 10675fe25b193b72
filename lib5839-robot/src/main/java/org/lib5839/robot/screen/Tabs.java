package org.lib5839.robot.screen;

import java.util.function.Consumer;
import org.lib5839.core.Alerts;
import org.lib5839.core.io.Request.TextSize;
import org.lib5839.robot.screen.BrainScreens.Page;
import org.lib5839.robot.screen.Canvas.Style;

/** The column of tabs down the left, whose last shows the state of the alerts on every page. */
final class Tabs {
  private static final int WIDTH = 64;
  private static final int HEIGHT = 60;

  private Tabs() {}

  static long stamp(Alerts alerts) {
    return View.mix(alerts.active().size(), alerts.isRaised(AlertsView.CRASH) ? 1 : 0);
  }

  static void draw(Canvas canvas, Page shown, Alerts alerts, Consumer<Page> show) {
    canvas.fill(new Box(0, 0, WIDTH, Box.SCREEN.height()), Theme.PANEL);
    int top = 0;
    for (Page page : Page.values()) {
      Box tab = new Box(0, top, WIDTH, HEIGHT);
      top += HEIGHT;
      boolean crashed = page == Page.ALERTS && alerts.isRaised(AlertsView.CRASH);
      Style style =
          crashed
              ? Style.DANGER
              : page == shown ? new Style(Theme.BACKGROUND, Theme.ACCENT) : Style.QUIET;
      canvas.fill(tab, style.fill());
      if (page == shown) {
        canvas.fill(new Box(0, tab.y() + 8, 3, HEIGHT - 16), style.ink());
      }
      int x = tab.centerX();
      int y = tab.y() + 21;
      String word =
          switch (page) {
            case SELECTOR -> flag(canvas, x, y, style);
            case TUNER -> sliders(canvas, x, y, style);
            case ODOMETRY -> crosshair(canvas, x, y, style);
            case ALERTS -> badge(canvas, x, y, style, alerts.active().size());
          };
      canvas.centered(
          new Box(4, tab.y() + 38, WIDTH - 8, 16), TextSize.SMALL, style, crashed ? "CRASH" : word);
      canvas.onTap(tab.inset(2, 2), () -> show.accept(page));
    }
  }

  private static String flag(Canvas canvas, int x, int y, Style style) {
    canvas.fill(new Box(x - 10, y - 11, 2, 23), style.ink());
    canvas.fill(new Box(x - 8, y - 11, 19, 14), style.ink());
    canvas.fill(new Box(x - 8, y - 10, 6, 6), style.fill());
    canvas.fill(new Box(x - 2, y - 4, 6, 6), style.fill());
    canvas.fill(new Box(x + 4, y - 10, 6, 6), style.fill());
    return "AUTO";
  }

  private static String sliders(Canvas canvas, int x, int y, Style style) {
    int[] knobs = {-5, 6, -2};
    for (int i = 0; i < knobs.length; i++) {
      int level = y + 8 * (i - 1);
      canvas.fill(new Box(x - 12, level - 1, 24, 2), style.ink());
      canvas.fill(new Box(x + knobs[i] - 2, level - 3, 4, 6), style.ink());
    }
    return "TUNE";
  }

  private static String crosshair(Canvas canvas, int x, int y, Style style) {
    canvas.fill(new Box(x - 13, y - 1, 27, 3), style.ink());
    canvas.fill(new Box(x - 1, y - 13, 3, 27), style.ink());
    canvas.dot(x, y, 9, style.ink());
    canvas.dot(x, y, 7, style.fill());
    canvas.dot(x, y, 3, style.ink());
    return "ODOM";
  }

  private static String badge(Canvas canvas, int x, int y, Style style, int count) {
    if (count == 0) {
      canvas.stroke(x - 9, y, x - 3, y + 6, style.ink());
      canvas.stroke(x - 3, y + 6, x + 9, y - 6, style.ink());
      return "OK";
    }
    canvas.plate(
        new Box(x - 18, y - 12, 36, 24), Style.WARNING, count > 99 ? "99+" : String.valueOf(count));
    return count == 1 ? "ALERT" : "ALERTS";
  }
}
