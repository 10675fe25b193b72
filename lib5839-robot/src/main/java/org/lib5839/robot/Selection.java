package org.lib5839.robot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;

/**
 * The choice of routine and alliance, and the file that remembers it.
 *
 * @param routine its name, or "" for the first
 */
record Selection(String routine, Alliance alliance) {
  static final String FILE = "selection.txt";
  private static final String HEADER = "lib5839-selection 1";

  static Selection read(Asset file) {
    List<String> lines =
        file.lines().stream().map(String::strip).filter(line -> !line.isEmpty()).toList();
    Map<String, String> values = new HashMap<>();
    for (String line : lines) {
      String[] parts = line.split("=", 2);
      values.put(parts[0].strip(), parts.length == 2 ? parts[1].strip() : "");
    }
    String routine = values.get("routine");
    Optional<Alliance> alliance =
        Stream.of(Alliance.values())
            .filter(side -> side.label().equalsIgnoreCase(values.get("alliance")))
            .findFirst();
    if (!values.containsKey(HEADER) || routine == null || alliance.isEmpty()) {
      throw new BadFileException(file.name(), "it cannot be understood; select the routine again");
    }
    return new Selection(routine, alliance.get());
  }

  String text() {
    return HEADER + "\nalliance = " + alliance.label() + "\nroutine = " + routine + "\n";
  }
}
