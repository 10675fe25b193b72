package org.lib5839.robot.till;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lib5839.robot.log.Telemetry;

/** A program's variables, each logged as {@code blocks/variables/NAME}. */
final class Variables {
  /** One number. */
  static final class Variable {
    private final String entry;
    private double value;
    private double logged;

    private Variable(String name) {
      entry = "blocks/variables/" + name;
    }

    double get() {
      return value;
    }

    void set(double newValue) {
      value = newValue;
    }
  }

  private final Telemetry log;
  private final Map<String, Variable> byName = new HashMap<>();
  private final List<Variable> all = new ArrayList<>();
  private boolean fresh;

  Variables(Telemetry log) {
    this.log = log;
  }

  Variable named(String name) {
    Variable variable = byName.get(name);
    if (variable == null) {
      variable = new Variable(name);
      byName.put(name, variable);
      all.add(variable);
    }
    return variable;
  }

  void reset() {
    all.forEach(variable -> variable.set(0));
    fresh = true;
  }

  void log() {
    for (int i = 0; i < all.size(); i++) {
      Variable variable = all.get(i);
      if (fresh || Double.compare(variable.value, variable.logged) != 0) {
        variable.logged = variable.value;
        log.put(variable.entry, variable.value);
      }
    }
    fresh = false;
  }
}
