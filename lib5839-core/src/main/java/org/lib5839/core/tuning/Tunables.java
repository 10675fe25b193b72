package org.lib5839.core.tuning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lib5839.core.asset.BadFileException;

/** A program's tunable values and feedback loops, by name. It belongs to the loop's thread. */
public final class Tunables {
  private static final int LONGEST_NAME = 120;

  private final Map<String, Tunable<?>> tunables = new LinkedHashMap<>();
  private final Map<String, TunableNumber> numbers = new LinkedHashMap<>();
  private List<TunedLoop> loops = List.of();
  private TuningFile file = TuningFile.EMPTY;
  private int revision;

  /** Makes an empty set, with nothing loaded. */
  public Tunables() {}

  /**
   * Names a value, which starts as the loaded file has it, or else as given.
   *
   * @param name parts with slashes between them, such as {@code "lift/gains"}
   * @param defaultValue a double, int, boolean, typed value, point, or record of those
   * @throws IllegalArgumentException if the name is taken, or the file's value is refused
   */
  public <T> Tunable<T> add(String name, T defaultValue) {
    checkName(name);
    Tunable<T> tunable = new Tunable<>(name, defaultValue, () -> revision++);
    if (tunable.numbers().isEmpty()) {
      throw new IllegalArgumentException(
          "the tunable '%s' is a %s; give a double, int, boolean, typed value or record of those"
              .formatted(name, defaultValue.getClass().getSimpleName()));
    }
    if (tunables.containsKey(name)
        || tunable.numbers().stream().map(TunableNumber::name).anyMatch(numbers::containsKey)) {
      throw new IllegalArgumentException("two tunables are named '" + name + "'; rename one");
    }
    tunable.load(file);
    tunables.put(name, tunable);
    tunable.numbers().forEach(number -> numbers.put(number.name(), number));
    revision++;
    return tunable;
  }

  /** Offers a feedback loop to tuners. */
  public void addLoop(TunedLoop loop) {
    if (loops.stream().anyMatch(other -> other.name().equals(loop.name()))) {
      throw new IllegalArgumentException("two loops are named '" + loop.name() + "'; rename one");
    }
    loops = Stream.concat(loops.stream(), Stream.of(loop)).toList();
    revision++;
  }

  /** Returns the feedback loops, in the order that they were added. */
  public List<TunedLoop> loops() {
    return loops;
  }

  /** Returns every number of every tunable, in the order that they were added. */
  public List<TunableNumber> numbers() {
    return List.copyOf(numbers.values());
  }

  /** Returns the number with a name such as {@code "lift/gains/kP"}, or throws. */
  public TunableNumber number(String name) {
    TunableNumber number = numbers.get(name);
    if (number == null) {
      throw new IllegalArgumentException("there is no tunable named '" + name + "'");
    }
    return number;
  }

  /** Returns a count that grows whenever anything here is added, changed or saved. */
  public int revision() {
    return revision;
  }

  /**
   * Takes a file's values, for the tunables here now and those added later.
   *
   * @throws BadFileException if a value is refused, in which case the previous file's values stay
   */
  public void load(TuningFile newFile) {
    try {
      tunables.values().forEach(tunable -> tunable.load(newFile));
      file = newFile;
    } catch (BadFileException e) {
      tunables.values().forEach(tunable -> tunable.load(file));
      throw e;
    }
  }

  /** Returns the names in the loaded file that no tunable has, which may be slips of the pen. */
  public List<String> unknownNames() {
    return file.names().stream().filter(name -> !numbers.containsKey(name)).toList();
  }

  /** Returns a file with the live changes written into it, and counts them as saved. */
  public TuningFile saveInto(TuningFile base) {
    List<TunableNumber> changes = numbers().stream().filter(TunableNumber::isUnsaved).toList();
    file = base.with(changes);
    changes.forEach(number -> number.setUnsaved(false));
    revision++;
    return file;
  }

  private static void checkName(String name) {
    if (name.isEmpty()
        || name.length() > LONGEST_NAME
        || !name.equals(name.strip())
        || name.startsWith("#")
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "a tunable is named '%s'; use 1 to %d characters on one line, with no space at either end and no # first"
              .formatted(name, LONGEST_NAME));
    }
  }
}
