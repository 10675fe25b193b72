package org.lib5839.robot;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.lib5839.chassis.Drive;
import org.lib5839.core.Alerts;
import org.lib5839.core.device.Controller;
import org.lib5839.core.device.Devices;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Mode;
import org.lib5839.core.tuning.Tunables;
import org.lib5839.core.tuning.TunedLoop;
import org.lib5839.core.units.Time;
import org.lib5839.odometry.RobotLocalizer;
import org.lib5839.pursuit.file.PathFile;
import org.lib5839.robot.log.AutoLog;
import org.lib5839.robot.log.Telemetry;
import org.lib5839.robot.screen.BrainScreens;

/** All that a program can see and do. It belongs to the loop's thread. */
public final class Robot {
  private final Devices devices;
  private final RobotLocalizer localizer;
  private final Drive drive;
  private final FieldMap field;
  private final Tunables tunables;
  private final Telemetry log;
  private final RobotFiles files;
  private final Autos autos;
  private final Scheduler scheduler;
  private final Readiness readiness;
  private final BrainScreens screens;
  private final Lifecycle lifecycle;
  private final MessageRouter router;
  private final Consumer<Pose> placed;
  private final Consumer<Message> fromOtherThreads;

  Robot(
      RobotProgram program,
      Devices devices,
      Tunables tunables,
      Telemetry log,
      RobotFiles files,
      Consumer<Pose> placed,
      Consumer<Message> fromOtherThreads) {
    this.fromOtherThreads = fromOtherThreads;
    this.devices = devices;
    this.tunables = tunables;
    this.log = log;
    this.files = files;
    this.placed = placed;
    field = program.field();
    localizer = program.localizer(devices);
    drive = new Drive(devices, localizer);
    autos = new Autos(devices.alerts());
    router = new MessageRouter(this);
    lifecycle = new Lifecycle(program, this, devices);
    scheduler = new Scheduler(devices.inputs(), lifecycle::mayRun);
    readiness = new Readiness(devices, scheduler);
    screens = new BrainScreens(this);
  }

  /** Returns the motors and sensors. */
  public Devices devices() {
    return devices;
  }

  /** Returns the drivetrain and its motions. */
  public Drive drive() {
    return drive;
  }

  /** Returns what tracks the pose. */
  public RobotLocalizer localizer() {
    return localizer;
  }

  /** Returns the program's field. */
  public FieldMap field() {
    return field;
  }

  /** Returns the main controller. */
  public Controller controller() {
    return devices.controller();
  }

  /** Returns the faults that hold at present. */
  public Alerts alerts() {
    return devices.alerts();
  }

  /** Returns the routines and the selection. */
  public Autos autos() {
    return autos;
  }

  /** Returns what runs actions in the background. */
  public Scheduler actions() {
    return scheduler;
  }

  /** Returns what start-up waits for. */
  public Readiness readiness() {
    return readiness;
  }

  /** Returns the gains and constants that can be changed live. */
  public Tunables tunables() {
    return tunables;
  }

  /** Returns the way to log the team's own values. */
  public Telemetry log() {
    return log;
  }

  /** Returns the files of the project's folder. */
  public RobotFiles files() {
    return files;
  }

  /** Returns the pages on the Brain's screen. */
  public BrainScreens screens() {
    return screens;
  }

  /** Returns the mode of this tick. */
  public Mode mode() {
    return devices.inputs().mode();
  }

  /** Returns the time of this tick's readings, on the backend's clock. */
  public Time time() {
    return devices.inputs().time();
  }

  /** Returns whether a field controller or a competition switch sets the mode. */
  public boolean isUnderCompetitionControl() {
    return lifecycle.modes().isUnderCompetitionControl();
  }

  /** Returns how many ticks have overrun their 10 ms. */
  public long overruns() {
    return lifecycle.overruns().count();
  }

  /** Adds a subsystem, logs its members that are marked {@link AutoLog}, and returns it. */
  @CanIgnoreReturnValue
  public <S extends Subsystem> S add(S subsystem) {
    log.addMarked(subsystem.name(), subsystem);
    lifecycle.add(subsystem);
    return subsystem;
  }

  /** Returns a trigger for a button of the main controller. */
  public Trigger when(Button button) {
    return when(() -> controller().isHeld(button));
  }

  /** Returns a trigger for any condition, which counts as held while it is true. */
  public Trigger when(BooleanSupplier condition) {
    Trigger trigger = new Trigger(condition, scheduler);
    lifecycle.add(trigger);
    return trigger;
  }

  /**
   * Loads a file's only path, while the program initialises. It comes from {@code
   * src/main/resources/paths}, unless the project's {@code paths} folder has a file of that name,
   * now or later. A bad file there raises an alert and leaves the path as it was.
   *
   * @param fileName such as {@code "rush.txt"}
   */
  public LivePath path(String fileName) {
    return LivePath.load(fileName, PathFile::path, this);
  }

  /** Like {@link #path(String)}, for one path of a file that holds several. */
  public LivePath path(String fileName, String pathName) {
    return LivePath.load(fileName, file -> file.path(pathName), this);
  }

  /** Hands each message of a topic to a handler, at the start of the tick that it comes in. */
  public void onMessage(String topic, Consumer<String> handler) {
    router.subscribe(topic, handler);
  }

  /**
   * Like {@link #onMessage}, and returns a way for another thread, such as a camera's, to send that
   * topic. What it sends is logged and arrives on the next tick, in a match too. It is ignored when
   * the run is not in real time, as in a replay.
   */
  public Consumer<String> mailbox(String topic, Consumer<String> handler) {
    if (topic.startsWith("lib5839/")) {
      throw new IllegalArgumentException(
          "the topic '" + topic + "' is the library's; use a name such as \"camera\"");
    }
    onMessage(topic, handler);
    return text -> fromOtherThreads.accept(new Message(topic, text));
  }

  /**
   * Changes mode without a competition switch, by way of one disabled tick. Autonomous lasts until
   * the routine ends or any button of the controller is pressed.
   *
   * @return false under competition control, or if the backend has disabled the robot
   */
  @CanIgnoreReturnValue
  public boolean practice(Mode mode) {
    return lifecycle.modes().practice(mode);
  }

  /** Writes the live changes of tunables to {@code tuning.txt}. A failure raises an alert. */
  public void saveTuning() {
    TuningStore.save(tunables, files, alerts());
  }

  /** Starts a loop's test move, if the robot is in driver control with no competition control. */
  @CanIgnoreReturnValue
  public Optional<Job> testLoop(TunedLoop loop) {
    boolean allowed =
        mode() == Mode.DRIVER
            && !isUnderCompetitionControl()
            && readiness.isReady()
            && lifecycle.mayRun();
    return allowed ? Optional.of(scheduler.start(loop.testMove().get())) : Optional.empty();
  }

  Lifecycle lifecycle() {
    return lifecycle;
  }

  MessageRouter router() {
    return router;
  }

  void placed() {
    placed.accept(drive.pose());
  }
}
