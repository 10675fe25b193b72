package org.lib5839.core.field;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.kilograms;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;

class FieldFilesTest {
  private static final Asset SAMPLE = Asset.packed("field/version-1.field");

  private static FieldMap read(String text) {
    return FieldFiles.read(Asset.ofText("mine.field", text));
  }

  @Test
  void readsTheKeptSample() {
    FieldMap map = FieldFiles.read(SAMPLE);
    assertThat(map.width()).isEqualTo(inches(140.4));
    assertThat(map.height()).isEqualTo(inches(120));
    assertThat(map.obstacles())
        .extracting(Obstacle::name)
        .containsExactly("long goal", "barrier", "post", "corner");
    assertThat(map.rangeFrom(new Pose(inches(23, 10), compass(0))).inches())
        .isCloseTo(35, within(1e-9));
    Vector2 alongBarrier = inches(-40, -30).plus(compass(120).times(inches(9)));
    assertThat(map.clearance(alongBarrier.x(), alongBarrier.y())).isNegative();
    assertThat(map.pieces())
        .containsExactly(
            GamePiece.of("ring", inches(-24, 24), inches(7)),
            GamePiece.of("ring", inches(-24, -24), inches(7)),
            new GamePiece("red ball", inches(48, -48), inches(3.25), kilograms(0.04), 0.6, 0.05));
    assertThat(map.otherRobots())
        .containsExactly(
            new OtherRobot(
                "opponent",
                inches(18),
                inchesPerSecond(25.5),
                List.of(inches(48, 24), inches(48, -24))));
  }

  @Test
  void readsWhatItWrites() {
    FieldMap map =
        FieldFiles.read(SAMPLE).with(new Obstacle.Circle("#1 (100%s), é", Vector2.ZERO, inches(1)));
    FieldMap again = read(FieldFiles.toText(map));
    assertThat(again.pieces()).isEqualTo(map.pieces());
    assertThat(again.otherRobots()).isEqualTo(map.otherRobots());
    assertThat(again.obstacles()).hasSize(5).last().isEqualTo(map.obstacles().get(4));
    assertThat(FieldFiles.toText(again)).isEqualTo(FieldFiles.toText(map));
  }

  @Test
  void readsAFileAsPeopleSaveIt() {
    String typed =
        ("\n" + SAMPLE.text())
            .replace("\n", " \r\n\r\n\t")
            .replace("at 0 48", "AT\u00a0(0,  48)")
            .replace("\"red ball\"", "“red ball”")
            .replace("-40", "−40")
            .replace("box", "Box");
    assertThat(FieldFiles.toText(FieldFiles.read(Asset.ofBytes("typed", typed.getBytes(UTF_16)))))
        .isEqualTo(FieldFiles.toText(FieldFiles.read(SAMPLE)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ramp a at 0 0                          | use walls, box, circle
          circle at 0 0 diameter 4               | has no name
          circle big post at 0 0 diameter 4      | needs double quotes
          circle "post at 0 0 diameter 4         | no closing quote
          circle post at 0 0                     | has no 'diameter'
          circle post at 0 diameter 4            | 'at' takes 2 numbers, but has 1
          circle post at 0 0 diameter 4 in       | with no units
          circle post at 0 0 diameter NaN        | does not take 'NaN'
          circle post at 0 0 diameter 1e999      | a number must be from
          circle post at 0 0 diameter -4         | must be above zero
          circle post at 0 0 at 1 1 diameter 4   | given twice
          piece ball at 1,5 2,5 diameter 4       | '1,5' is not a number
          piece ball at 100 0 diameter 4         | outside the walls
          robot r route 1 2 3                    | an x and a y
          polygon p corners 0 0, 9 0, 1 1, 0 9   | has a dent
          polygon p corners 0 0, 9 9, 9 0, 0 9   | sides that cross
          """)
  void namesTheLineAndTheCause(String line, String cause) {
    assertThatThrownBy(() -> read("lib5839-field 1\n\n" + line))
        .isInstanceOf(BadFileException.class)
        .hasMessageStartingWith("mine.field, line 3: ")
        .hasMessageContaining(cause);
  }

  @Test
  void refusesOtherFilesLaterVersionsAndTooMuch() {
    assertThatThrownBy(() -> read("")).hasMessageContaining("not a field file");
    assertThatThrownBy(() -> read("0, 0, 100")).hasMessageContaining("not a field file");
    assertThatThrownBy(() -> read("lib5839-field 2")).hasMessageContaining("update lib5839");
    assertThatThrownBy(() -> read(SAMPLE.text() + "walls 50 50")).hasMessageContaining("once");
    assertThatThrownBy(() -> read(" ".repeat(FieldFiles.SIZE_LIMIT + 1)))
        .hasMessageContaining("at most 1 MB");
    assertThatThrownBy(() -> read("lib5839-field 1\npiece p diameter 2 at" + " 0 0".repeat(501)))
        .hasMessageContaining("at most 500");
  }

  @Property(seed = "5839", tries = 500)
  void aDamagedFileIsReadOrRefusedCleanly(
      @ForAll @IntRange(max = 400) int place, @ForAll @IntRange(max = 11) int damage) {
    StringBuilder text = new StringBuilder(SAMPLE.text());
    text.setCharAt(place, "\",# \n-.e9(x“".charAt(damage));
    try {
      String written = FieldFiles.toText(read(text.toString()));
      assertThat(FieldFiles.toText(read(written))).isEqualTo(written);
    } catch (BadFileException e) {
      assertThat(e.line()).isPresent();
    }
  }
}
