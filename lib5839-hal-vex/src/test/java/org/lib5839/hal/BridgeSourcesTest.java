package org.lib5839.hal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lib5839.hal.standin.Tools;

class BridgeSourcesTest {
  @Test
  void theCIsFormatted() throws Exception {
    Tools.require("clang-format");
    List<String> command = new ArrayList<>(List.of("clang-format", "--dry-run", "--Werror"));
    sources("bridge").forEach(file -> command.add(file.toString()));

    assertThat(Tools.run(command)).isEmpty();
  }

  @Test
  void theBridgeCallsNothingThatAllocatesOrPrints() throws IOException {
    for (Path file : sources("bridge/src")) {
      assertThat(Files.readString(file))
          .as("%s", file)
          .doesNotContainPattern(
              "\\b(\\w*alloc|strn?dup|\\w*printf|puts|fopen|screen_print\\w*)\\(");
    }
  }

  private static List<Path> sources(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      List<Path> found = files.filter(file -> file.toString().matches(".*\\.[ch]")).toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }
}
