package org.lib5839.robot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.units.Time;

/** A program's subsystems. One that throws is left out until the next mode; the rest go on. */
final class Subsystems {
  private final List<Subsystem> all = new ArrayList<>();
  private final Set<Subsystem> broken = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Inputs inputs;
  private final Consumer<Throwable> halt;

  Subsystems(Inputs inputs, Consumer<Throwable> halt) {
    this.inputs = inputs;
    this.halt = halt;
  }

  void add(Subsystem subsystem) {
    if (!all.contains(subsystem)) {
      all.add(subsystem);
    }
  }

  void sense() {
    call(Subsystem::sense);
  }

  void act() {
    call(Subsystem::act);
  }

  void stop() {
    call((subsystem, dt) -> subsystem.stop());
  }

  void forgive() {
    broken.clear();
  }

  private void call(BiConsumer<Subsystem, Time> hook) {
    for (int i = 0; i < all.size(); i++) {
      Subsystem subsystem = all.get(i);
      try {
        if (broken.isEmpty() || !broken.contains(subsystem)) {
          hook.accept(subsystem, inputs.dt());
        }
      } catch (Throwable problem) {
        broken.add(subsystem);
        halt.accept(problem);
      }
    }
  }
}
