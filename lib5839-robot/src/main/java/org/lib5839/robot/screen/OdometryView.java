package org.lib5839.robot.screen;

import static org.lib5839.core.units.Units.compass;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lib5839.chassis.Drive;
import org.lib5839.core.action.Actions;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Request.TextSize;
import org.lib5839.core.units.Units;
import org.lib5839.odometry.RobotLocalizer;
import org.lib5839.odometry.TrackingPod;
import org.lib5839.robot.Robot;
import org.lib5839.robot.screen.Canvas.Style;

/** Shows the robot and its trail on the field, its pose, its pods and its alerts. */
final class OdometryView implements View {
  private static final Box FIELD = new Box(LEFT, View.row(0), 231, 231);
  private static final int SIDE_LEFT = FIELD.right() + 4;
  private static final Box POSE = new Box(SIDE_LEFT, FIELD.y(), RIGHT - SIDE_LEFT, 72);
  private static final Box PODS = new Box(SIDE_LEFT, POSE.bottom() + 4, POSE.width(), 61);
  private static final Box ALERTS = new Box(SIDE_LEFT, View.row(3), POSE.width(), ROW);
  private static final int PODS_PER_PAGE = 3;

  private final Robot robot;
  private final RobotLocalizer localizer;
  private final FieldView field;
  private final Trail trail;
  private final Layer buttons = new Layer();
  private final Runnable showAlerts;
  private final List<TrackingPod> pods;

  // Kept here, since the team's code may use the pods' own counts.
  private final double[] podZeros;
  private int podPage;

  OdometryView(Robot robot, Runnable showAlerts) {
    this.robot = robot;
    this.showAlerts = showAlerts;
    localizer = robot.localizer();
    field = new FieldView(robot, FIELD);
    trail = new Trail((from, to) -> field.lineOf(from, to, Theme.ACCENT));
    pods = localizer.pods();
    podZeros = new double[pods.size()];
  }

  Trail trail() {
    return trail;
  }

  @Override
  public long stamp() {
    Pose pose = localizer.pose();
    long stamp = View.mix(robot.autos().revision(), trail.steps().size());
    stamp = View.mix(stamp, robot.alerts().active().keySet().hashCode());
    stamp = View.mix(stamp, Math.round(10 * pose.x() / Units.METERS_PER_INCH));
    stamp = View.mix(stamp, Math.round(10 * pose.y() / Units.METERS_PER_INCH));
    stamp = View.mix(stamp, Math.round(10 * pose.heading().compassDegrees()));
    for (int i = 0; i < pods.size(); i++) {
      stamp =
          View.mix(
              stamp, pods.get(i).hasReading() ? Math.round(10 * podInches(i)) : Integer.MIN_VALUE);
    }
    return stamp;
  }

  @Override
  public void draw(Canvas canvas) {
    Pose pose = localizer.pose();
    field.drawField(canvas, Theme.FAINT);
    trail.steps().forEach(canvas::add);
    field.drawRobot(canvas, pose);

    canvas.panel(POSE, Theme.PANEL);
    drawCoordinate(canvas, 0, "x", pose.position().xLength().inches(), "in");
    drawCoordinate(canvas, 1, "y", pose.position().yLength().inches(), "in");
    drawCoordinate(
        canvas, 2, "heading", Math.rint(10 * pose.heading().compassDegrees()) / 10 % 360, "deg");
    drawPods(canvas);
    buttons.drawOn(
        canvas,
        List.of(AlertsView.inOrder(robot.alerts()), robot.autos().revision()),
        this::drawButtons);
  }

  private void drawButtons(Canvas canvas) {
    drawAlerts(canvas);

    int half = (POSE.width() - 4) / 2;

    drawReset(
        canvas,
        new Box(SIDE_LEFT, View.row(4), half, ROW),
        "ZERO",
        Optional.of(new Pose(Vector2.ZERO, compass(0))));
    drawReset(canvas, new Box(RIGHT - half, View.row(4), half, ROW), "START", start());
  }

  private void drawReset(Canvas canvas, Box box, String word, Optional<Pose> pose) {
    Style style = pose.isEmpty() || robot.autos().isLocked() ? Style.DISABLED : Style.PLAIN;
    canvas.panel(box, style.fill());
    canvas.centered(
        new Box(box.x(), box.y() + 3, box.width(), 16), TextSize.SMALL, style, "reset to");
    canvas.centered(new Box(box.x(), box.y() + 19, box.width(), 20), TextSize.MEDIUM, style, word);
    canvas.onTap(box, () -> pose.ifPresent(this::reset));
  }

  private static void drawCoordinate(
      Canvas canvas, int line, String name, double value, String unit) {
    int top = POSE.y() + 4 + 22 * line;
    canvas.text(POSE.x() + 8, top + 3, 56, TextSize.SMALL, Style.QUIET, name);
    canvas.text(
        POSE.right() - 106,
        top,
        70,
        TextSize.MEDIUM,
        new Style(Theme.PANEL, Theme.TEXT),
        Text.tenths(value, 7));
    canvas.text(POSE.right() - 30, top + 3, 24, TextSize.SMALL, Style.QUIET, unit);
  }

  private void drawPods(Canvas canvas) {
    canvas.panel(PODS, Theme.PANEL);
    if (pods.isEmpty()) {
      canvas.centered(PODS, TextSize.SMALL, Style.DISABLED, "no tracking pods");
      return;
    }
    int first = podPage * PODS_PER_PAGE;
    for (int i = first; i < Math.min(pods.size(), first + PODS_PER_PAGE); i++) {
      int top = PODS.y() + 3 + 18 * (i - first);
      boolean read = pods.get(i).hasReading();
      canvas.text(PODS.x() + 8, top, 96, TextSize.SMALL, Style.QUIET, pods.get(i).name());
      canvas.text(
          PODS.right() - 64,
          top,
          56,
          TextSize.SMALL,
          new Style(Theme.PANEL, read ? Theme.TEXT : Theme.WARNING),
          read ? Text.tenths(podInches(i), 7) : "missing");
    }
    int pages = (pods.size() + PODS_PER_PAGE - 1) / PODS_PER_PAGE;
    for (int page = 0; page < pages && pages > 1; page++) {
      canvas.fill(
          new Box(PODS.centerX() + 10 * page - 5 * pages, PODS.bottom() - 4, 7, 2),
          page == podPage ? Theme.ACCENT : Theme.FAINT);
    }
    canvas.onTap(PODS, () -> podPage = (podPage + 1) % pages);
  }

  private void drawAlerts(Canvas canvas) {
    List<String> names = AlertsView.inOrder(robot.alerts());
    canvas.panel(ALERTS, Theme.PANEL);
    if (names.isEmpty()) {
      canvas.centered(ALERTS, TextSize.SMALL, Style.DISABLED, "no alerts");
    }
    for (int i = 0; i < Math.min(2, names.size()); i++) {
      String line =
          i == 1 && names.size() > 2 ? "and " + (names.size() - 1) + " more" : names.get(i);
      int top = ALERTS.centerY() - 8 * Math.min(2, names.size()) + 16 * i;
      canvas.text(
          ALERTS.x() + 8,
          top,
          ALERTS.width() - 12,
          TextSize.SMALL,
          new Style(Theme.PANEL, Theme.WARNING),
          line);
    }
    canvas.onTap(ALERTS, showAlerts);
  }

  private Optional<Pose> start() {
    return robot
        .autos()
        .selected()
        .flatMap(routine -> routine.info().start())
        .map(robot.autos().mirror()::apply);
  }

  private void reset(Pose pose) {
    if (robot.autos().isLocked()) {
      return;
    }
    // A motion would chase its target from the new pose, so the drive is taken from it first.
    Drive drive = robot.drive();
    robot.actions().start(Actions.instant(drive::stop, drive));
    drive.startAt(drive.mirror().apply(pose));
    trail.clear();
    Arrays.setAll(podZeros, i -> pods.get(i).distance().inches());
  }

  private double podInches(int pod) {
    return pods.get(pod).distance().inches() - podZeros[pod];
  }
}
