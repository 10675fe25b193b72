package org.lib5839.cli.internal.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.SteeringSpec;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.io.Port;
import org.lib5839.core.tuning.TuningFile;
import org.lib5839.core.units.Length;
import org.lib5839.robot.calibration.Calibration;
import org.lib5839.robot.calibration.CalibrationResult;
import org.lib5839.robot.calibration.ClearArea;
import org.lib5839.sim.ReferenceRobots;

/** Robots that differ from their descriptions, and short ways to calibrate them. */
final class Robots {
  static final Session.Plan CHECK =
      new Session.Plan(Calibration.Scope.SET_UP_CHECK, ClearArea.USUAL_LENGTH);

  private Robots() {}

  static Outcome calibrate(RobotDescription described, long seed) {
    return calibrate(described, WrongBuild.of(described, seed), seed, new Rehearsal.Onlooker() {});
  }

  static Outcome calibrate(RobotDescription described, RobotDescription truth) {
    return calibrate(described, truth, 1, new Rehearsal.Onlooker() {});
  }

  static Outcome calibrate(
      RobotDescription described, RobotDescription truth, long seed, Rehearsal.Onlooker onlooker) {
    return run(described, truth, Session.Plan.USUAL, seed, onlooker);
  }

  static Outcome run(
      RobotDescription described,
      RobotDescription truth,
      Session.Plan plan,
      long seed,
      Rehearsal.Onlooker onlooker) {
    return new Rehearsal(
            SimulatorOptions.programOf(described),
            TuningFile.EMPTY,
            plan,
            unused -> truth,
            seed,
            onlooker)
        .run();
  }

  static void assertInsideLane(Outcome outcome, Length length) {
    ClearArea lane = ClearArea.of(outcome.truth().body(), length);
    assertThat(outcome.floorUsed().length()).isLessThan(lane.length());
    assertThat(outcome.floorUsed().width()).isLessThan(lane.width());
  }

  static CalibrationResult.Fit fit(Outcome outcome, String name) {
    return outcome.result().fits().stream()
        .filter(it -> it.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static RobotDescription without(RobotDescription robot, String... names) {
    return robot.withAttachments(
        robot.attachments().stream().filter(it -> !List.of(names).contains(it.name())).toList());
  }

  static RobotDescription withPod(
      RobotDescription robot, String name, UnaryOperator<PodSpec> change) {
    return robot.withAttachments(
        robot.attachments().stream()
            .map(it -> it.name().equals(name) ? change.apply((PodSpec) it) : it)
            .toList());
  }

  static RobotDescription withWheels(RobotDescription robot, UnaryOperator<WheelSpec> change) {
    Drivetrain old = robot.drivetrain();
    return robot.withDrivetrain(
        new Drivetrain(
            old.kind(), old.wheels().stream().map(change).toList(), old.grip(), old.sideGrip()));
  }

  static RobotDescription withGrip(RobotDescription robot, double grip) {
    Drivetrain old = robot.drivetrain();
    return robot.withDrivetrain(new Drivetrain(old.kind(), old.wheels(), grip, grip));
  }

  static RobotDescription withGearing(RobotDescription robot, double factor) {
    return withWheels(
        robot,
        it ->
            new WheelSpec(
                it.name(),
                it.motors(),
                it.gearRatio() * factor,
                it.diameter(),
                it.position(),
                it.direction(),
                it.tread(),
                it.steering()));
  }

  static RobotDescription swerveWithSensors() {
    return ReferenceRobots.swerve()
        .withDrivetrain(
            Drivetrain.swerve(-1, 2, -3, 4)
                .steering(Cartridge.SMALL_MOTOR, 5, 6, 7, 8)
                .steeringSensor("front left", 17, degrees(10))
                .steeringSensor("front right", -18, degrees(200))
                .steeringSensor("back left", 19, degrees(95))
                .steeringSensor("back right", 20, degrees(330))
                .cartridge(Cartridge.BLUE)
                .gears(36, 60)
                .wheelDiameter(inches(2.75))
                .trackWidth(inches(11))
                .build());
  }

  /** Returns the robot with the device on a smart port mounted the other way round. */
  static RobotDescription reversing(RobotDescription robot, int port) {
    return rewired(robot, UnaryOperator.identity(), Port.smart(port)::equals);
  }

  /** Returns the robot with two smart ports' cables exchanged. */
  static RobotDescription swapping(RobotDescription robot, int first, int second) {
    Map<Port, Port> swap =
        Map.of(Port.smart(first), Port.smart(second), Port.smart(second), Port.smart(first));
    return rewired(robot, port -> swap.getOrDefault(port, port), port -> false);
  }

  private static RobotDescription rewired(
      RobotDescription robot, UnaryOperator<Port> move, Predicate<Port> flip) {
    UnaryOperator<MotorSpec> motor =
        it ->
            new MotorSpec(
                it.name(),
                move.apply(it.port()),
                it.cartridge(),
                it.reversed() ^ flip.test(it.port()));
    UnaryOperator<EncoderSpec> encoder =
        it ->
            new EncoderSpec(it.name(), move.apply(it.port()), it.reversed() ^ flip.test(it.port()));
    return withWheels(
            robot.withAttachments(List.of()),
            it ->
                new WheelSpec(
                    it.name(),
                    it.motors().stream().map(motor).toList(),
                    it.gearRatio(),
                    it.diameter(),
                    it.position(),
                    it.direction(),
                    it.tread(),
                    it.steering()
                        .map(
                            s ->
                                new SteeringSpec(
                                    motor.apply(s.motor()),
                                    s.gearRatio(),
                                    s.sensor().map(encoder),
                                    s.sensorZero()))))
        .withAttachments(
            robot.attachments().stream()
                .map(
                    it ->
                        it instanceof PodSpec pod
                            ? new PodSpec(
                                encoder.apply(pod.encoder()),
                                pod.wheelDiameter(),
                                pod.gearRatio(),
                                pod.position(),
                                pod.direction())
                            : it)
                .toList());
  }
}
