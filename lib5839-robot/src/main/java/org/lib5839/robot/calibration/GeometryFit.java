package org.lib5839.robot.calibration;

import static org.lib5839.core.units.Units.inches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.geometry.Vector2;

/**
 * Fits every diameter and lever at once. With the heading known, each equation is linear: in each
 * leg every roller agrees with the centre's motion, and that motion adds up to each measured gap.
 */
final class GeometryFit {
  private static final double TAPE_SIGMA = inches(1.0 / 16).si();
  private static final double WALL_SIGMA = 0.001;

  /** An equation that says that coefficients times the unknowns, plus the last, make nothing. */
  private record Equation(String source, List<Double> coefficients, double sigma) {}

  private final Layout layout;
  private final double turnScale;
  private final int size;
  private final Regression regression;
  private final List<Equation> equations = new ArrayList<>();
  private final double[] unknowns;

  // Since the last touch of the wall.
  private final double[] gap;
  private double heading;
  private double driven;
  private double turned;

  GeometryFit(Layout layout, List<Leg> legs, double turnScale) {
    this.layout = layout;
    this.turnScale = turnScale;
    size = layout.described().length;
    regression = new Regression(size);
    gap = new double[size + 1];
    addExpectations();
    legs.forEach(this::add);
    unknowns = regression.solve();
  }

  double[] unknowns() {
    return unknowns.clone();
  }

  double unknown(int index) {
    return unknowns[index];
  }

  /**
   * Returns an unknown's standard deviation, which grows if the readings fit worse than expected.
   */
  double sigma(int index) {
    double meanSquare =
        equations.stream().mapToDouble(each -> Numbers.square(misfit(each))).average().orElse(1);
    return regression.sigmaOf(index) * Math.sqrt(Math.max(1, meanSquare));
  }

  /**
   * The reading that fits worst.
   *
   * @param sigmas its error over that which a sound robot would show
   */
  record Worst(String source, double meters, double sigmas) {}

  Worst worst() {
    Equation worst = equations.stream().max(Comparator.comparingDouble(this::misfit)).orElseThrow();
    return new Worst(worst.source(), misfit(worst) * worst.sigma(), misfit(worst));
  }

  private double misfit(Equation equation) {
    double[] coefficients = equation.coefficients().stream().mapToDouble(each -> each).toArray();
    return Math.abs(Regression.predict(coefficients, unknowns) + coefficients[size])
        / equation.sigma();
  }

  /** Loose ties to the description, which hold an unknown only until a move shows it. */
  private void addExpectations() {
    double[] described = layout.described();
    double[] sigmas = new double[size];
    Arrays.fill(sigmas, 0.3);
    // Until it has been driven its own way, a pod that is a little askew fits best with no size.
    IntStream.range(0, layout.pods().size()).forEach(pod -> sigmas[layout.podScale(pod)] = 0.04);
    for (int i = 0; i < size; i++) {
      double[] only = new double[size];
      only[i] = 1;
      regression.add(only, described[i], sigmas[i]);
    }
    List<WheelSpec> wheels = layout.wheels();
    for (int i = 1; i < wheels.size(); i++) {
      double[] difference = new double[size];
      difference[layout.wheelScale(0)] = 1;
      difference[layout.wheelScale(i)] = -1;
      regression.add(difference, 0, 0.03);
    }
  }

  private void add(Leg leg) {
    Blend.Trust trust =
        leg.kind() == Leg.Kind.DRAGGED ? Blend.Trust.PODS_WHILE_DRAGGED : Blend.Trust.PODS;
    List<Roller> rollers = layout.rollers(leg.samples().get(0));
    double[][] disagreement = new double[rollers.size()][size + 1];
    double[] described = layout.described();
    Vector2 moved = Vector2.ZERO;
    double legTurn = 0;
    double podTravel = leg.samples().stream().mapToDouble(Sample::podTravel).sum();
    double unseenPerMeter = podTravel > 0 ? leg.unseenTurn() / podTravel : 0;
    // Dragged tyres skid forward unseen too, so the slide is taken to have gone straight.
    boolean straight = leg.kind() == Leg.Kind.DRAGGED && !layout.hasForwardPod();
    for (Sample sample : leg.samples()) {
      rollers = layout.rollers(sample);
      double turn = turnScale * (layout.turn(sample) + unseenPerMeter * sample.podTravel());
      Blend blend = new Blend(rollers, trust);
      addTick(
          rollers,
          blend,
          turn,
          straight ? OptionalDouble.of(Math.tan(legTurn + turn / 2)) : OptionalDouble.empty(),
          disagreement);
      moved = moved.plus(blend.motion(described, turn));
      legTurn += turn;
    }
    driven += moved.norm();
    turned += Math.abs(legTurn);
    for (int i = 0; i < rollers.size(); i++) {
      Roller roller = rollers.get(i);
      if (roller.kind() == Roller.Kind.POD || leg.kind() == Leg.Kind.ROLLING) {
        add(roller.name(), disagreement[i], rollingSigma(roller, moved, legTurn));
      }
    }
    leg.gap().ifPresent(meters -> addGap(meters, leg.kind() == Leg.Kind.INTO_WALL));
  }

  private void addTick(
      List<Roller> rollers,
      Blend blend,
      double turn,
      OptionalDouble forwardPerLeft,
      double[][] disagreement) {
    double[] forward = new double[size + 1];
    double[] left = new double[size + 1];
    for (Roller roller : rollers) {
      Vector2 share = blend.share(roller);
      roller.addAdvance(forward, share.x(), turn);
      roller.addAdvance(left, share.y(), turn);
    }
    forwardPerLeft.ifPresent(ratio -> Arrays.setAll(forward, k -> ratio * left[k]));
    for (int i = 0; i < rollers.size(); i++) {
      Roller roller = rollers.get(i);
      roller.addAdvance(disagreement[i], 1, turn);
      for (int k = 0; k <= size; k++) {
        disagreement[i][k] -= roller.axis().x() * forward[k] + roller.axis().y() * left[k];
      }
    }
    double cos = Math.cos(heading + turn / 2);
    double sin = Math.sin(heading + turn / 2);
    for (int k = 0; k <= size; k++) {
      gap[k] += cos * forward[k] - sin * left[k];
    }
    heading += turn;
  }

  private void addGap(double meters, boolean atWall) {
    double[] equation = gap.clone();
    equation[size] -= meters;
    double reckoning = 0.0002 * driven + 0.0001 * turned;
    // Wheels slip a little as the robot meets the wall, which counts if no pod knows better.
    double wall = layout.hasForwardPod() ? WALL_SIGMA : 3 * WALL_SIGMA;
    add(
        atWall ? "the return to the wall" : "a tape reading",
        equation,
        Math.hypot(atWall ? wall : TAPE_SIGMA, reckoning));
    if (atWall) {
      Arrays.fill(gap, 0);
      heading = 0;
      driven = 0;
      turned = 0;
    }
  }

  /** Returns how far a sound roller may be out over a leg. */
  private double rollingSigma(Roller roller, Vector2 moved, double turn) {
    double along = Math.abs(roller.axis().dot(moved));
    // No wheel is mounted quite true, so each counts a little of the motion across it.
    double across = 0.012 * Math.abs(roller.axis().cross(moved));
    if (roller.kind() == Roller.Kind.POD) {
      return 0.0005 + 0.0005 * along + across + 0.0001 * Math.abs(turn);
    }
    if (roller.kind() == Roller.Kind.SIDE_GRIP && layout.isSwerve()) {
      // Modules are steered by the old track and scrub if it is wrong, which must not confirm it.
      return 0.0015 + across + 0.02 * Math.abs(turn);
    }
    // Rollers creep as they strafe, by a tenth or so.
    double creep = layout.isSwerve() ? 0 : 0.1 * Math.abs(moved.y());
    return 0.0015 + 0.002 * along + across + 0.0007 * Math.abs(turn) + creep;
  }

  private void add(String source, double[] coefficients, double sigma) {
    regression.add(coefficients, -coefficients[size], sigma);
    equations.add(new Equation(source, Arrays.stream(coefficients).boxed().toList(), sigma));
  }
}
