package org.lib5839.pursuit.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;

import java.util.List;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.DrivetrainBuilder;
import org.lib5839.core.description.RobotDescription;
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

  static DriveModel modelOf(DrivetrainBuilder builder) {
    Drivetrain drivetrain =
        builder
            .cartridge(Cartridge.BLUE)
            .gears(36, 48)
            .wheelDiameter(inches(3.25))
            .trackWidth(inches(12))
            .build();
    return DriveModel.of(
        RobotDescription.of("test", Body.of(inches(15), inches(15), kilograms(7)), drivetrain));
  }
}
