package org.lib5839.pursuit.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;

class DamagedFilesTest {
  private static final List<String> CLEAN = Fixtures.NAMES.stream().map(Fixtures::text).toList();
  private static final List<String> DEBRIS =
      List.of(
          "",
          "\n",
          ",",
          ";",
          "\"",
          "{",
          "}",
          "[",
          "]",
          "-",
          ".",
          "#",
          "//",
          "null",
          "true",
          "[]",
          "{}",
          "NaN",
          "-Infinity",
          "+INF",
          "1e300",
          "1e-400",
          "-1",
          "0",
          "9999999999",
          "1e99999999999",
          "\nendData\n",
          "\n#PATH-POINTS-START\n",
          "\n#PATH.JERRYIO-DATA\n",
          "\0",
          "\u00ff");

  @Property(seed = "5839", tries = 4000)
  void damageGivesPathsOrALocatedError(@ForAll @IntRange(max = 4) int fixture, @ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(CLEAN.get(fixture));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + random.nextInt(random.nextBoolean() ? 3 : 40),
          DEBRIS.get(random.nextInt(DEBRIS.size())));
    }
    check(text.toString());
  }

  @Test
  void soDoesAnythingInPlaceOfAnyNumber() {
    for (String clean : CLEAN) {
      Pattern.compile("-?[\\d.]+")
          .matcher(clean)
          .results()
          .forEach(
              number ->
                  DEBRIS.forEach(
                      debris ->
                          check(
                              clean.substring(0, number.start())
                                  + debris
                                  + clean.substring(number.end()))));
    }
  }

  @Test
  void soDoesACutAtAnyByte() {
    for (String clean : CLEAN) {
      IntStream.range(0, clean.length()).forEach(length -> check(clean.substring(0, length)));
    }
  }

  private static void check(String text) {
    PathFile file;
    try {
      file = PathFiles.read(Asset.ofBytes("damaged", text.getBytes(ISO_8859_1)));
    } catch (BadFileException e) {
      assertThat(e.line().orElse(0)).as(text).isBetween(1, (int) text.lines().count() + 1);
      assertThat(e.getMessage()).startsWith("damaged, line ").hasLineCount(1).hasSizeLessThan(400);
      return;
    }
    assertThat(file.paths())
        .allMatch(path -> path.length().meters() <= 1000 && path.startPose().isFinite());
  }
}
