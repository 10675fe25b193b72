package org.lib5839.robot.screen;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lib5839.core.io.Request.TextSize;
import org.lib5839.robot.screen.Canvas.Style;

/** Plots a test's error against time, over that of the test before. */
final class ErrorPlot {
  private static final int STEP_PIXELS = 2;
  private static final double[] SPANS = {1, 1.5, 2, 3, 4, 6, 8, Trace.LONGEST_SECONDS};

  /** While a test runs, few changes of scale mean few redraws. */
  private static final double LEAST_LIVE_SPAN = 2;

  private final Box area;
  private final double span;
  private final double top;
  private final double bottom;

  private ErrorPlot(Box area, List<Trace> traces, boolean live) {
    this.area = area;
    double seconds = traces.stream().mapToDouble(Trace::seconds).max().orElse(0);
    span =
        Arrays.stream(SPANS)
            .filter(s -> s >= seconds && (!live || s >= LEAST_LIVE_SPAN))
            .findFirst()
            .orElse(Trace.LONGEST_SECONDS);
    top = roundUp(traces.stream().mapToDouble(Trace::peak).max().orElse(0));
    double below = traces.stream().mapToDouble(Trace::overshoot).max().orElse(0);
    bottom = below > top / 4 ? -top : -top / 4;
  }

  /** Each trace is turned so that it starts above zero, since tests go each way in turn. */
  static void draw(Canvas canvas, Box area, TestMove test, String unit) {
    List<Trace> traces = Stream.concat(test.previous().stream(), test.trace().stream()).toList();
    ErrorPlot plot = new ErrorPlot(area, traces, test.isActive());
    canvas.fill(new Box(area.x(), area.y(), 1, area.height()), Theme.GRID);
    for (int quarter = 1; quarter <= 4; quarter++) {
      canvas.fill(
          new Box(area.x() + quarter * area.width() / 4, area.y(), 1, area.height()), Theme.GRID);
    }
    canvas.fill(new Box(area.x(), plot.y(0), area.width() + 1, 1), Theme.FAINT);
    if (!traces.isEmpty()) {
      String scale = Text.figures(plot.top) + " " + unit + ", " + Text.figures(plot.span) + " s";
      int width = Math.min(area.width(), scale.length() * Text.width(TextSize.SMALL));
      canvas.text(area.right() - width, area.y(), width, TextSize.SMALL, Style.QUIET, scale);
    }
    test.previous().ifPresent(trace -> plot.curve(canvas, trace, Theme.FAINT));
    test.trace().ifPresent(trace -> plot.curve(canvas, trace, Theme.ACCENT));
  }

  private void curve(Canvas canvas, Trace trace, int color) {
    double step = span * STEP_PIXELS / area.width();
    double side = trace.side();
    double from = trace.extreme(0, 0);
    for (int i = 1; i * step <= trace.seconds(); i++) {
      double to = trace.extreme((i - 1) * step, i * step);
      if (Double.isFinite(from + to)) {
        int x = area.x() + i * STEP_PIXELS;
        canvas.line(x - STEP_PIXELS, y(side * from), x, y(side * to), color);
      }
      from = to;
    }
  }

  private int y(double error) {
    double share = Math.max(0, Math.min(1, (top - error) / (top - bottom)));
    return area.y() + (int) Math.round(share * (area.height() - 1));
  }

  private static double roundUp(double peak) {
    if (!(peak > 1e-6)) {
      return 1;
    }
    double decade = Math.pow(10, Math.floor(Math.log10(peak)));
    return decade
        * DoubleStream.of(1, 1.5, 2.5, 4, 6).filter(m -> m * decade >= peak).findFirst().orElse(10);
  }
}
