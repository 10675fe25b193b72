package org.lib5839.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lib5839.core.units.Units.inches;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequireTest {
  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void everyCheckRefusesWhatIsNotFinite(double bad) {
    List<ThrowingCallable> checks =
        List.of(
            () -> Require.finite("gain", bad),
            () -> Require.finite("gain", inches(bad)),
            () -> Require.finite("gain", inches(0, bad)),
            () -> Require.positive("gain", bad),
            () -> Require.positive("gain", inches(bad)),
            () -> Require.notNegative("gain", bad),
            () -> Require.notNegative("gain", inches(bad)),
            () -> Require.between("gain", bad, 0, 1));
    for (ThrowingCallable check : checks) {
      assertThatThrownBy(check)
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageStartingWith("gain must be");
    }
  }

  @Test
  void zeroIsNotNegativeAndNotPositive() {
    assertThat(Require.notNegative("x", 0)).isZero();
    assertThat(Require.between("x", 1, 0, 1)).isOne();
    assertThatThrownBy(() -> Require.positive("x", 0)).hasMessageContaining("above zero");
    assertThatThrownBy(() -> Require.notNegative("x", inches(-2)))
        .hasMessageEndingWith("but is -2.00 in");
  }
}
