package org.lib5839.robot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.io.Mode;
import org.lib5839.core.tuning.TunableNumber;
import org.lib5839.core.tuning.TunedLoop;

/**
 * What a program is doing, apart from its logged values. Any thread may keep it.
 *
 * @param underCompetitionControl whether a field or a switch sets the mode; a remote is then
 *     ignored
 * @param waitingFor what start-up is waiting for, or ""
 * @param halted whether an exception has stopped the motors for the rest of this mode
 * @param selected the selected routine's name, or ""
 * @param mirror what the selected routine's start and paths are mirrored by
 * @param lastResult how the latest autonomous went; empty while a routine runs
 * @param alerts each alert's message by name
 */
public record RobotStatus(
    RobotDescription description,
    FieldMap field,
    Mode mode,
    boolean underCompetitionControl,
    String waitingFor,
    boolean halted,
    List<Routine.Info> routines,
    String selected,
    Alliance alliance,
    Mirror mirror,
    boolean selectionLocked,
    Optional<RoutineResult> lastResult,
    Map<String, String> alerts,
    List<Setting> tunables,
    List<Loop> loops,
    PathSetUp paths) {

  /** A {@link TunableNumber} as it stands, in the unit whose symbol is given. */
  public record Setting(
      String name, String unit, double value, double defaultValue, boolean unsaved) {}

  /**
   * A {@link TunedLoop}.
   *
   * @param gains the names of its tunable numbers
   * @param errorEntry the name of the logged value that holds its error
   */
  public record Loop(String name, List<String> gains, String errorEntry) {}
}
