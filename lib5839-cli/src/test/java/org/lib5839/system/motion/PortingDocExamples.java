package org.lib5839.system.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.chassis.LemLibChassis.options;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;

import org.junit.jupiter.api.Test;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.EzChassis;
import org.lib5839.chassis.LemLibChassis;
import org.lib5839.chassis.Side;
import org.lib5839.chassis.TurnDirection;
import org.lib5839.core.action.Status;
import org.lib5839.pursuit.Path;

/** The routines in docs/porting.md, and how the front ends order their calls. */
class PortingDocExamples {
  private final SimulatedRobot auto = new SimulatedRobot("tank");
  private final Drive drive = auto.drive;

  private double y() {
    return auto.truth().position().yLength().inches();
  }

  @Test
  void aRoutineMayMixAllThreeVocabularies() {
    LemLibChassis chassis = new LemLibChassis(drive, auto::run);
    EzChassis ez = new EzChassis(drive, auto::run);

    chassis.setPose(0, 0, 0);
    chassis.moveToPoint(0, 24, 2000, options().maxSpeed(90));
    chassis.turnToHeading(90, 1000);
    chassis.waitUntilDone();
    ez.pidDriveSet(24, 110);
    ez.pidWait();
    auto.run(drive.moveTo(inches(48, 48), compass(0)));

    assertThat(auto.trail)
        .anyMatch(pose -> pose.position().distanceTo(inches(24, 24)).inches() < 0.6);
    assertThat(auto.inchesFrom(inches(48, 48))).isLessThan(1);
    assertThat(chassis.getPose().x()).isCloseTo(48, within(0.75));
  }

  @Test
  void lemLibMotionsRunOnWhileTheRoutineDoes() {
    LemLibChassis chassis = new LemLibChassis(drive, auto::run);
    chassis.moveToPoint(0, 48, 3000);
    assertThat(y()).isLessThan(0.01);
    chassis.waitUntil(20);
    assertThat(y()).isCloseTo(20, within(2.0));
    chassis.delay(100);
    assertThat(y()).isGreaterThan(25);
    assertThat(chassis.isInMotion()).isTrue();
    auto.run(drive.turnTo(compass(90)));
    assertThat(y()).as("our own motion waited its turn").isCloseTo(48, within(0.75));
    chassis.moveToPose(-100, 48, 90, 300, options().forwards(false));
    assertThat(chassis.waitUntilDone()).isEqualTo(Status.TIMED_OUT);
    assertThat(auto.degreesFrom(compass(90))).isLessThan(5);
  }

  @Test
  void lemLibSwingsPathsAndChainsArrive() {
    LemLibChassis chassis = new LemLibChassis(drive, auto::run);
    chassis.swingToHeading(90, Side.RIGHT, 2000);
    chassis.moveToPoint(30, 5.75, 2000, options().minSpeed(60).earlyExitRange(2));
    assertThat(auto.inchesFrom(inches(5.75, 5.75))).isLessThan(0.5);
    chassis.follow(Path.from(inches(30, 5.75)).hard(inches(60, 5.75)).build(), 10, 3000);
    assertThat(auto.simulator.trueVelocity().speed().inchesPerSecond()).isGreaterThan(30);
    chassis.turnToPoint(60, 50, 2000, options().direction(TurnDirection.CLOCKWISE));
    int since = auto.trail.size();
    assertThat(chassis.waitUntilDone()).isEqualTo(Status.ARRIVED);
    assertThat(auto.netTurn(since)).isCloseTo(-270, within(3.0));
  }

  @Test
  void cancellingEndsALemLibMotionForGood() {
    LemLibChassis chassis = new LemLibChassis(drive, auto::run);
    chassis.moveToPoint(0, 100, 3000);
    chassis.waitUntil(5);
    chassis.cancelMotion();
    chassis.delay(2000);
    assertThat(y()).isLessThan(20);
  }

  @Test
  void ezMotionsAreRelativeAndWaitAsAsked() {
    EzChassis ez = new EzChassis(drive, auto::run);
    ez.pidDriveSet(-24, 110);
    ez.pidWaitUntil(-6);
    assertThat(y()).isCloseTo(-6, within(1.5));
    ez.pidWait();
    ez.pidTurnRelativeSet(90, 90);
    ez.pidWaitUntil(45);
    assertThat(auto.truth().heading().compassDegrees()).isCloseTo(42, within(8.0));
    ez.pidWait();
    ez.pidSwingSet(Side.LEFT, 180, 110);
    assertThat(ez.pidWait()).isEqualTo(Status.ARRIVED);
    assertThat(auto.inchesFrom(inches(5.75, -29.75))).isLessThan(0.75);
    ez.pidSwingSet(Side.RIGHT, 90, 100, 50);
    ez.pidWait();
    assertThat(auto.inchesFrom(inches(23, -47))).isLessThan(1.2);
    ez.pidDriveSet(24, 110);
    assertThat(ez.pidWaitQuickChain()).isEqualTo(Status.ARRIVED);
    assertThat(auto.simulator.trueVelocity().speed().inchesPerSecond()).isGreaterThan(20);
  }
}
