package org.lib5839.robot;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.tuning.TunableNumber;
import org.lib5839.core.tuning.TunedLoop;
import org.lib5839.robot.log.ValueType;
import org.lib5839.robot.log.internal.Recorder;

/** Logs the program's own state, and shows it to a remote. */
final class StateLog {
  private static final String LOOPS = "/Loops/";

  private final Robot robot;
  private final Recorder recorder;
  private final NavigationLog navigation;
  private int autosRevision = -1;
  private int tunablesRevision = -1;
  private Map<String, String> alerts = Map.of();
  private String alertsText = "";
  private String selected = "";
  private String resultText = "";
  private @Nullable RobotStatus status;

  StateLog(Robot robot, Recorder recorder) {
    this.robot = robot;
    this.recorder = recorder;
    navigation = new NavigationLog(robot, recorder);
    recorder.addValue("/Robot/Mode", ValueType.TEXT, robot::mode);
    recorder.addValue("/Robot/Routine", ValueType.TEXT, () -> selected);
    recorder.addValue("/Robot/Alliance", ValueType.TEXT, robot.autos()::alliance);
    recorder.addValue("/Robot/Result", ValueType.TEXT, () -> resultText);
    recorder.addValue("/Robot/Alerts", ValueType.TEXT, () -> alertsText);
    recorder.addValue("/Robot/WaitingFor", ValueType.TEXT, robot.readiness()::waitingFor);
    recorder.addNumber("/Robot/Overruns", "", "", () -> (double) robot.overruns());
  }

  /** Brings what is derived up to date. It costs next to nothing while nothing has changed. */
  @SuppressWarnings("ReferenceEquality") // Alerts gives the same map until something changes.
  void refresh() {
    navigation.refresh();
    if (autosRevision != robot.autos().revision()) {
      autosRevision = robot.autos().revision();
      selected = robot.autos().selected().map(Routine::name).orElse("");
      resultText = robot.autos().lastResult().map(RoutineResult::toString).orElse("");
      status = null;
    }
    if (tunablesRevision != robot.tunables().revision()) {
      tunablesRevision = robot.tunables().revision();
      logNewTunables();
      status = null;
    }
    if (alerts != robot.alerts().active()) {
      alerts = robot.alerts().active();
      alertsText =
          alerts.entrySet().stream()
              .map(alert -> alert.getKey() + ": " + alert.getValue())
              .collect(Collectors.joining("\n"));
      status = null;
    }
  }

  void publishTo(Remote remote) {
    if (status == null
        || status.mode() != robot.mode()
        || status.underCompetitionControl() != robot.isUnderCompetitionControl()
        || status.halted() != robot.lifecycle().isHalted()
        || !status.waitingFor().equals(robot.readiness().waitingFor())) {
      status = takeStatus();
      remote.publish(status);
    }
  }

  private void logNewTunables() {
    for (TunableNumber number : robot.tunables().numbers()) {
      String name = "/Tunables/" + number.name();
      if (!recorder.has(name)) {
        recorder.addNumber(name, number.unit().symbol(), "", number::value);
      }
    }
    for (TunedLoop loop : robot.tunables().loops()) {
      if (!recorder.has(errorEntry(loop))) {
        recorder.addNumber(errorEntry(loop), loop.unit().siSymbol(), "", loop.error());
      }
    }
  }

  private RobotStatus takeStatus() {
    Autos autos = robot.autos();
    return new RobotStatus(
        robot.devices().description(),
        robot.field(),
        robot.mode(),
        robot.isUnderCompetitionControl(),
        robot.readiness().waitingFor(),
        robot.lifecycle().isHalted(),
        autos.all().stream().map(Routine::info).toList(),
        selected,
        autos.alliance(),
        autos.mirror(),
        autos.isLocked(),
        autos.lastResult(),
        alerts,
        robot.tunables().numbers().stream().map(StateLog::settingOf).toList(),
        robot.tunables().loops().stream().map(StateLog::loopOf).toList(),
        PathSetUp.of(robot));
  }

  private static RobotStatus.Setting settingOf(TunableNumber n) {
    return new RobotStatus.Setting(
        n.name(), n.unit().symbol(), n.value(), n.defaultValue(), n.isUnsaved());
  }

  private static RobotStatus.Loop loopOf(TunedLoop loop) {
    return new RobotStatus.Loop(
        loop.name(), loop.gains().stream().map(TunableNumber::name).toList(), errorEntry(loop));
  }

  private static String errorEntry(TunedLoop loop) {
    return LOOPS + loop.name() + "/error";
  }
}
