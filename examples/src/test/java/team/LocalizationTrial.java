package team;

import static org.lib5839.core.units.Units.meters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.RoutineRun.Moment;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.field.RayHit;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.DeviceType;
import org.lib5839.odometry.Ray;
import org.lib5839.odometry.RobotFusion;
import org.lib5839.odometry.RobotOdometry;
import org.lib5839.odometry.Uncertainty;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RoutineResult;
import org.lib5839.sim.Simulator;

/** One run of the skills routine, with the program's estimate scored against the truth. */
final class LocalizationTrial {
  private static final double FOUND_INCHES = 2;
  private static final double SHOVE_SECONDS = 0.2;
  private static final double VIEW_SECONDS = 0.25;

  final RoutineRun run;

  private final List<Uncertainty> uncertainties = new ArrayList<>();
  private final List<List<Ray>> rays = new ArrayList<>();
  private final CompetitionRobot example = new CompetitionRobot();

  // Runs beside the program on the same readings, from the same start, and steers nothing.
  private RobotOdometry reckoning;
  private final List<Double> reckoningErrors = new ArrayList<>();

  LocalizationTrial(Consumer<Simulation> settings) {
    Simulation simulation = Simulation.of(CompetitionRobot::new).onTick(this::watch);
    settings.accept(simulation);
    run = simulation.run("skills");
  }

  double reckoningEndInches() {
    return reckoningErrors.get(reckoningErrors.size() - 1);
  }

  double reckoningMeanSquareInches() {
    return reckoningErrors.stream().mapToDouble(error -> error * error).average().orElseThrow();
  }

  boolean finished() {
    return run.result().ending() == RoutineResult.Ending.FINISHED;
  }

  double endInches() {
    return run.estimateError().inches();
  }

  double meanSquareInches() {
    return run.trace().stream()
        .mapToDouble(m -> Math.pow(errorInches(m), 2))
        .average()
        .orElseThrow();
  }

  /** Returns the share of ticks on which the truth lay within the stated 95% region. */
  double shareInRegion() {
    return IntStream.range(0, run.trace().size())
        .map(i -> uncertainties.get(i).contains(error(run.trace().get(i))) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  /** Returns the last time at which the estimate was over 2 in out, or zero. */
  double lastLostSeconds() {
    return run.trace().stream()
        .filter(moment -> errorInches(moment) > FOUND_INCHES)
        .mapToDouble(moment -> moment.time().seconds())
        .max()
        .orElse(0);
  }

  /**
   * Returns when walls came into view after a shove: the later of the first sights of a wall across
   * x and of one across y, each counted from a quarter of a second before it had been seen that
   * long.
   */
  double wallsInViewSeconds(double shovedAt) {
    List<MountedSensorSpec> sensors =
        example.describe().attachments().stream()
            .filter(device -> device.type() == DeviceType.DISTANCE_SENSOR)
            .map(MountedSensorSpec.class::cast)
            .toList();
    double[] seen = new double[2];
    RayHit hit = new RayHit();
    for (int i = 0; i < run.trace().size(); i++) {
      Moment moment = run.trace().get(i);
      if (moment.time().seconds() < shovedAt + SHOVE_SECONDS) {
        continue;
      }
      boolean[] inView = new boolean[2];
      for (int s = 0; s < sensors.size(); s++) {
        Pose at = moment.truePose().compose(sensors.get(s).mount());
        double wall =
            example.field().castRay(at.x(), at.y(), at.heading().cos(), at.heading().sin(), hit);
        Ray ray = rays.get(i).get(s);
        boolean unblocked = Math.abs(ray.start().distanceTo(ray.end()).meters() / wall - 1) < 0.1;
        inView[Math.abs(hit.normalX()) > Math.abs(hit.normalY()) ? 0 : 1] |= unblocked;
      }
      Arrays.setAll(seen, axis -> seen[axis] + (inView[axis] ? Backend.TICK.seconds() : 0));
      if (Math.min(seen[0], seen[1]) >= VIEW_SECONDS) {
        return moment.time().seconds() - VIEW_SECONDS;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static Vector2 error(Moment moment) {
    return moment.truePose().position().minus(moment.estimate().position());
  }

  private static double errorInches(Moment moment) {
    return meters(error(moment).norm()).inches();
  }

  private void watch(Robot robot, Simulator simulator) {
    if (reckoning == null) {
      reckoning = RobotOdometry.of(robot.devices());
      reckoning.setPose(simulator.truePose());
    }
    reckoning.update();
    reckoningErrors.add(
        reckoning.pose().position().distanceTo(simulator.truePose().position()).inches());
    RobotFusion fusion = (RobotFusion) robot.localizer();
    uncertainties.add(fusion.uncertainty());
    rays.add(fusion.rays());
  }
}
