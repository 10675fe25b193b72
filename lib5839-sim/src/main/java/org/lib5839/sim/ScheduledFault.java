package org.lib5839.sim;

import static org.lib5839.core.units.Units.seconds;

import org.lib5839.core.Require;
import org.lib5839.core.units.Time;

/**
 * A fault and when it strikes.
 *
 * @param at the time that the robot has then spent enabled, so that 0 is the start of its routine
 */
public record ScheduledFault(Fault fault, Time at) {
  public ScheduledFault {
    Require.notNegative("the time of fault " + fault.label(), at);
  }

  /** Reads NAME@SECONDS, such as "shove@3.5", or throws an {@link IllegalArgumentException}. */
  public static ScheduledFault parse(String text) {
    int at = text.indexOf('@');
    Fault fault = Fault.named(at < 0 ? text : text.substring(0, at));
    String time = at < 0 ? "" : text.substring(at + 1).strip();
    if (!time.matches("(\\d{1,9}(\\.\\d*)?|\\.\\d+)s?")) {
      throw new IllegalArgumentException(
          "the fault '"
              + text
              + "' needs a time of zero or more seconds, as in "
              + fault.label()
              + "@3.5");
    }
    return new ScheduledFault(fault, seconds(Double.parseDouble(time.replace("s", ""))));
  }
}
