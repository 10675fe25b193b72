package org.lib5839.cli.internal.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.volts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Motor;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.tuning.TuningFile;
import org.lib5839.core.units.Time;
import org.lib5839.robot.LoopBuilder;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.Subsystem;
import org.lib5839.robot.calibration.Calibration;
import org.lib5839.robot.calibration.ClearArea;
import org.lib5839.sim.Fault;
import org.lib5839.sim.ReferenceRobots;
import org.lib5839.sim.Simulator;

/** Whatever goes wrong, the robot stops inside its lane and nothing false is saved. */
class DoubtTest {
  private static final RobotDescription ROBOT = ReferenceRobots.boosted();
  private static final RobotDescription TRUTH = WrongBuild.of(ROBOT, 1);

  /** Does something once, when the robot has been driving for a while in all. */
  private static final class Mishap implements Rehearsal.Onlooker {
    private final Consumer<Simulator> strike;
    private int ticksLeft;
    private @Nullable Simulator simulator;
    private Outputs outputs = new Outputs();

    Mishap(double secondsOfDriving, Consumer<Simulator> strike) {
      this.strike = strike;
      ticksLeft = (int) (100 * secondsOfDriving);
    }

    @Override
    public void beforeTick(Simulator running, Outputs latest) {
      simulator = running;
      outputs = latest;
      if (latest.motorMode(Port.smart(1)) == MotorMode.VOLTAGE && --ticksLeft == 0) {
        strike.accept(running);
      }
    }

    void assertComesToRestInsideLane() {
      assertThat(ticksLeft).isNotPositive();
      assertThat(Port.all()).noneMatch(port -> outputs.motorMode(port) == MotorMode.VOLTAGE);
      IntStream.range(0, 100).forEach(tick -> simulator.step(outputs));
      ClearArea lane = ClearArea.of(ROBOT.body(), ClearArea.USUAL_LENGTH);
      double radius = Math.hypot(ROBOT.body().length().si(), ROBOT.body().width().si()) / 2;
      Pose pose = simulator.truePose();
      assertThat(pose.x() + radius - StandIn.wall(simulator.field()))
          .isLessThan(lane.length().si());
      assertThat(Math.abs(pose.y()) + radius).isLessThan(lane.width().si() / 2);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "imu-unplug, 4, IMU 'imu' on port 9 gives no reading",
    "imu-recalibrate, 11, IMU 'imu' on port 9 gives no reading",
    "imu-freeze, 1, IMU 'imu' on port 9 and the wheels disagree",
    "pod-unplug, 12, pod 'left pod' on port 10 gives no reading",
    "pod-stuck, 1, pod 'left pod'",
    "pod-stuck, 12, pod 'left pod' on port 10 and the wheels disagree",
    "pod-reverse, 11, pod 'left pod' on port 10 and the wheels disagree",
    "link-drop, 12.2, the link to the Brain dropped"
  })
  void aFaultStopsItAndIsNamed(String fault, double seconds, String reason) {
    assertStops(new Mishap(seconds, simulator -> simulator.inject(Fault.named(fault))), reason);
  }

  @Test
  void theTeamsOwnSubsystemMovesNothing() {
    RobotDescription described = ROBOT.with(MotorSpec.of("arm", 21, Cartridge.RED));
    RobotProgram eager =
        new RobotProgram() {
          @Override
          public RobotDescription describe() {
            return described;
          }

          @Override
          public void initialize(Robot robot) {
            Motor arm = robot.devices().motor("arm");
            robot.add(
                new Subsystem() {
                  @Override
                  public void act(Time dt) {
                    arm.setVoltage(volts(6));
                  }
                });
          }
        };
    List<MotorMode> modes = new ArrayList<>();
    Rehearsal.Onlooker onlooker =
        new Rehearsal.Onlooker() {
          @Override
          public void beforeTick(Simulator running, Outputs latest) {
            modes.add(latest.motorMode(Port.smart(21)));
          }
        };
    new Rehearsal(() -> eager, TuningFile.EMPTY, Robots.CHECK, unused -> described, 1, onlooker)
        .run();
    assertThat(modes).hasSizeGreaterThan(500).doesNotContain(MotorMode.VOLTAGE);
  }

  @Test
  void aRobotThatIsHeldStopsPushing() {
    assertStops(new Mishap(1.3, Simulator::pin), "nothing held the robot");
  }

  @Test
  void aControllersButtonStopsIt() {
    assertStops(new Mishap(11, simulator -> simulator.controller().press(Button.A)), "button");
  }

  @Test
  void enterStopsItWithinATick() {
    Simulator simulator = Simulator.builder(ROBOT).build();
    StandIn person = new StandIn(simulator, ROBOT, 1);
    Session session =
        new Session(
            SimulatorOptions.programOf(ROBOT).get(),
            Session.Plan.USUAL,
            person,
            LoopBuilder::simulatedTime);
    List<MotorMode> afterEnter = new ArrayList<>();

    session
        .loop()
        .run(
            new Backend() {
              private boolean pressed;

              @Override
              public boolean read(Inputs inputs) {
                Optional<String> line = person.act();
                simulator.read(inputs);
                pressed |= simulator.trueVelocity().omega() > 3;
                (pressed ? Optional.of("") : line).map(Calibration::answer).ifPresent(inputs::add);
                return true;
              }

              @Override
              public void write(Outputs outputs) {
                simulator.write(outputs);
                if (pressed) {
                  afterEnter.add(outputs.motorMode(Port.smart(1)));
                }
              }
            });

    assertThat(session.result().stoppedBecause().orElseThrow()).contains("Enter was pressed");
    assertThat(afterEnter).containsOnly(MotorMode.BRAKE);
  }

  @Test
  void disablingStopsIt() {
    assertStops(new Mishap(2, simulator -> simulator.setMode(Mode.DISABLED)), "change of mode");
  }

  @Test
  void withNoWallItDoesNotBackAway() {
    Mishap moved = new Mishap(0.01, simulator -> simulator.teleport(Pose.ofSi(-1, 0, 0)));
    assertStops(moved, "found no wall");
  }

  @Test
  void aMisreadTapeIsRefused() {
    Outcome outcome = typing(tape -> tape == 1 ? "44" : null);

    assertThat(outcome.result().succeeded()).isFalse();
    assertThat(outcome.result().tuning()).isEmpty();
    assertThat(outcome.tuning().text()).isEqualTo(TuningFile.EMPTY.text());
  }

  @Test
  void aSlipOfTheFingerIsAskedAgain() {
    Outcome outcome =
        typing(tape -> tape == 1 ? "forty" : tape == 2 ? "4.5" : tape == 4 ? "98" : null);

    assertThat(outcome.result().succeeded()).as("%s", outcome.result()).isTrue();
    assertThat(outcome.diameterError()).isLessThan(0.003);
  }

  @Test
  void stopAtAPromptEndsIt() {
    assertThat(typing(tape -> " Stop ").result().stoppedBecause()).contains("it was told to stop");
  }

  @Test
  void aBadFitOfTheDynamicsSavesOnlyTheGeometry() {
    Rehearsal.Onlooker jostler =
        new Rehearsal.Onlooker() {
          private int ticks = Integer.MIN_VALUE;

          @Override
          public void tell(String news) {
            ticks = news.contains("power tests") ? 0 : ticks;
          }

          @Override
          public void beforeTick(Simulator simulator, Outputs outputs) {
            if (ticks++ >= 0) {
              simulator.push(Rotation.ZERO, 14 * Math.sin(ticks / 4.0), Backend.TICK);
            }
          }
        };

    Outcome outcome = Robots.calibrate(ROBOT, TRUTH, 1, jostler);

    assertThat(Robots.fit(outcome, "driving").refusal()).isPresent();
    assertThat(outcome.result().succeeded()).isFalse();
    assertThat(outcome.tuning().text()).contains("wheelDiameter").doesNotContain("drive/", "mass");
  }

  @Test
  void itRefusesToRunUnderCompetitionControl() {
    Rehearsal.Onlooker field =
        new Rehearsal.Onlooker() {
          @Override
          public void beforeTick(Simulator simulator, Outputs outputs) {
            simulator.setCompetitionConnected(true);
          }
        };

    assertThat(Robots.calibrate(ROBOT, TRUTH, 1, field).result().stoppedBecause().orElseThrow())
        .contains("competition switch");
  }

  private static void assertStops(Mishap mishap, String reason) {
    Outcome outcome = Robots.calibrate(ROBOT, TRUTH, 1, mishap);

    assertThat(outcome.result().stoppedBecause().orElseThrow()).contains(reason);
    assertThat(outcome.result().tuning()).isEmpty();
    Robots.assertInsideLane(outcome, ClearArea.USUAL_LENGTH);
    mishap.assertComesToRestInsideLane();
  }

  /** Replaces tape readings, which are numbered from 1, where a function gives text for them. */
  private static Outcome typing(IntFunction<String> instead) {
    return Robots.calibrate(
        ROBOT,
        TRUTH,
        1,
        new Rehearsal.Onlooker() {
          private int tapes;

          @Override
          public String typed(String line) {
            return line.isEmpty() ? line : Objects.requireNonNullElse(instead.apply(++tapes), line);
          }
        });
  }
}
