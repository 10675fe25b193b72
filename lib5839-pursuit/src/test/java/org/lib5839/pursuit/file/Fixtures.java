package org.lib5839.pursuit.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.geometry.Vector2;

final class Fixtures {
  static final List<String> NAMES =
      List.of("lemlib.txt", "tarball.txt", "jerryio.txt", "pathplanner.path", "native-v1.json");

  private Fixtures() {}

  static String text(String name) {
    return Asset.packed("path-files/" + name).text();
  }

  static PathFile read(String text) {
    return PathFiles.read(Asset.ofText("paths/rush.txt", text));
  }

  static void assertRefused(String text, int line, String reason) {
    BadFileException refusal = catchThrowableOfType(BadFileException.class, () -> read(text));

    assertThat(refusal)
        .hasMessageStartingWith("paths/rush.txt, line " + line + ": ")
        .hasMessageContaining(reason);
  }

  static void assertNear(Vector2 actual, Vector2 expected, double toleranceInches) {
    assertThat(actual.distanceTo(expected).inches())
        .as("from %s to %s", actual, expected)
        .isLessThanOrEqualTo(toleranceInches);
  }
}
