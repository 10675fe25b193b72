package org.lib5839.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import org.junit.jupiter.api.Test;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

class SimulatorDocExamples {
  @Test
  void stepsByHand() {
    Simulator sim =
        Simulator.builder(ReferenceRobots.tank())
            .startAt(new Pose(inches(-48, 0), compass(90)))
            .fault(ScheduledFault.parse("imu-unplug@0.5"))
            .build();
    Outputs outputs = new Outputs();
    Inputs inputs = sim.reset(7);
    while (inputs.time().isLessThan(seconds(1))) {
      outputs.setMotor(Port.smart(1), MotorMode.VOLTAGE, -12);
      outputs.setMotor(Port.smart(4), MotorMode.VOLTAGE, 12);
      inputs = sim.step(outputs);
    }
    Pose end = sim.truePose();

    assertThat(end.position().xLength().inches()).isBetween(-20.0, -10.0);
    assertThat(inputs.get(Port.smart(9), Reading.IMU_ROTATION)).isNaN();
  }

  @Test
  void simulatesAnArm() {
    RobotDescription robot =
        ReferenceRobots.tank()
            .with(
                MotorSpec.of("arm", 20, Cartridge.RED),
                EncoderSpec.rotationSensor("arm angle", 21));
    MechanismModel arm =
        rig -> {
          Shaft shaft = rig.newShaft(0.05);
          shaft.setStops(0, Math.PI / 2);
          rig.couple(Port.smart(20), shaft, 12.0 / 60);
          rig.mountEncoder(Port.smart(21), shaft::angle);
          return seconds -> shaft.setLoad(-1.5 * Math.cos(shaft.angle()));
        };
    Simulator sim = Simulator.builder(robot).mechanism(arm).build();

    Outputs outputs = new Outputs();
    outputs.setMotor(Port.smart(20), MotorMode.VOLTAGE, 12);
    for (int tick = 0; tick < 200; tick++) {
      sim.step(outputs);
    }
    assertThat(sim.step(outputs).get(Port.smart(21), Reading.ENCODER_ANGLE))
        .isCloseTo(Math.PI / 2, within(0.002));
  }
}
