package org.lib5839.core.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.seconds;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.units.Time;

class FilterTest {
  private static final Time TICK = milliseconds(10);

  static Stream<Filter> filters() {
    return Stream.of(
        Filter.movingAverage(3),
        Filter.median(3),
        Filter.exponential(seconds(0.1)),
        Filter.kalman(1, 1),
        Filter.chain(Filter.median(3), Filter.exponential(seconds(0.1))));
  }

  @ParameterizedTest
  @MethodSource("filters")
  void startsFromItsFirstSampleAndSkipsMissingOnes(Filter filter) {
    assertThat(feed(filter, Double.NaN)).isNaN();
    assertThat(feed(filter, 5)).isEqualTo(5);
    double before = feed(filter, 7);
    assertThat(feed(filter, Double.POSITIVE_INFINITY, Double.NaN)).isEqualTo(before);
    assertThat(feed(filter, 7)).isBetween(before, 7.0);
    filter.reset();
    assertThat(feed(filter, -2)).isEqualTo(-2);
  }

  @Test
  void theMovingAverageForgetsEvenAHugeSample() {
    assertThat(feed(Filter.movingAverage(3), 1e300, 1, 2, 6)).isEqualTo(3);
  }

  @Test
  void theMedianRemovesASpike() {
    assertThat(feed(Filter.median(3), 1, 2, 900)).isEqualTo(2);
    assertThat(feed(Filter.median(4), 50, 1, 2, 900, 4)).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 50})
  void theExponentialCoversTheSameGroundAtAnyRate(int steps) {
    Filter filter = Filter.exponential(seconds(0.2));
    double value = feed(filter, 0);
    for (int i = 0; i < steps; i++) {
      value = filter.update(1, seconds(0.2 / steps));
    }
    assertThat(value).isCloseTo(1 - Math.exp(-1), within(1e-12));
  }

  @Test
  void theKalmanFilterAveragesAConstantAndFollowsAWanderer() {
    assertThat(feed(Filter.kalman(0, 1), 1, 2, 3, 10)).isCloseTo(4, within(1e-12));
    // The variance grows from 1 to 2 over the tick, so the gain is 2/3.
    assertThat(feed(Filter.kalman(10, 1), 0, 3)).isCloseTo(2, within(1e-12));
  }

  @Test
  void aChainRunsItsStagesInOrder() {
    assertThat(feed(Filter.chain(Filter.median(3), Filter.movingAverage(2)), 1, 1, 90, 3))
        .isEqualTo(2);
  }

  @Test
  void refusesAnEmptyWindow() {
    assertThatThrownBy(() -> Filter.median(0)).hasMessageContaining("1 to 10000");
  }

  private static double feed(Filter filter, double... samples) {
    double value = Double.NaN;
    for (double sample : samples) {
      value = filter.update(sample, TICK);
    }
    return value;
  }
}
