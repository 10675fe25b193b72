package org.lib5839.robot.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A run in open loop: at each tick, where the robot was and the voltage that it was then given. */
final class Trace {
  /**
   * One tick.
   *
   * @param position metres or radians, positive the way that the run goes
   * @param torques each wheel's, from its motors' current
   * @param rims how far each wheel's rim has gone
   */
  record Point(
      double time, double position, double volts, List<Double> torques, List<Double> rims) {}

  private final List<Point> points = new ArrayList<>();

  void add(Point point) {
    points.add(point);
  }

  int size() {
    return points.size();
  }

  Point at(int index) {
    return points.get(index);
  }

  /** Returns the first tick at or after a time, or else the last. */
  int indexAt(double time) {
    return IntStream.range(0, size())
        .filter(i -> at(i).time() >= time)
        .findFirst()
        .orElse(size() - 1);
  }

  Window window(int first, int last) {
    return new Window(first, (first + last) / 2, last);
  }

  /**
   * Means under a triangular weight. Those of speed and acceleration then follow exactly from
   * positions, with none of the noise of differencing from tick to tick.
   */
  final class Window {
    private final int first;
    private final int peak;
    private final int last;
    private final double rise;
    private final double fall;

    private Window(int first, int peak, int last) {
      this.first = first;
      this.peak = peak;
      this.last = last;
      rise = at(peak).time() - at(first).time();
      fall = at(last).time() - at(peak).time();
    }

    double speedBefore() {
      return (at(peak).position() - at(first).position()) / rise;
    }

    double acceleration() {
      double speedAfter = (at(last).position() - at(peak).position()) / fall;
      return (speedAfter - speedBefore()) / area();
    }

    double speed() {
      return (meanPosition(peak, last) - meanPosition(first, peak)) / area();
    }

    /** Returns the mean voltage at the motors, if each command reaches them after a delay. */
    double volts(double delay) {
      double sum = 0;
      for (int i = last - 1; i >= 0 && at(i + 1).time() + delay > at(first).time(); i--) {
        sum +=
            at(i).volts()
                * (weightUpTo(at(i + 1).time() + delay) - weightUpTo(at(i).time() + delay));
      }
      return sum / area();
    }

    double torque(int wheel) {
      double sum = 0;
      for (int i = first; i < last; i++) {
        double mean = (at(i).torques().get(wheel) + at(i + 1).torques().get(wheel)) / 2;
        sum += mean * (weightUpTo(at(i + 1).time()) - weightUpTo(at(i).time()));
      }
      return sum / area();
    }

    double distance() {
      return at(last).position() - at(first).position();
    }

    double rimDistance(int wheel) {
      return at(last).rims().get(wheel) - at(first).rims().get(wheel);
    }

    private double area() {
      return (rise + fall) / 2;
    }

    private double weightUpTo(double time) {
      double up = Math.max(0, Math.min(rise, time - at(first).time()));
      double down = Math.max(0, Math.min(fall, time - at(peak).time()));
      return up * up / (2 * rise) + down - down * down / (2 * fall);
    }

    private double meanPosition(int from, int to) {
      double sum = 0;
      for (int i = from; i < to; i++) {
        sum += (at(i).position() + at(i + 1).position()) / 2 * (at(i + 1).time() - at(i).time());
      }
      return sum / (at(to).time() - at(from).time());
    }
  }
}
