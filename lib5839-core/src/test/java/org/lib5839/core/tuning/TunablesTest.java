package org.lib5839.core.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.rpm;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.core.Require;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.control.PidGains;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.AngularVelocity;

class TunablesTest {
  private record Shot(AngularVelocity speed, int count, boolean high, Vector2 from, String name) {}

  private final Tunables tunables = new Tunables();

  private static TuningFile file(String lines) {
    return TuningFile.read(Asset.ofText("tuning.txt", "lib5839-tuning 1\n" + lines));
  }

  @Test
  void aRecordIsTunedPartByPartInPeoplesUnits() {
    Tunable<Shot> shot = tunables.add("shot", new Shot(rpm(3000), 2, false, inches(1, 2), "far"));
    assertThat(shot.numbers())
        .extracting(n -> n.name() + " " + n.value() + n.unit().symbol())
        .containsExactly(
            "shot/speed 3000.0rpm",
            "shot/count 2.0",
            "shot/high 0.0",
            "shot/from/x 1.0in",
            "shot/from/y 2.0in");
    tunables.number("shot/from/y").set(24);
    tunables.number("shot/high").set(1);
    assertThat(shot.get()).isEqualTo(new Shot(rpm(3000), 2, true, inches(1, 24), "far"));
  }

  @Test
  void aRefusedValueChangesNothing() {
    List<PidGains> seen = new ArrayList<>();
    Tunable<PidGains> gains = tunables.add("gains", new PidGains(1, 0, 0)).onChange(seen::add);
    Tunable<Integer> count = tunables.add("count", 1).onChange(n -> Require.positive("count", n));
    assertThatThrownBy(() -> tunables.number("gains/kP").set(-1)).hasMessageContaining("kP");
    assertThatThrownBy(() -> tunables.number("gains/kP").set(Double.NaN))
        .hasMessageContaining("finite");
    assertThatThrownBy(() -> tunables.number("count").set(1.5)).hasMessageContaining("whole");
    assertThatThrownBy(() -> tunables.number("count").set(0)).hasMessageContaining("above zero");
    assertThat(seen).containsExactly(gains.get());
    assertThat(count.get()).isEqualTo(1);
    assertThat(tunables.numbers()).noneMatch(TunableNumber::isUnsaved);
  }

  @Test
  void refusesNamesAndTypesThatCouldNotBeSaved() {
    tunables.add("a", new PidGains(1, 0, 0));
    assertThatThrownBy(() -> tunables.add("a/kP", 1.0)).hasMessageContaining("two tunables");
    assertThatThrownBy(() -> tunables.add("b\nc", 1.0)).hasMessageContaining("one line");
    assertThatThrownBy(() -> tunables.add("d", "text")).hasMessageContaining("String");
  }

  @Test
  void theKeptSampleLoadsHoweverItWasSaved() {
    String text = Asset.packed("tuning/version-1.txt").text();
    for (byte[] bytes :
        List.of(
            text.getBytes(StandardCharsets.UTF_8),
            ("\uFEFF" + text.replace("\n", "\r\n\r\n")).getBytes(StandardCharsets.UTF_8),
            text.replace(" = ", "\t=").getBytes(StandardCharsets.UTF_16))) {
      Tunables loaded = new Tunables();
      loaded.load(TuningFile.read(Asset.ofBytes("tuning.txt", bytes)));
      assertThat(loaded.add("lift/gains", new PidGains(1, 2, 3)).get())
          .isEqualTo(new PidGains(2.5, 2, 3));
      assertThat(loaded.add("lift/high", inches(1)).get()).isEqualTo(inches(30));
      assertThat(loaded.add("robot/pods/left pod/encoder/reversed", false).get()).isTrue();
      assertThat(loaded.unknownNames()).containsExactly("tiny");
    }
  }

  @Test
  void aSaveKeepsCommentsAndUnknownNamesAndHoldsOnlyWhatIsTuned() {
    TuningFile before = file("# ours\nold = 4\nhigh = 30 in # the bar\nlow = 2 in\n");
    tunables.load(before);
    tunables.add("high", inches(20));
    tunables.add("low", inches(1));
    tunables.add("gains", new PidGains(1, 0, 0)).set(new PidGains(1, 0, 0.25));
    tunables.number("high").set(31.5);
    tunables.number("low").reset();
    assertThat(tunables.saveInto(before).text())
        .isEqualTo(
            "lib5839-tuning 1\n# ours\nold = 4\nhigh = 31.5 in # the bar\ngains/kD = 0.25\n");
    assertThat(tunables.numbers()).noneMatch(TunableNumber::isUnsaved);
  }

  @Test
  void tuningOutlivesANewDefault() {
    Tunable<PidGains> gains = tunables.add("gains", new PidGains(1, 0, 0));
    tunables.number("gains/kD").set(5);
    gains.setDefault(new PidGains(2, 0, 9));
    assertThat(gains.get()).isEqualTo(new PidGains(2, 0, 5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "high 3|name = value",
        "high = 1,5|decimal point",
        "high = NaN|finite",
        "high = 1e999|finite",
        "high = 3 cm|in 'in'",
        "gains/kP = -2|kP",
        "gains/kI = 2|also set on line 2"
      })
  void aBadLineIsNamedAndLeavesEveryValueAsItWas(String line, String reason) {
    Tunable<Double> first = tunables.add("first", 1.0);
    tunables.add("gains", new PidGains(1, 0, 0));
    tunables.add("high", inches(20));
    assertThatThrownBy(() -> tunables.load(file("gains/kI = 1\n" + line + "\nfirst = 2")))
        .isInstanceOf(BadFileException.class)
        .hasMessageContainingAll("tuning.txt, line 3", reason);
    assertThat(first.get()).isEqualTo(1.0);
  }

  @Test
  void refusesAFileOfNoVersionOrALaterOne() {
    assertThatThrownBy(() -> TuningFile.read(Asset.ofText("t", "a = 1")))
        .hasMessageContaining("add that line");
    assertThatThrownBy(() -> TuningFile.read(Asset.ofText("t", "lib5839-tuning 2")))
        .hasMessageContaining("update");
  }

  @Property(seed = "5839")
  void whatIsSavedLoadsTheSame(@ForAll @DoubleRange(min = -1e6, max = 1e6) double value) {
    Tunables saving = new Tunables();
    saving.add("a = b/#1", degrees(1)).numbers().get(0).set(value);
    Tunables loading = new Tunables();
    loading.load(TuningFile.read(Asset.ofText("t", saving.saveInto(TuningFile.EMPTY).text())));
    assertThat(loading.add("a = b/#1", degrees(1)).numbers().get(0).value()).isEqualTo(value);
  }
}
