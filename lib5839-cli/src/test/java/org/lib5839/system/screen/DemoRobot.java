package org.lib5839.system.screen;

import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import java.util.function.Consumer;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.GamePiece;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.mechanism.FlywheelSpec;
import org.lib5839.core.mechanism.Gearbox;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.core.units.Angle;
import org.lib5839.pursuit.Path;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.Autos;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.mechanism.Flywheel;
import org.lib5839.robot.mechanism.Lift;
import org.lib5839.sim.ReferenceRobots;

/** A program with a little of everything that the screens show. */
final class DemoRobot implements RobotProgram {
  static final Pose START = new Pose(inches(-56, -24), compass(90));
  static final LiftSpec<Angle> ARM =
      LiftSpec.arm(
          "arm",
          Gearbox.of(Cartridge.GREEN, 17, -18).gears(12, 36),
          inches(12),
          kilograms(0.8),
          degrees(-40),
          degrees(130));
  static final FlywheelSpec FLYWHEEL =
      FlywheelSpec.of(
          "flywheel", Gearbox.of(Cartridge.BLUE, 19).gears(60, 12), inches(4), kilograms(0.12));

  private final Consumer<Robot> extra;

  DemoRobot() {
    this(robot -> {});
  }

  DemoRobot(Consumer<Robot> extra) {
    this.extra = extra;
  }

  @Override
  public RobotDescription describe() {
    return ReferenceRobots.tank().with(ARM, FLYWHEEL);
  }

  @Override
  public FieldMap field() {
    return FieldMap.standard()
        .with(
            new Obstacle.Polygon(
                "ladder", List.of(inches(0, 16), inches(16, 0), inches(0, -16), inches(-16, 0))),
            new Obstacle.Circle("north goal", inches(0, 64), inches(9)),
            new Obstacle.Circle("south goal", inches(0, -64), inches(9)))
        .with(
            GamePiece.of("ring", inches(60, 58), inches(5)),
            GamePiece.of("ring", inches(-60, 58), inches(5)),
            GamePiece.of("ring", inches(60, -58), inches(5)),
            GamePiece.of("ring", inches(-60, -58), inches(5)));
  }

  @Override
  public void initialize(Robot robot) {
    new Lift<>(robot, ARM);
    new Flywheel(robot, FLYWHEEL);
    Path rush =
        Path.through(
            START,
            new Pose(inches(-10, -44), compass(90)),
            new Pose(inches(40, -10), compass(0)),
            new Pose(inches(0, 42), compass(270)),
            new Pose(inches(-40, 24), compass(215)));
    Autos autos = robot.autos();
    autos.mirrorFor(Alliance.BLUE, Mirror.FLIP_X);
    autos
        .add("Left rush", auto -> auto.run(robot.drive().follow(rush)))
        .startingAt(rush.start(), compass(90))
        .showing(rush);
    autos.add("Right rush", auto -> {}).startingAt(inches(-56, 24), compass(90));
    autos.add("Solo win point", auto -> {});
    autos.add("Safe side with a late goal grab and park", auto -> {});
    autos.add("Skills", auto -> {}).within(seconds(60)).neverMirrored();
    autos.add("Do nothing", auto -> {});
    extra.accept(robot);
  }
}
