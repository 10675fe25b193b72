package org.lib5839.cli.internal.path;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.lib5839.cli.internal.path.Svg.Box;
import org.lib5839.cli.internal.path.Svg.Point;

/** Values over time, with the runs laid end to end and numbered along the top. */
final class TimeChart {
  private static final double LABEL_GAP = 20;

  private record Series(String style, ToDoubleBiFunction<Run, Integer> valueAtTick) {}

  private final Svg svg;
  private final Box box;
  private final List<Run> runs;
  private final double totalSeconds;
  private final List<Series> series = new ArrayList<>();

  TimeChart(Svg svg, Box box, List<Run> runs) {
    this.svg = svg;
    this.box = box;
    this.runs = runs;
    totalSeconds = Math.max(0.1, runs.stream().mapToDouble(this::secondsShown).sum());
  }

  void add(String style, ToDoubleBiFunction<Run, Integer> valueAtTick) {
    series.add(new Series(style, valueAtTick));
  }

  /** Draws it, with an axis that reaches at least {@code leastTop} so that noise looks small. */
  void draw(String title, double leastTop) {
    double highest = leastTop;
    for (Series one : series) {
      for (Run run : runs) {
        highest =
            IntStream.range(0, run.samples().size())
                .mapToDouble(tick -> one.valueAtTick().applyAsDouble(run, tick))
                .reduce(highest, Math::max);
      }
    }
    Ticks values = Ticks.over(highest, (int) (box.height() / 32));
    double top = values.roundUp(highest);
    svg.text(
        box.x() - 36, box.y() - 28, title, Svg.font(14, Svg.INK, "start") + " font-weight='600'");
    if (runs.size() > 1) {
      drawBands();
    }
    drawAxes(values, top);
    series.forEach(one -> drawSeries(one, top));
  }

  private void drawBands() {
    svg.text(box.x() - 8, box.y() - 9, "path", Svg.font(10, Svg.QUIET_INK, "end"));
    double start = 0;
    double labelled = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      double left = xOf(start);
      start += secondsShown(run);
      Box band = new Box(left, box.y(), xOf(start) - left, box.height());
      if (i % 2 == 1 || !run.status().arrived()) {
        svg.rect(band, 0, Svg.fill(run.status().arrived() ? Svg.PANEL : "#fde7e9"));
      }
      double middle = left + band.width() / 2;
      if (middle - labelled >= LABEL_GAP) {
        svg.text(
            middle,
            box.y() - 9,
            String.valueOf(run.number()),
            Svg.font(10, Svg.QUIET_INK, "middle"));
        labelled = middle;
      }
    }
  }

  private void drawAxes(Ticks values, double top) {
    for (double value : values.between(0, top)) {
      double y = box.bottom() - box.height() * value / top;
      svg.line(box.x(), y, box.right(), y, Svg.stroke(value == 0 ? Svg.QUIET_INK : Svg.RULE, 1));
      svg.text(box.x() - 8, y + 4, values.label(value), Svg.font(11, Svg.QUIET_INK, "end"));
    }
    Ticks times = Ticks.over(totalSeconds, 8);
    for (double time : times.between(0, totalSeconds)) {
      svg.line(xOf(time), box.bottom(), xOf(time), box.bottom() + 4, Svg.stroke(Svg.QUIET_INK, 1));
      svg.text(
          xOf(time),
          box.bottom() + 18,
          times.label(time) + " s",
          Svg.font(11, Svg.QUIET_INK, "middle"));
    }
  }

  private void drawSeries(Series one, double top) {
    double start = 0;
    for (Run run : runs) {
      List<Point> points = new ArrayList<>();
      for (int tick = 0;
          tick < run.samples().size() && run.samples().get(tick).seconds() <= secondsShown(run);
          tick++) {
        double height = box.height() * one.valueAtTick().applyAsDouble(run, tick) / top;
        points.add(
            new Point(xOf(start + run.samples().get(tick).seconds()), box.bottom() - height));
      }
      svg.line(points, one.style());
      start += secondsShown(run);
    }
  }

  /** Between several runs the rests are left out, so that the axis adds up to their total time. */
  private double secondsShown(Run run) {
    return runs.size() == 1 ? run.last().seconds() : run.seconds();
  }

  private double xOf(double time) {
    return box.x() + box.width() * time / totalSeconds;
  }
}
