package org.lib5839.core.action;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lib5839.core.action.Actions.continuous;
import static org.lib5839.core.action.Actions.instant;
import static org.lib5839.core.action.Actions.parallel;
import static org.lib5839.core.action.Actions.race;
import static org.lib5839.core.action.Actions.sequence;
import static org.lib5839.core.action.Actions.waitFor;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lib5839.core.units.Time;

class ActionsTest {
  private static final Time TICK = milliseconds(10);

  private final List<String> calls = new ArrayList<>();

  @Test
  void aSequenceHasNoIdleTick() {
    assertThat(run(sequence(probe("a", 2), probe("b", 2)))).isEqualTo(new End(Status.ARRIVED, 3));
    assertThat(calls).containsExactly("start a", "end a", "start b", "end b");
  }

  @Test
  void aSequenceStopsAtAFailure() {
    assertThat(run(sequence(new Probe("a", 2, Status.STALLED), probe("b", 1))))
        .isEqualTo(new End(Status.STALLED, 2));
    assertThat(calls).containsExactly("start a", "end a");
  }

  @Test
  void aParallelWaitsForAllAndReportsTheFirstFailure() {
    Action action =
        parallel(
            new Probe("a", 3, Status.FAILED), new Probe("b", 2, Status.STALLED), probe("c", 5));

    assertThat(run(action)).isEqualTo(new End(Status.STALLED, 5));
  }

  @Test
  void aRaceCancelsTheLosers() {
    assertThat(run(race(probe("a", 9), probe("b", 2), probe("c", 2))))
        .isEqualTo(new End(Status.ARRIVED, 2));
    assertThat(calls).endsWith("end b", "cancel a", "cancel c");
  }

  @Test
  void aTimeoutCancelsButArrivingOnTheLastTickCounts() {
    assertThat(run(probe("a", 12).timeout(seconds(0.1)))).isEqualTo(new End(Status.TIMED_OUT, 11));
    assertThat(calls).containsExactly("start a", "cancel a");
    assertThat(run(probe("b", 11).timeout(seconds(0.1)))).isEqualTo(new End(Status.ARRIVED, 11));
  }

  @Test
  void untilStopsWorkBeforeItsNextStep() {
    Action action =
        continuous(() -> calls.add("tick"), () -> calls.add("stop")).until(() -> calls.size() == 2);

    assertThat(run(action).status()).isEqualTo(Status.ARRIVED);
    assertThat(calls).containsExactly("tick", "tick", "stop");
  }

  @Property(seed = "5839")
  void waitsAddUpExactly(
      @ForAll @IntRange(max = 300) int first, @ForAll @IntRange(max = 300) int second) {
    Action action = sequence(waitFor(TICK.times(first)), waitFor(TICK.times(second)));

    assertThat(run(action).steps()).isEqualTo(first + second + 1);
  }

  @Test
  void emptyGroupsArriveAtOnceButARaceIsRefused() {
    assertThat(run(sequence(parallel(), sequence()))).isEqualTo(new End(Status.ARRIVED, 1));
    assertThatThrownBy(() -> race()).hasMessageContaining("never end");
    assertThatThrownBy(() -> waitFor(seconds(-1))).hasMessageContaining("time to wait");
  }

  @Test
  void actionsThatShareAMechanismCannotRunTogether() {
    Action twice =
        sequence(instant(() -> {}, "lift"), instant(() -> {}, "lift", "claw")).timeout(seconds(1));

    assertThat(twice.requirements()).containsExactlyInAnyOrder("lift", "claw");
    assertThatThrownBy(() -> parallel(twice, instant(() -> {}, "claw")))
        .hasMessageContainingAll("claw", "sequence");
  }

  /** Each probe also asserts that it is never stepped or cancelled out of turn. */
  @Property(seed = "5839")
  void anyTreeClosesAllThatItStartsAndRunsAgainAlike(
      @ForAll long seed, @ForAll @IntRange(max = 6) int stepsBeforeCancel) {
    List<Probe> probes = new ArrayList<>();
    Action tree = randomTree(new Random(seed), 3, probes);
    End first = run(tree);
    assertThat(probes).noneMatch(probe -> probe.running);

    tree.start();
    boolean ended = false;
    for (int i = 0; i < stepsBeforeCancel && !ended; i++) {
      ended = tree.step(TICK).ended();
    }
    if (!ended) {
      tree.cancel();
    }
    assertThat(probes).noneMatch(probe -> probe.running);
    assertThat(run(tree)).isEqualTo(first);
  }

  private Action randomTree(Random random, int depth, List<Probe> probes) {
    if (depth == 0) {
      Probe probe =
          new Probe(
              "leaf",
              1 + random.nextInt(4),
              random.nextInt(6) == 0 ? Status.STALLED : Status.ARRIVED);
      probes.add(probe);
      return probe;
    }
    Action[] children =
        Stream.generate(() -> randomTree(random, depth - 1, probes))
            .limit(1L + random.nextInt(3))
            .toArray(Action[]::new);
    return switch (random.nextInt(4)) {
      case 0 -> sequence(children);
      case 1 -> parallel(children);
      case 2 -> race(children);
      default -> sequence(children).timeout(TICK.times(random.nextInt(5)));
    };
  }

  private static End run(Action action) {
    action.start();
    for (int steps = 1; steps < 1000; steps++) {
      Status status = action.step(TICK);
      if (status.ended()) {
        return new End(status, steps);
      }
    }
    throw new AssertionError("the action never ended");
  }

  private Probe probe(String name, int steps) {
    return new Probe(name, steps, Status.ARRIVED);
  }

  private record End(Status status, int steps) {}

  private final class Probe implements Action {
    private final String name;
    private final int steps;
    private final Status result;
    private int left;
    private boolean running;

    Probe(String name, int steps, Status result) {
      this.name = name;
      this.steps = steps;
      this.result = result;
    }

    @Override
    public void start() {
      change("start", true);
      left = steps;
    }

    @Override
    public Status step(Time dt) {
      assertThat(running).isTrue();
      if (--left > 0) {
        return Status.RUNNING;
      }
      change("end", false);
      return result;
    }

    @Override
    public void cancel() {
      change("cancel", false);
    }

    private void change(String call, boolean nowRunning) {
      assertThat(running).as("running before %s", call).isNotEqualTo(nowRunning);
      running = nowRunning;
      calls.add(call + " " + name);
    }
  }
}
