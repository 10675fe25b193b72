package org.lib5839.robot;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lib5839.core.Alerts;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.geometry.Mirror;

/** The program's routines, and the choice of routine and alliance. */
public final class Autos {
  private static final int LONGEST_NAME = 40;
  private static final String MISSING_ALERT = "routine/missing";

  private final Alerts alerts;
  private final Map<String, Routine> routines = new LinkedHashMap<>();
  private final Map<Alliance, Mirror> mirrors = new EnumMap<>(Alliance.class);
  private Consumer<Selection> remember = selection -> {};
  private Selection selection = new Selection("", Alliance.RED);
  private Optional<RoutineResult> lastResult = Optional.empty();
  private boolean locked;
  private int revision;

  Autos(Alerts alerts) {
    this.alerts = alerts;
  }

  /** Adds a routine. The first is selected until another is chosen. */
  @CanIgnoreReturnValue
  public Routine add(String name, Consumer<Auto> body) {
    if (name.isEmpty()
        || name.length() > LONGEST_NAME
        || !name.equals(name.strip())
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "a routine is named '%s'; use 1 to %d characters on one line, with no space at either end"
              .formatted(name, LONGEST_NAME));
    }
    Routine routine = new Routine(name, body, this::changed);
    if (routines.putIfAbsent(name, routine) != null) {
      throw new IllegalArgumentException("two routines are named '" + name + "'; rename one");
    }
    if (name.equals(selection.routine())) {
      alerts.clear(MISSING_ALERT);
    }
    changed();
    return routine;
  }

  /** Removes a routine, if there is one of that name. */
  public void remove(String name) {
    routines.remove(name);
    changed();
  }

  /**
   * Mirrors the start pose and every motion when one alliance is selected, so that routines are
   * written once, for the other.
   */
  public void mirrorFor(Alliance alliance, Mirror mirror) {
    mirrors.put(alliance, mirror);
    changed();
  }

  /** Returns the routines, in the order that they were added. */
  public List<Routine> all() {
    return List.copyOf(routines.values());
  }

  /** Returns a routine, or throws an {@link IllegalArgumentException} that lists the names. */
  @CanIgnoreReturnValue
  public Routine named(String name) {
    Routine routine = routines.get(name);
    if (routine == null) {
      throw new IllegalArgumentException(
          "there is no routine named '" + name + "'; use one of " + routines.keySet());
    }
    return routine;
  }

  /** Returns the routine that autonomous will run. */
  public Optional<Routine> selected() {
    return selection.routine().isEmpty()
        ? routines.values().stream().findFirst()
        : Optional.ofNullable(routines.get(selection.routine()));
  }

  /** Returns the selected alliance. */
  public Alliance alliance() {
    return selection.alliance();
  }

  /** Returns the mirror for the selected alliance and routine. */
  public Mirror mirror() {
    return selected().map(Routine::isMirrored).orElse(true)
        ? mirrors.getOrDefault(alliance(), Mirror.NONE)
        : Mirror.NONE;
  }

  /**
   * Chooses a routine, and remembers it for the next start.
   *
   * @return false, with nothing changed, if the choice is locked
   * @throws IllegalArgumentException if no routine has that name
   */
  @CanIgnoreReturnValue
  public boolean select(String name) {
    return choose(new Selection(named(name).name(), alliance()));
  }

  /** Chooses the alliance and remembers it, unless the choice is locked. */
  @CanIgnoreReturnValue
  public boolean select(Alliance alliance) {
    return choose(new Selection(selection.routine(), alliance));
  }

  /**
   * Returns whether the choice is locked. It is during autonomous, and under competition control
   * from the moment that the robot is enabled until driver control ends or the cable is pulled.
   */
  public boolean isLocked() {
    return locked;
  }

  /** Returns how the latest autonomous period went, once its routine has ended. */
  public Optional<RoutineResult> lastResult() {
    return lastResult;
  }

  /** Returns a count that grows whenever anything here changes, a previewed path included. */
  public int revision() {
    return revision;
  }

  Mirror otherAlliance() {
    return mirrors.values().stream()
        .filter(mirror -> mirror != Mirror.NONE)
        .findFirst()
        .orElse(Mirror.NONE);
  }

  void rememberIn(RobotFiles files) {
    String alert = "file/" + Selection.FILE;
    try {
      selection = files.read(Selection.FILE).map(Selection::read).orElse(selection);
    } catch (BadFileException e) {
      alerts.raise(alert, String.valueOf(e.getMessage()));
    }
    remember =
        choice -> {
          alerts.clear(alert);
          files.save(Selection.FILE, choice.text());
        };
  }

  /** Running some other routine in place of a renamed one could be worse than running none. */
  void checkSelection() {
    if (!selection.routine().isEmpty() && selected().isEmpty()) {
      alerts.raise(
          MISSING_ALERT, "the routine '" + selection.routine() + "' is gone; select another");
    }
  }

  void setLocked(boolean nowLocked) {
    revision += locked == nowLocked ? 0 : 1;
    locked = nowLocked;
  }

  void setResult(Optional<RoutineResult> result) {
    lastResult = result;
    changed();
  }

  void changed() {
    revision++;
  }

  private boolean choose(Selection choice) {
    if (!locked && !choice.equals(selection)) {
      selection = choice;
      remember.accept(choice);
      alerts.clear(MISSING_ALERT);
      checkSelection();
      changed();
    }
    return !locked;
  }
}
