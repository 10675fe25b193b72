package org.lib5839.cli.internal.path;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lib5839.cli.internal.path.Svg.Box;
import org.lib5839.cli.internal.path.Svg.Point;
import org.lib5839.core.description.Body;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.pursuit.Path;

/** The field from above, widened to hold any path that leaves it. */
final class FieldPanel {
  private static final int TILES = 6;
  private static final double TILE_INCHES = 24;
  private static final double BADGE_RADIUS = 8;
  private static final String PLANNED = Svg.stroke("#c3cad5", 8);
  private static final String START = "fill='white' stroke='" + Svg.INK + "' stroke-width='1.5'";

  private record Badge(Point onPath, Point center) {}

  private final Svg svg;
  private final Box box;
  private final List<Run> runs;
  private final Vector2 corner;
  private final Vector2 center;
  private final double spanMeters;

  FieldPanel(Svg svg, Box box, List<Run> runs) {
    this.svg = svg;
    this.box = box;
    this.runs = runs;
    FieldMap field = FieldMap.standard();
    corner = new Vector2(field.width().meters() / 2, field.height().meters() / 2);
    List<Vector2> shown = new ArrayList<>(List.of(corner, corner.times(-1)));
    for (Run run : runs) {
      shown.addAll(pointsOf(run.path()));
      run.samples().forEach(sample -> shown.add(sample.truth().position()));
    }
    DoubleSummaryStatistics x = rangeOf(shown, Vector2::x);
    DoubleSummaryStatistics y = rangeOf(shown, Vector2::y);
    center = new Vector2((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2);
    spanMeters = 1.08 * Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
  }

  void draw(Body body) {
    drawFloor();
    drawAxes();
    if (runs.size() == 1) {
      drawRobot(body, runs.get(0).samples().get(0).truth());
      drawRobot(body, runs.get(0).last().truth());
    }
    runs.forEach(
        run -> svg.line(pointsOf(run.path()).stream().map(this::pixelOf).toList(), PLANNED));
    SpeedColors colors = SpeedColors.covering(runs);
    runs.forEach(run -> drawDriven(run, colors));
    runs.forEach(run -> svg.circle(pixelOf(run.path().start()), 4, START));
    runs.forEach(this::drawEnd);
    if (runs.size() > 1) {
      drawNumbers();
    }
    drawLegend(colors);
  }

  private void drawFloor() {
    svg.rect(box, 8, Svg.fill("#fafbfc") + " stroke='" + Svg.RULE + "'");
    Point topLeft = pixelOf(new Vector2(-corner.x(), corner.y()));
    Point bottomRight = pixelOf(new Vector2(corner.x(), -corner.y()));
    Box field =
        new Box(
            topLeft.x(), topLeft.y(), bottomRight.x() - topLeft.x(), bottomRight.y() - topLeft.y());
    double width = field.width() / TILES;
    double height = field.height() / TILES;
    for (int row = 0; row < TILES; row++) {
      for (int column = 0; column < TILES; column++) {
        svg.rect(
            new Box(field.x() + column * width, field.y() + row * height, width, height),
            0,
            Svg.fill((row + column) % 2 == 0 ? "#eef1f5" : "#e6eaf0"));
      }
    }
    svg.rect(field, 0, Svg.stroke("#7b8696", 2.5));
  }

  private void drawAxes() {
    double half = meters(spanMeters / 2).inches();
    Ticks ticks =
        new Ticks(TILE_INCHES * Math.max(1, Ticks.over(2 * half / TILE_INCHES, 10).step()));
    for (double x :
        ticks.between(center.xLength().inches() - half, center.xLength().inches() + half)) {
      svg.text(
          pixelOf(inches(x, 0)).x(),
          box.bottom() + 18,
          ticks.label(x),
          Svg.font(11, Svg.QUIET_INK, "middle"));
    }
    for (double y :
        ticks.between(center.yLength().inches() - half, center.yLength().inches() + half)) {
      svg.text(
          box.x() - 8,
          pixelOf(inches(0, y)).y() + 4,
          ticks.label(y),
          Svg.font(11, Svg.QUIET_INK, "end"));
    }
    svg.text(box.x() - 8, box.bottom() + 18, "in", Svg.font(11, Svg.QUIET_INK, "end"));
  }

  /** Draws its outline, with a chevron at its front. */
  private void drawRobot(Body body, Pose pose) {
    double x = body.length().meters() / 2;
    double y = body.width().meters() / 2;
    List<Vector2> outline =
        List.of(meters(x, y), meters(-x, y), meters(-x, -y), meters(x, -y), meters(x, y));
    List<Vector2> chevron =
        List.of(meters(x * 0.55, y * 0.45), meters(x * 0.85, 0), meters(x * 0.55, -y * 0.45));
    for (List<Vector2> shape : List.of(outline, chevron)) {
      svg.line(
          shape.stream().map(pose::toField).map(this::pixelOf).toList(),
          Svg.stroke(Svg.QUIET_INK, 1.2));
    }
  }

  private void drawDriven(Run run, SpeedColors colors) {
    List<Point> stretch = new ArrayList<>();
    String color = colors.colorOf(0);
    for (Run.Sample sample : run.samples()) {
      Point point = pixelOf(sample.truth().position());
      stretch.add(point);
      if (!color.equals(colors.colorOf(sample.speed()))) {
        svg.line(stretch, Svg.stroke(color, 3.5));
        stretch = new ArrayList<>(List.of(point));
        color = colors.colorOf(sample.speed());
      }
    }
    svg.line(stretch, Svg.stroke(color, 3.5));
  }

  private void drawEnd(Run run) {
    Point end = pixelOf(run.last().truth().position());
    if (run.status().arrived()) {
      svg.circle(end, 2.6, Svg.fill(Svg.INK));
    } else {
      svg.line(end.x() - 6, end.y() - 6, end.x() + 6, end.y() + 6, Svg.stroke(Svg.BAD, 3));
      svg.line(end.x() - 6, end.y() + 6, end.x() + 6, end.y() - 6, Svg.stroke(Svg.BAD, 3));
    }
  }

  /** Ties each path's number to it, at the first of some places that is still free. */
  private void drawNumbers() {
    List<Point> taken =
        new ArrayList<>(runs.stream().map(run -> pixelOf(run.path().start())).toList());
    for (Run run : runs) {
      Stream.of(0.5, 0.35, 0.65, 0.2, 0.8)
          .flatMap(fraction -> badgesAt(run.path(), run.path().length().times(fraction)))
          .filter(
              badge ->
                  taken.stream()
                      .allMatch(other -> other.distanceTo(badge.center()) > 2 * BADGE_RADIUS))
          .findFirst()
          .ifPresent(
              badge -> {
                taken.add(badge.center());
                drawBadge(badge, run);
              });
    }
  }

  private Stream<Badge> badgesAt(Path path, Length along) {
    Vector2 place = path.pointAt(along);
    Vector2 ahead =
        path.pointAt(along.plus(inches(0.5))).minus(path.pointAt(along.minus(inches(0.5))));
    Vector2 aside =
        ahead
            .direction()
            .plus(Rotation.QUARTER_TURN)
            .times(meters((2 * BADGE_RADIUS + 1) * spanMeters / box.width()));
    return Stream.of(place.plus(aside), place.minus(aside))
        .map(beside -> new Badge(pixelOf(place), pixelOf(beside)));
  }

  private void drawBadge(Badge badge, Run run) {
    String color = run.status().arrived() ? "#3d4859" : Svg.BAD;
    svg.line(List.of(badge.onPath(), badge.center()), Svg.stroke(color, 1));
    svg.circle(badge.center(), BADGE_RADIUS, Svg.fill(color));
    svg.text(
        badge.center().x(),
        badge.center().y() + 3.3,
        String.valueOf(run.number()),
        Svg.font(9, "white", "middle"));
  }

  private void drawLegend(SpeedColors colors) {
    double baseline = box.bottom() + 52;
    String label = Svg.font(12, Svg.QUIET_INK, "start");
    svg.key(box.x() + 4, baseline, PLANNED, "path");
    svg.circle(new Point(box.x() + 92, baseline - 4), 4, START);
    svg.text(box.x() + 103, baseline, "start", label);
    svg.circle(new Point(box.x() + 156, baseline - 4), 2.6, Svg.fill(Svg.INK));
    svg.text(box.x() + 166, baseline, "end", label);
    colors.drawLegend(svg, new Box(box.right() - 280, baseline - 9, 280, 10));
  }

  private Point pixelOf(Vector2 place) {
    double scale = box.width() / spanMeters;
    return new Point(
        box.x() + box.width() / 2 + (place.x() - center.x()) * scale,
        box.y() + box.height() / 2 - (place.y() - center.y()) * scale);
  }

  private static List<Vector2> pointsOf(Path path) {
    int steps = (int) Math.max(1, path.length().inches() * 4);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> path.pointAt(path.length().times((double) i / steps)))
        .toList();
  }

  private static DoubleSummaryStatistics rangeOf(
      List<Vector2> points, ToDoubleFunction<Vector2> axis) {
    return points.stream().mapToDouble(axis).summaryStatistics();
  }
}
