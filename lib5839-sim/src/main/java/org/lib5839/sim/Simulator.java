package org.lib5839.sim;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import org.lib5839.core.Require;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Time;
import org.lib5839.sim.mechanism.SimulatedMechanisms;

/**
 * A simulated robot on a field. It never waits: each {@link #read} but the first runs the physics
 * for one tick. The same seed and commands give exactly the same run.
 *
 * <p>Any thread may call any method, and each takes effect between two ticks. The truth that it
 * gives is for tests and displays; keep it from the robot's program.
 */
public final class Simulator implements Backend {
  private final Settings settings;
  private final SimulatedController controller = new SimulatedController(Port.CONTROLLER, true);
  private final SimulatedController partner = new SimulatedController(Port.PARTNER, false);
  private final SimulatedTouchScreen touchScreen = new SimulatedTouchScreen();
  private final SimulatedMechanisms mechanisms = new SimulatedMechanisms();
  private final Inputs observed = new Inputs();
  private Run run;
  private Mode mode = Mode.AUTONOMOUS;
  private boolean competitionConnected;
  private boolean sampled;

  Simulator(Settings settings, long seed) {
    requireOnField(settings, settings.start());
    this.settings = settings;
    run = new Run(settings, new Seed(seed), mechanisms);
  }

  /** Starts to set up a simulator for a robot as its program describes it. */
  public static SimulatorBuilder builder(RobotDescription description) {
    return new SimulatorBuilder(description);
  }

  @Override
  @CanIgnoreReturnValue
  public synchronized boolean read(Inputs inputs) {
    if (sampled) {
      run.tick(mode != Mode.DISABLED);
    }
    sampled = true;
    report(inputs);
    return true;
  }

  @Override
  public synchronized void write(Outputs outputs) {
    run.write(outputs);
  }

  /**
   * Starts again at time zero, as built but with this seed. The mode, the controllers and the touch
   * screen stay as they are.
   *
   * @return the first readings, in an object that {@link #step} uses again
   */
  @CanIgnoreReturnValue
  public synchronized Inputs reset(long seed) {
    run = new Run(settings, new Seed(seed), mechanisms);
    sampled = false;
    report(observed);
    return observed;
  }

  /**
   * Takes one tick's outputs, clears their requests, and runs that tick.
   *
   * @return the readings at its end, in an object that the next call uses again
   */
  @CanIgnoreReturnValue
  public synchronized Inputs step(Outputs outputs) {
    write(outputs);
    outputs.clearRequests();
    sampled = true;
    read(observed);
    return observed;
  }

  /** Returns the time of the latest readings. */
  public synchronized Time time() {
    return new Time(run.micros() / 1e6);
  }

  /** Returns where the robot really is. */
  public synchronized Pose truePose() {
    return run.chassis().body().pose();
  }

  /** Returns how fast the robot really moves, in its own frame. */
  public synchronized ChassisVelocity trueVelocity() {
    return run.chassis().velocity();
  }

  /** Returns the errors that this run's seed drew for the sensors. */
  public synchronized SensorErrors sensorErrors() {
    return run.sensors().errors();
  }

  /** Returns the field as it was at the start. */
  public FieldMap field() {
    return settings.field();
  }

  /** Returns where each of the field's {@link FieldMap#pieces()} now is, in the same order. */
  public synchronized List<Pose> piecePoses() {
    return run.arena().piecePoses();
  }

  /** Returns where each of the field's {@link FieldMap#otherRobots()} now is, in the same order. */
  public synchronized List<Pose> otherRobotPoses() {
    return run.arena().otherRobotPoses();
  }

  /** Returns the period of the match. */
  public synchronized Mode mode() {
    return mode;
  }

  /** Sets the period of the match. While disabled, motors coast and valves keep their state. */
  public synchronized void setMode(Mode newMode) {
    mode = newMode;
  }

  /** Sets whether a field controller or competition switch is plugged in. At first none is. */
  public synchronized void setCompetitionConnected(boolean connected) {
    competitionConnected = connected;
  }

  /** Returns the truth about the described mechanisms, and ways to disturb them. */
  public SimulatedMechanisms mechanisms() {
    return mechanisms;
  }

  /** Returns the main controller, which starts connected. */
  public SimulatedController controller() {
    return controller;
  }

  /** Returns the partner controller, which starts disconnected. */
  public SimulatedController partner() {
    return partner;
  }

  /** Returns the Brain's touch screen. */
  public SimulatedTouchScreen touchScreen() {
    return touchScreen;
  }

  /** Puts the robot somewhere else, at rest. Its encoders and IMUs see nothing of the move. */
  public synchronized void teleport(Pose pose) {
    requireOnField(settings, pose);
    run.chassis().teleport(pose);
    run.sensors().lookAgain();
  }

  /** Holds the robot still where it is, until {@link #release}. Its wheels may still spin. */
  public synchronized void pin() {
    run.chassis().setPinned(true);
  }

  /** Lets go of a pinned robot. */
  public synchronized void release() {
    run.chassis().setPinned(false);
  }

  /** Pushes on the robot's centre in a direction on the field, in place of any earlier push. */
  public synchronized void push(Rotation direction, double newtons, Time duration) {
    Require.finite("the direction of a push", direction.radians());
    Require.between("the newtons of a push", newtons, -1000, 1000);
    Require.notNegative("the duration of a push", duration);
    run.chassis().push(newtons * direction.cos(), newtons * direction.sin(), duration.seconds());
  }

  /** Twists the robot counter-clockwise, in place of any earlier twist. */
  public synchronized void twist(double newtonMeters, Time duration) {
    Require.between("the newton metres of a twist", newtonMeters, -100, 100);
    Require.notNegative("the duration of a twist", duration);
    run.chassis().twist(newtonMeters, duration.seconds());
  }

  /** Swivels a swerve module counter-clockwise, as a hand would. Its motor and sensor see it. */
  public synchronized void swivel(String wheel, Angle angle) {
    Require.finite("the angle of a swivel", angle);
    run.chassis().wheels().stream()
        .filter(each -> each.spec().name().equals(wheel) && each.spec().steering().isPresent())
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no module '" + wheel + "'"))
        .steering()
        .turn(angle.radians());
  }

  /**
   * Pulls out a device's cable. A smart port then gives no reading, and its motor coasts. The Brain
   * cannot tell that a three-wire port is empty: an encoder's count stops, and others read zero.
   */
  public synchronized void unplug(Port port) {
    setPlugged(port, false);
  }

  /** Puts a cable back. A count carries on from its last reading, and an IMU calibrates again. */
  public synchronized void replug(Port port) {
    setPlugged(port, true);
  }

  /** Strikes with a fault now. */
  public synchronized void inject(Fault fault) {
    run.inject(fault, fault.targetOn(settings.truth()));
  }

  /** Strikes the IMU or pod on a port with a fault now. Other faults ignore the port. */
  public synchronized void inject(Fault fault, Port port) {
    run.inject(fault, port);
  }

  private void report(Inputs inputs) {
    if (mode != Mode.DISABLED) {
      run.injectDueFaults();
    }
    inputs.beginTick(run.micros(), mode);
    if (run.report(inputs)) {
      inputs.set(Port.BRAIN, Reading.COMPETITION_CONNECTED, competitionConnected);
      controller.report(inputs);
      partner.report(inputs);
      touchScreen.report(inputs);
    }
  }

  private void setPlugged(Port port, boolean plugged) {
    if (port.equals(Port.CONTROLLER)) {
      controller.setConnected(plugged);
    } else if (port.equals(Port.PARTNER)) {
      partner.setConnected(plugged);
    } else {
      run.setPlugged(port, plugged);
    }
  }

  private static void requireOnField(Settings settings, Pose pose) {
    if (!pose.isFinite()) {
      throw new IllegalArgumentException("the robot's pose must be finite, but is " + pose);
    }
    if (settings.walls() && !settings.field().contains(pose.position())) {
      throw new IllegalArgumentException(
          "the robot would be outside the walls at "
              + pose.position()
              + "; measure from the centre of the field, or leave out the walls");
    }
  }
}
