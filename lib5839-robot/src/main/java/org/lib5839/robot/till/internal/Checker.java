package org.lib5839.robot.till.internal;

import static org.lib5839.core.units.Units.inches;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.field.FieldMap;

/** Finds what would go wrong in a parsed program, before any of it runs. */
public final class Checker {
  private static final int MOST_LISTED = 12;
  private static final Set<Form> LOOPS = Set.of(Form.REPEAT, Form.REPEAT_WHILE, Form.FOREVER);

  /** What the selector shows beforehand, so that it cannot be calculated. */
  private static final Set<Form> CONSTANT = Set.of(Form.START_AT, Form.PERIOD, Form.PATH_NUMBER);

  private final Program program;
  private final Menus menus;
  private final Set<String> variables = new LinkedHashSet<>();
  private final Set<Form> events = EnumSet.noneOf(Form.class);
  private int scripts;

  private Checker(Program program, Menus menus) {
    this.program = program;
    this.menus = menus;
  }

  /**
   * Checks a program against what a robot offers, and the field that it drives on.
   *
   * @throws BadFileException at the first mistake, with its line and its mend
   */
  public static void check(Program program, Menus menus, FieldMap field) {
    Checker checker = new Checker(program, menus);
    program
        .all()
        .filter(node -> node.form() == Form.SET || node.form() == Form.CHANGE)
        .forEach(checker::declare);
    program.scripts().forEach(script -> checker.visit(script, /* inLoop= */ false));
    program.start().ifPresent(start -> checker.checkOnField(start, field));
  }

  /** Returns whether a command is a {@code forever} with no way out. */
  public static boolean isEndless(Node command) {
    return command.form() == Form.FOREVER && !holdsWayOut(command, /* inInnerLoop= */ false);
  }

  /** Leaving an inner loop, or stopping a meanwhile, is no way out of what is round them. */
  private static boolean holdsWayOut(Node block, boolean inInnerLoop) {
    return Stream.concat(block.body().stream(), block.otherwise().stream())
        .anyMatch(
            node ->
                switch (node.form()) {
                  case STOP_SCRIPT -> true;
                  case LEAVE_LOOP -> !inInnerLoop;
                  case MEANWHILE -> false;
                  default -> holdsWayOut(node, inInnerLoop || LOOPS.contains(node.form()));
                });
  }

  private void checkOnField(Node start, FieldMap field) {
    require(
        field.contains(inches(start.constant(0), start.constant(1))),
        start,
        "this start is outside the walls; measure in inches from the centre of the field");
  }

  private void declare(Node assignment) {
    String name = assignment.field(0);
    // Case means nothing in Till's own words, so a beginner would take these for one variable.
    for (String other : variables) {
      if (other.equalsIgnoreCase(name) && !other.equals(name)) {
        throw fault(
            assignment,
            "%s is spelt %s above; use one spelling"
                .formatted(Words.quote(name), Words.quote(other)));
      }
    }
    variables.add(name);
    require(
        variables.size() <= Limits.VARIABLES,
        assignment,
        "the program has over " + Limits.VARIABLES + " variables; use some again");
    require(
        name.length() <= Limits.VARIABLE_LENGTH,
        assignment,
        "this variable's name is over " + Limits.VARIABLE_LENGTH + " characters; shorten it");
  }

  private void visit(Node node, boolean inLoop) {
    checkPlace(node, inLoop);
    checkNames(node);
    checkNumbers(node);
    boolean inside = LOOPS.contains(node.form()) || (inLoop && node.form() != Form.MEANWHILE);
    Stream.of(node.inputs(), node.options(), node.body(), node.otherwise())
        .flatMap(List::stream)
        .forEach(child -> visit(child, inside));
  }

  private void checkPlace(Node node, boolean inLoop) {
    Form form = node.form();
    if (form.shape() == Shape.EVENT || form == Form.MEANWHILE) {
      require(
          ++scripts <= Limits.SCRIPTS,
          node,
          "the program has over " + Limits.SCRIPTS + " events and meanwhiles; join some");
    }
    if (form.shape() == Shape.EVENT && form != Form.WHEN_BUTTON) {
      require(
          events.add(form),
          node,
          "there is a '%s' already; join the two, with 'meanwhile' if they run together"
              .formatted(Printer.sample(form)));
    }
    if (form == Form.WHEN_STARTED) {
      for (Node command : node.body()) {
        require(
            !isEndless(command),
            command,
            "no other script begins until 'when started' ends; put this in a 'meanwhile', or use 'driver loop'");
      }
    }
    require(
        form != Form.START_AT || program.start().equals(Optional.of(node)),
        node,
        "'start at' must come first in 'when autonomous'; elsewhere use 'set position to'");
    require(
        form != Form.LEAVE_LOOP || inLoop,
        node,
        "there is no loop here to leave; use 'stop this script'");
  }

  private void checkNames(Node node) {
    if (node.form() == Form.VARIABLE && !variables.contains(node.field(0))) {
      String name = node.field(0);
      throw fault(
          node,
          "nothing sets the variable %s; %s"
              .formatted(
                  Words.quote(name),
                  Words.nearest(name, variables)
                      .map(near -> "did you mean '" + near + "'?")
                      .orElse("give it a number with 'set'")));
    }
    List<Part> fields = node.form().fields();
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).kind() == Part.Kind.NAME) {
        Menu menu = fields.get(i).menu();
        List<String> names = menus.of(menu, node.field(0));
        if (!names.contains(node.field(i))) {
          throw fault(
              node,
              "the robot has no %s named %s; %s"
                  .formatted(
                      menu.noun(), Words.quote(node.field(i)), advice(node.field(i), names, menu)));
        }
      }
    }
  }

  private static String advice(String typed, List<String> names, Menu menu) {
    if (names.isEmpty()) {
      return menu == Menu.PATH
          ? "save one in the paths folder"
          : "its Java program offers none, so add one there";
    }
    return Words.nearest(typed, names)
        .map(near -> "did you mean " + Words.literal(near) + "?")
        .orElseGet(
            () ->
                names.stream()
                    .limit(MOST_LISTED)
                    .map(Words::literal)
                    .collect(
                        Collectors.joining(
                            ", ", "use one of ", names.size() > MOST_LISTED ? ", ..." : "")));
  }

  private void checkNumbers(Node node) {
    List<Part> slots = node.form().inputs();
    for (int i = 0; i < slots.size(); i++) {
      if (node.inputs().get(i).form() == Form.NUMBER) {
        Optional<String> refusal = slots.get(i).amount().refusal(node.constant(i));
        require(refusal.isEmpty(), node, refusal.orElse(""));
      } else if (CONSTANT.contains(node.form())) {
        throw fault(node, "this takes plain numbers, as in '" + Printer.sample(node.form()) + "'");
      }
    }
    if (node.form() == Form.ARITHMETIC && (node.says(0, "/") || node.says(0, "mod"))) {
      require(
          node.inputs().get(1).form() != Form.NUMBER || node.constant(1) != 0,
          node,
          "this divides by zero; divide by another number");
    }
  }

  private void require(boolean holds, Node node, String otherwise) {
    if (!holds) {
      throw fault(node, otherwise);
    }
  }

  private BadFileException fault(Node node, String reason) {
    return new BadFileException(program.file(), node.line(), reason);
  }
}
