package org.lib5839.robot;

import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.DriveGains;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.action.Action;
import org.lib5839.core.control.Feedforward;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.tuning.DisplayUnit;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.core.tuning.TunableNumber;
import org.lib5839.core.tuning.Tunables;
import org.lib5839.core.tuning.TunedLoop;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;

/** Makes the drive's gains and model tunable, and offers its two loops to tuners. */
final class DriveTuning {
  private static final Length TEST_DISTANCE = inches(24);
  private static final Angle TEST_TURN = degrees(90);

  /** The parts of a {@link DriveModel} that can be measured by driving. */
  private record Constants(
      double kS, double kV, double kA, double turnKA, double grip, Time delay) {
    static Constants of(DriveModel model) {
      Feedforward straight = model.feedforward();
      return new Constants(
          straight.kS(),
          straight.kV(),
          straight.kA(),
          model.turnFeedforward().kA(),
          model.drivetrain().grip(),
          model.delay());
    }

    DriveModel applyTo(DriveModel base) {
      return equals(of(base))
          ? base
          : base.withFeedforward(new Feedforward(kS, kV, kA))
              .withTurnKA(turnKA)
              .withGrip(grip)
              .withDelay(delay);
    }
  }

  private final Drive drive;
  private final Tunable<DriveGains> gains;
  private final Tunable<Constants> constants;
  private DriveModel base;
  private @Nullable Pose distanceTarget;
  private @Nullable Rotation turnTarget;
  private int distanceSign = -1;
  private int turnSign = -1;

  DriveTuning(Drive drive, Tunables tunables) {
    this.drive = drive;
    base = drive.model();
    gains = tunables.add("drive/gains", drive.gains()).onChange(drive::setGains);
    constants =
        tunables
            .add("drive/model", Constants.of(base))
            .onChange(tuned -> drive.setModel(tuned.applyTo(base)));
    tunables.addLoop(
        new TunedLoop(
            "drive",
            gains(tunables, "position", "speed", "adaptation"),
            this::testDistance,
            this::distanceError,
            DisplayUnit.INCHES));
    tunables.addLoop(
        new TunedLoop(
            "turn",
            gains(tunables, "heading", "turnRate", "adaptation"),
            this::testTurn,
            this::turnError,
            DisplayUnit.DEGREES));
  }

  /** Takes what the program set while it initialised as the code's values, under any tuning. */
  void adoptProgramValues() {
    if (!drive.gains().equals(gains.get())) {
      gains.setDefault(drive.gains());
    }
    if (!drive.model().equals(constants.get().applyTo(base))) {
      base = drive.model();
      constants.setDefault(Constants.of(base));
    }
  }

  private static List<TunableNumber> gains(Tunables tunables, String... names) {
    return Stream.of(names).map(name -> tunables.number("drive/gains/" + name)).toList();
  }

  /** Each test goes the other way from the last, so that the robot stays in one place. */
  private Action testDistance() {
    distanceSign = -distanceSign;
    Length distance = TEST_DISTANCE.times(distanceSign);
    distanceTarget = drive.pose().compose(Pose.ofSi(distance.meters(), 0, 0));
    return drive.forward(distance);
  }

  private double distanceError() {
    return distanceTarget == null ? 0 : -distanceTarget.toLocal(drive.pose().position()).x();
  }

  private Action testTurn() {
    turnSign = -turnSign;
    turnTarget = drive.pose().heading().plus(TEST_TURN.times(turnSign));
    return drive.turnTo(drive.mirror().apply(turnTarget));
  }

  private double turnError() {
    return turnTarget == null ? 0 : turnTarget.minus(drive.pose().heading()).radians();
  }
}
