package org.lib5839.system.planner;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.pursuit.route.RouteResult;
import org.lib5839.pursuit.route.Router;
import org.lib5839.sim.ReferenceRobots;

/** Prints the router's figures for docs/planner.md. Its arguments are a count, and then drives. */
final class RoutingSurvey {
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private RoutingSurvey() {}

  public static void main(String[] args) {
    for (int i = 1; i < args.length; i++) {
      survey(args[i], Integer.parseInt(args[0]));
    }
  }

  private static void survey(String drive, int count) {
    RobotDescription robot = ReferenceRobots.named(drive);
    Map<String, Integer> outcomes = new TreeMap<>();
    List<Double> millis = new ArrayList<>();
    List<Double> gaps = new ArrayList<>();
    List<Double> turns = new ArrayList<>();
    // The first half only warms the JVM.
    for (int seed = -count; seed < count; seed++) {
      Courses.Course course = Courses.random(seed, robot);
      long before = CLOCK.getCurrentThreadCpuTime();
      RouteResult result =
          Router.of(course.field(), DriveModel.of(robot)).between(course.from(), course.to());
      double spent = (CLOCK.getCurrentThreadCpuTime() - before) / 1e6;
      if (seed == -count) {
        System.out.printf("%s: first call %.0f ms%n", drive, spent);
      }
      if (seed < 0) {
        continue;
      }
      millis.add(spent);
      if (result instanceof RouteResult.Blocked blocked) {
        outcomes.merge(blocked.cause().name(), 1, Integer::sum);
        continue;
      }
      Courses.Drove drove = Courses.drive(course, result.orElseThrow(), robot, seed);
      outcomes.merge(
          drove.status().label() + (drove.closest().inches() < 0.05 ? ", touched" : ""),
          1,
          Integer::sum);
      gaps.add(drove.closest().inches());
      turns.add(drove.end().heading().minus(course.to().heading()).abs().degrees());
    }
    System.out.printf(
        "  %s%n  CPU ms %s%n  closest in %s%n  heading error deg %s%n",
        outcomes, spread(millis), spread(gaps), spread(turns));
  }

  private static String spread(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return Stream.of(0, 5, 50, 95, 100)
        .map(
            percent ->
                "%d%%: %.2f".formatted(percent, sorted.get((sorted.size() - 1) * percent / 100)))
        .collect(Collectors.joining(", "));
  }
}
