package org.lib5839.robot.calibration;

import java.util.List;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.tuning.TunableNumber;
import org.lib5839.core.tuning.Tunables;

/** Names what is wrong with the wiring, and knows which of it the tuning file can mend. */
final class Faults {
  private final Report report;
  private final Tunables tunables;
  private final FitSheet sheet = new FitSheet("directions");
  private int reversals;
  private boolean blocked;

  Faults(Report report, Tunables tunables) {
    this.report = report;
    this.tunables = tunables;
  }

  /** Notes a fault that the measurements will make up for. */
  void note(String finding) {
    report.find(finding);
  }

  /** Notes a fault that only the team can mend. */
  void block(String finding) {
    report.find(finding);
    blocked = true;
  }

  /** Notes a device that counts backwards, whose flag may be a tunable. */
  void reversed(DeviceSpec device, String tunable) {
    if (tunables.numbers().stream().map(TunableNumber::name).noneMatch(tunable::equals)) {
      reversedInCode(device);
      return;
    }
    double before = tunables.number(tunable).value();
    reversals++;
    sheet.show(device.name() + " reversed", "", before, 1 - before, Double.NaN);
    sheet.save(tunable, 1 - before);
    note(Words.of(device) + " is reversed");
  }

  void reversedInCode(DeviceSpec device) {
    block(Words.of(device) + " is reversed; change the sign of its port in the description");
  }

  /**
   * Notes devices that are in each other's places.
   *
   * @param described the place of each device, by index
   * @param found the place that it behaves as if in
   */
  void misplaced(
      List<? extends DeviceSpec> devices, int[] described, int[] found, List<String> places) {
    boolean[] named = new boolean[devices.size()];
    for (int i = 0; i < named.length; i++) {
      for (int j = i + 1; j < named.length && !named[i] && found[i] != described[i]; j++) {
        if (!named[j] && found[i] == described[j] && found[j] == described[i]) {
          named[i] = true;
          named[j] = true;
          block(
              Words.format(
                  "%s and %s are swapped; exchange their cables, or their ports in the description",
                  Words.of(devices.get(i)), Words.of(devices.get(j))));
        }
      }
      if (!named[i] && found[i] != described[i]) {
        block(
            Words.format(
                "%s moves with %s, not %s; check its port in the description",
                Words.of(devices.get(i)), places.get(found[i]), places.get(described[i])));
      }
    }
  }

  void stopIfBlocked() {
    if (blocked) {
      throw new Doubt(
          "the set-up check failed; mend what it found, or repeat it if the robot was moved another way than asked");
    }
  }

  /** Adds the reversals to the report, to be saved with the measurements that rest on them. */
  void reportReversals() {
    if (reversals > 0) {
      report.add(sheet.finish("from the moves by hand"));
    }
  }
}
