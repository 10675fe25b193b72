package team;

import static org.lib5839.core.action.Actions.parallel;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import org.lib5839.chassis.Drive;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.pursuit.Path;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.Auto;
import org.lib5839.robot.Autos;
import org.lib5839.robot.LivePath;
import org.lib5839.robot.Robot;

/** The autonomous routines, written for red. */
final class Routines {
  static final Vector2 GOAL = inches(0, -66);

  /** Round both posts, and back to where it began. */
  private static final Path FIGURE_EIGHT =
      Path.through(
          new Pose(inches(-48, -6), compass(180)),
          new Pose(inches(-24, -30), compass(90)),
          new Pose(inches(0, -6), compass(15)),
          new Pose(inches(24, 18), compass(90)),
          new Pose(inches(48, -6), compass(180)),
          new Pose(inches(24, -30), compass(270)),
          new Pose(inches(0, -6), compass(345)),
          new Pose(inches(-24, 18), compass(270)),
          new Pose(inches(-48, -6), compass(180)));

  private static final Path HOME =
      Path.from(inches(0, -40))
          .hard(inches(0, 8))
          .soft(inches(0, 32))
          .hard(inches(-24, 32))
          .soft(inches(-50, 32))
          .hard(inches(-50, 6))
          .hard(inches(-50, -44))
          .build();

  private final Drive drive;
  private final Mechanisms parts;
  private final LivePath rush;
  private final LivePath lap;

  Routines(Robot robot, Mechanisms parts) {
    this.parts = parts;
    drive = robot.drive();
    rush = robot.path("rush.json");
    lap = robot.path("lap.json");
    drive.onEvent("intake", parts.intake.start());
  }

  void addTo(Autos autos) {
    autos.mirrorFor(Alliance.BLUE, Mirror.FLIP_X);
    autos.add("match", this::match).startingAt(inches(-56, -30), compass(90)).showing(rush);
    autos
        .add("skills", this::skills)
        .startingAt(inches(-56, -46), compass(90))
        .showing(lap)
        .showing(FIGURE_EIGHT, HOME)
        .within(seconds(60))
        .neverMirrored();
  }

  private void match(Auto auto) {
    auto.endOnStall();
    auto.run(drive.follow(rush).beforeEnd(inches(6), parts.intake.stop()));
    auto.start(parts.flywheel.start(parts.shotSpeed.get()));
    if (auto.run(drive.turnTo(GOAL)).arrived()) {
      auto.run(parts.shoot(seconds(2)));
    }
    auto.run(drive.moveTo(inches(-44, 24)).at(inches(12), parts.wings.open()));
    auto.run(parallel(drive.moveTo(inches(-48, -36), compass(180)), parts.wings.close()));
    auto.run(parallel(parts.lift.moveTo("middle"), parts.launch(1)));
  }

  private void skills(Auto auto) {
    auto.run(drive.follow(lap));
    auto.run(parallel(drive.turnTo(GOAL), parts.shoot(seconds(4))));
    auto.run(drive.follow(FIGURE_EIGHT));
    auto.run(parts.launch(6));
    auto.run(drive.moveTo(inches(-48, 30)).backwards());
    auto.run(drive.moveTo(inches(48, 30)).at(inches(12), parts.wings.open()));
    auto.run(parallel(drive.moveTo(inches(48, -40)), parts.wings.close()));
    auto.run(parallel(drive.moveTo(inches(0, -40), compass(180)), parts.lift.moveTo("high")));
    auto.run(parts.shoot(seconds(4)));
    auto.start(parts.lift.moveTo("down"));
    auto.run(drive.follow(HOME.withBackwards(true)));
  }
}
