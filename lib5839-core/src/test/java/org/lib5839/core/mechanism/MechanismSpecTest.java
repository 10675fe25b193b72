package org.lib5839.core.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.units.Length;

class MechanismSpecTest {
  private static final Gearbox GEARS =
      Gearbox.of(Cartridge.GREEN, 11, -12).gears(12, 36).gears(12, 24);
  private static final LiftSpec<Length> LIFT =
      LiftSpec.linear("lift", GEARS, inches(2), kilograms(2), inches(24));
  private static final Drivetrain TANK =
      Drivetrain.tank(List.of(1, 2), List.of(-3, -4))
          .cartridge(Cartridge.BLUE)
          .wheelDiameter(inches(3.25))
          .trackWidth(inches(12))
          .build();
  private static final RobotDescription ROBOT =
      RobotDescription.of("test", Body.of(inches(15), inches(15), kilograms(7)), TANK);

  @Test
  void stagesOfGearsTradeSpeedForTorque() {
    assertThat(GEARS.maxSpeed().rpm()).isCloseTo(200.0 / 6, within(1e-9));
    assertThat(GEARS.maxTorque()).isCloseTo(2 * 1.05 * 6, within(1e-9));
  }

  @Test
  void aMechanismNamesItsDevices() {
    assertThat(ROBOT.with(LIFT.withBottomSwitch('a'), PneumaticSpec.of("wings", 'B')).devices())
        .extracting(DeviceSpec::name)
        .endsWith("lift motor 1", "lift motor 2", "lift switch", "wings valve");
  }

  @Test
  void aPtoSharesItsMotorsWithTheDrivetrain() {
    RollerSpec winch = RollerSpec.of("winch", Gearbox.of(Cartridge.BLUE, 2, 4));
    assertThat(ROBOT.with(PtoSpec.of("pto", 'A', TANK, winch)).devices(MotorSpec.class)).hasSize(4);
    assertThatThrownBy(() -> ROBOT.with(winch)).hasMessageContaining("port 2");
  }

  @Test
  void mistakesAreRefusedByName() {
    assertThatThrownBy(() -> Gearbox.of(Cartridge.RED, 5, -5)).hasMessageContaining("[5, -5]");
    assertThatThrownBy(() -> Gearbox.of(Cartridge.RED, 22)).hasMessageContaining("22");
    assertThatThrownBy(() -> GEARS.gears(0, 12)).hasMessageContaining("teeth");
    assertThatThrownBy(() -> LIFT.preset("high", inches(30)))
        .hasMessageContainingAll("'high'", "30");
    assertThatThrownBy(() -> LIFT.preset("low", inches(0)).limitedTo(inches(1), inches(20)))
        .hasMessageContaining("'low'");
    assertThatThrownBy(() -> LIFT.withRotationSensor(5, degrees(0)))
        .hasMessageContaining("use a switch");
    assertThatThrownBy(
            () -> LiftSpec.arm("arm", GEARS, inches(9), kilograms(1), degrees(90), degrees(0)))
        .hasMessageContaining("travel of lift 'arm'");
    assertThatThrownBy(() -> FlywheelSpec.of("shooter", GEARS, inches(4), kilograms(Double.NaN)))
        .hasMessageContaining("'shooter'");
    assertThatThrownBy(() -> PneumaticSpec.of("wings")).hasMessageContaining("no valve");
  }
}
