package org.lib5839.robot.calibration;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.robot.calibration.CalibrationResult.Fit;

/** Judges a {@link GeometryFit}, and turns its unknowns into diameters and positions. */
final class GeometrySheet {
  private static final double MOST_SIGMAS = 4;
  private static final double MOST_DIAMETER_CHANGE = 0.2;
  private static final double MOST_DIAMETER_SIGMA = 0.015;
  private static final double MOST_TRACK_FACTOR = 1.6;

  private final Layout layout;
  private final GeometryFit fit;
  private final FitSheet sheet = new FitSheet("geometry");

  GeometrySheet(Layout layout, GeometryFit fit) {
    this.layout = layout;
    this.fit = fit;
  }

  Fit describe() {
    GeometryFit.Worst worst = fit.worst();
    sheet.require(
        worst.sigmas() <= MOST_SIGMAS,
        Words.format(
            "%s is %.2f in from what the rest say; check the tape, and look for a loose or slipping wheel",
            worst.source(), Words.toInches(worst.meters())));
    for (int i = 0; i < layout.pods().size(); i++) {
      addPod(i);
    }
    Set<Integer> tracksShown = new HashSet<>();
    for (int i = 0; i < layout.wheels().size(); i++) {
      WheelSpec wheel = layout.wheels().get(i);
      String tunable = "robot/wheels/" + wheel.name();
      addDiameter(
          wheel.name() + " wheel", tunable + "/diameter", wheel.diameter(), layout.wheelScale(i));
      sheet.saveLength(tunable + "/position/y", correctedWheel(i).position().y());
    }
    for (int i = 0; i < layout.wheels().size(); i++) {
      if (tracksShown.add(layout.trackScale(i))) {
        addTrack(i);
      }
    }
    return sheet.finish(
        Words.format(
            "the worst reading is %.2f in out, %.1f times what is usual (limit %.0f)",
            Words.toInches(worst.meters()), worst.sigmas(), MOST_SIGMAS));
  }

  /** Returns the drivetrain as measured. */
  Drivetrain drivetrain() {
    Drivetrain old = layout.robot().drivetrain();
    return new Drivetrain(
        old.kind(),
        IntStream.range(0, old.wheels().size()).mapToObj(this::correctedWheel).toList(),
        old.grip(),
        old.sideGrip());
  }

  private void addPod(int index) {
    PodSpec pod = layout.pods().get(index);
    String tunable = "robot/pods/" + pod.name();
    addDiameter(
        pod.name(), tunable + "/wheelDiameter", pod.wheelDiameter(), layout.podScale(index));
    // Where a pod lies along its own line of rolling changes nothing, so that stays as it was.
    Vector2 axis = Layout.axisOf(pod);
    Vector2 toItsRight = new Vector2(axis.y(), -axis.x());
    double lever = fit.unknown(layout.podLever(index));
    double sigma = fit.sigma(layout.podLever(index));
    Vector2 old = pod.position();
    Vector2 position = old.plus(toItsRight.times(lever - old.cross(axis)));
    if (Math.abs(axis.y()) > 1e-9) {
      sheet.showLength(
          pod.name() + " x (forward)", old.x(), position.x(), sigma * Math.abs(axis.y()));
      sheet.saveLength(tunable + "/position/x", position.x());
    }
    if (Math.abs(axis.x()) > 1e-9) {
      sheet.showLength(pod.name() + " y (left)", old.y(), position.y(), sigma * Math.abs(axis.x()));
      sheet.saveLength(tunable + "/position/y", position.y());
    }
    Body body = layout.robot().body();
    sheet.require(
        Math.abs(lever) <= Math.hypot(body.length().si(), body.width().si()) / 2,
        Words.of(pod) + " would lie outside the robot; check its gears and the robot's size");
  }

  private void addDiameter(String name, String tunable, Length old, int unknown) {
    double scale = fit.unknown(unknown);
    sheet.showLength(name + " diameter", old.si(), old.si() * scale, old.si() * fit.sigma(unknown));
    sheet.saveLength(tunable, old.si() * scale);
    sheet.require(
        Math.abs(scale - 1) <= MOST_DIAMETER_CHANGE,
        "the " + name + " is too far from its description; check its size and gears");
    sheet.require(
        fit.sigma(unknown) <= MOST_DIAMETER_SIGMA,
        "the moves did not pin down the " + name + "'s diameter; check that it keeps to the floor");
  }

  private void addTrack(int wheel) {
    int unknown = layout.trackScale(wheel);
    double old = 2 * Math.abs(layout.wheels().get(wheel).position().y());
    double scale = fit.unknown(unknown);
    sheet.showLength(
        layout.isBoost(wheel) ? "boost track width" : "track width",
        old,
        old * scale,
        old * fit.sigma(unknown));
    sheet.require(
        scale <= MOST_TRACK_FACTOR && scale >= 1 / MOST_TRACK_FACTOR,
        "the track width is too far from its description; measure it, and the wheelbase, by hand");
  }

  private WheelSpec correctedWheel(int index) {
    WheelSpec old = layout.wheels().get(index);
    return new WheelSpec(
        old.name(),
        old.motors(),
        old.gearRatio(),
        old.diameter().times(fit.unknown(layout.wheelScale(index))),
        new Vector2(old.position().x(), old.position().y() * fit.unknown(layout.trackScale(index))),
        old.direction(),
        old.tread(),
        old.steering());
  }
}
