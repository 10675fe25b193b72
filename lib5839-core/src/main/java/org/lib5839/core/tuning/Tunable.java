package org.lib5839.core.tuning;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lib5839.core.Require;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.control.PidGains;

/**
 * A named value that can change while the program runs. {@link Tunables#add} makes one.
 *
 * @param <T> a number, flag, typed value, point, or record of those such as {@link PidGains}
 */
public final class Tunable<T> implements Supplier<T> {
  private final String name;
  private final Runnable changed;
  private final Map<String, TunableNumber> numbers = new LinkedHashMap<>();
  private final List<Consumer<? super T>> listeners = new ArrayList<>();
  private Map<String, Double> overrides = Map.of();
  private T defaultValue;
  private T value;

  Tunable(String name, T defaultValue, Runnable changed) {
    this.name = name;
    this.defaultValue = defaultValue;
    this.changed = changed;
    value = defaultValue;
    Parts.map(
        name,
        defaultValue,
        (part, unit, si) -> {
          TunableNumber number = new TunableNumber(this, part, unit);
          number.update(si, si, false);
          numbers.put(part, number);
          return si;
        });
  }

  /** Returns its name. The numbers of a record have this, a slash and their own. */
  public String name() {
    return name;
  }

  /** Returns its value now, at the cost of reading a field. */
  @Override
  public T get() {
    return value;
  }

  /** Returns the numbers that it is made of. */
  public List<TunableNumber> numbers() {
    return List.copyOf(numbers.values());
  }

  /**
   * Hands the value to a listener, now and after every change. The listener may refuse a change by
   * throwing an {@link IllegalArgumentException}, which restores the previous value.
   */
  @CanIgnoreReturnValue
  public Tunable<T> onChange(Consumer<? super T> listener) {
    try {
      listener.accept(value);
    } catch (IllegalArgumentException e) {
      throw overrides.isEmpty()
          ? e
          : new IllegalArgumentException(
              "the tuned " + name + " is refused; mend it in the tuning file: " + e.getMessage(),
              e);
    }
    listeners.add(listener);
    return this;
  }

  /** Changes all of its numbers at once, as a calibration does. */
  public void set(T newValue) {
    Map<String, Double> before = partsOf(value);
    Map<String, Double> differences = partsOf(newValue);
    differences.entrySet().removeAll(before.entrySet());
    differences.forEach(Require::finite);
    Map<String, Double> merged = new HashMap<>(overrides);
    merged.putAll(differences);
    apply(defaultValue, merged);
    numbers().stream()
        .filter(number -> differences.containsKey(number.name()))
        .forEach(number -> number.setUnsaved(true));
  }

  /** Replaces the code's value. Numbers that are tuned keep their tuning. */
  public void setDefault(T newDefault) {
    apply(newDefault, overrides);
  }

  void override(String part, double si) {
    Map<String, Double> merged = new HashMap<>(overrides);
    merged.put(part, si);
    apply(defaultValue, merged);
  }

  void removeOverride(String part) {
    Map<String, Double> rest = new HashMap<>(overrides);
    rest.remove(part);
    apply(defaultValue, rest);
  }

  /** Takes a file's values, except for numbers with a live change that is not saved yet. */
  void load(TuningFile file) {
    Map<String, Double> merged = new HashMap<>(overrides);
    int line = 0;
    for (TunableNumber number : numbers.values()) {
      if (!number.isUnsaved()) {
        merged.remove(number.name());
        file.valueOf(number).ifPresent(v -> merged.put(number.name(), number.unit().toSi(v)));
        line = line > 0 ? line : file.lineOf(number.name());
      }
    }
    try {
      if (!merged.equals(overrides)) {
        apply(defaultValue, merged);
      }
    } catch (IllegalArgumentException e) {
      throw new BadFileException(file.name(), line, String.valueOf(e.getMessage()), e);
    }
  }

  @SuppressWarnings("unchecked") // Parts.map gives back the class that it was given.
  private void apply(T newDefault, Map<String, Double> newOverrides) {
    T next =
        (T)
            Objects.requireNonNull(
                Parts.map(
                    name, newDefault, (part, unit, si) -> newOverrides.getOrDefault(part, si)));
    try {
      listeners.forEach(listener -> listener.accept(next));
    } catch (IllegalArgumentException refusal) {
      listeners.forEach(listener -> listener.accept(value));
      throw refusal;
    }
    value = next;
    defaultValue = newDefault;
    overrides = newOverrides;
    partsOf(newDefault)
        .forEach(
            (part, si) ->
                Objects.requireNonNull(numbers.get(part), part)
                    .update(overrides.getOrDefault(part, si), si, overrides.containsKey(part)));
    changed.run();
  }

  private Map<String, Double> partsOf(T whole) {
    Map<String, Double> parts = new HashMap<>();
    Parts.map(
        name,
        whole,
        (part, unit, si) -> {
          parts.put(part, si);
          return si;
        });
    return parts;
  }
}
