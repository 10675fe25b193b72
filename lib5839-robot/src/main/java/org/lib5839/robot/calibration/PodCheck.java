package org.lib5839.robot.calibration;

import static org.lib5839.core.units.Units.inches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.geometry.Vector2;

/** Finds reversed, swapped and idle pods, against the motion that the checked motors counted. */
final class PodCheck {
  private static final double LEAST_SHARE = 0.3;
  private static final double ALIGNED = 0.85;
  private static final double MOST_SCALE_ERROR = 1.28;
  private static final double LEAST_LEVER_GAP = inches(1.5).si();

  private final Layout layout;
  private final HandMoves moves;
  private final double[] motorSigns;
  private final List<PodSpec> pods;

  PodCheck(Layout layout, HandMoves moves, double[] motorSigns) {
    this.layout = layout;
    this.moves = moves;
    this.motorSigns = motorSigns;
    pods = layout.pods();
  }

  /** Returns each pod's true sign. */
  double[] run(Faults faults) {
    double[] signs = new double[pods.size()];
    List<Integer> askew = new ArrayList<>();
    List<Integer> sound = new ArrayList<>();
    for (int i = 0; i < signs.length; i++) {
      PodSpec pod = pods.get(i);
      double share = countedAxis(i).norm();
      signs[i] = Math.copySign(1, alignment(i, i));
      if (share < LEAST_SHARE) {
        faults.block(
            Words.of(pod) + " hardly counted; check its port, and that it touches the floor");
      } else if (Math.abs(alignment(i, i)) < ALIGNED) {
        askew.add(i);
      } else if (Math.max(share, 1 / share) > MOST_SCALE_ERROR) {
        faults.block(
            Words.format(
                "%s counted %.0f%% of what the wheels did; check its wheel diameter and gears",
                Words.of(pod), 100 * share));
      } else {
        sound.add(i);
        if (signs[i] < 0) {
          faults.reversed(pod, "robot/pods/" + pod.name() + "/encoder/reversed");
        }
      }
    }
    nameAskew(askew, faults);
    nameParallelSwaps(sound, signs, faults);
    return signs;
  }

  private void nameAskew(List<Integer> askew, Faults faults) {
    int[] described = IntStream.range(0, pods.size()).toArray();
    int[] found = described.clone();
    for (int i : askew) {
      Optional<Integer> other =
          askew.stream().filter(j -> Math.abs(alignment(i, j)) >= ALIGNED).findFirst();
      if (other.isPresent()) {
        found[i] = other.get();
      } else {
        faults.block(
            Words.format(
                "%s counts motion %.0f deg anticlockwise from forward, not %.0f; mend its direction in the description",
                Words.of(pods.get(i)),
                Math.toDegrees(countedAxis(i).direction().radians()),
                Math.toDegrees(pods.get(i).direction().radians())));
      }
    }
    faults.misplaced(
        pods,
        described,
        found,
        pods.stream().map(pod -> "the wheel of '" + pod.name() + "'").toList());
  }

  /** Parallel pods differ only in their levers, so measuring those mends a swap. */
  private void nameParallelSwaps(List<Integer> sound, double[] signs, Faults faults) {
    double[] described = layout.described();
    for (int i : sound) {
      for (int j : sound) {
        double parallel = Layout.axisOf(pods.get(i)).dot(Layout.axisOf(pods.get(j)));
        if (i >= j || Math.abs(parallel) < ALIGNED) {
          continue;
        }
        double way = Math.signum(parallel);
        double first = described[layout.podLever(i)];
        double second = way * described[layout.podLever(j)];
        double firstFound = lever(i, signs[i]);
        double secondFound = way * lever(j, signs[j]);
        double asDescribed = Math.abs(firstFound - first) + Math.abs(secondFound - second);
        double exchanged = Math.abs(firstFound - second) + Math.abs(secondFound - first);
        if (Math.abs(first - second) > LEAST_LEVER_GAP && exchanged < asDescribed / 2) {
          faults.note(
              Words.format(
                  "%s and %s are swapped, or their positions have the wrong signs (+x is forward, +y is left); calibration measures them as they are plugged in",
                  Words.of(pods.get(i)), Words.of(pods.get(j))));
        }
      }
    }
  }

  /** Returns the cosine from the way that one pod counts to the way that one is described. */
  private double alignment(int counting, int described) {
    Vector2 counted = countedAxis(counting);
    return counted.dot(Layout.axisOf(pods.get(described))) / counted.norm();
  }

  /** Returns what a pod counts for each metre forward (x) and to the left (y). */
  private Vector2 countedAxis(int pod) {
    return new Vector2(
        moves.push().pod(pod) / motion(moves.push()).x(),
        moves
            .slide()
            .map(
                slide ->
                    slide.pod(pod)
                        / (layout.isHolonomic()
                            ? motion(slide).y()
                            : HandMoves.slideSize(layout, slide)))
            .orElse(0.0));
  }

  private double lever(int pod, double sign) {
    Sample turn = moves.turn();
    return (sign * turn.pod(pod) - Layout.axisOf(pods.get(pod)).dot(motion(turn)))
        / layout.turn(turn.withMotorSigns(motorSigns));
  }

  private Vector2 motion(Sample sample) {
    Sample signed = sample.withMotorSigns(motorSigns);
    return new Blend(layout.rollers(signed), Blend.Trust.WHEELS_ALONE)
        .motion(layout.described(), layout.turn(signed));
  }
}
