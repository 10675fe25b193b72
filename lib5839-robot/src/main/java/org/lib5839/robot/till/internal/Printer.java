package org.lib5839.robot.till.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Writes Till text that {@link Parser} reads back as the same tree. */
public final class Printer {
  /**
   * A program's text.
   *
   * @param lines the line of each event and command, in the order of the text
   */
  public record Printed(String text, List<Integer> lines) {}

  private final List<String> text = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();

  private Printer() {}

  /**
   * Prints events, and the comments between them.
   *
   * @throws IllegalArgumentException if a node does not fit its form
   */
  public static Printed print(List<Node> scripts) {
    Printer printer = new Printer();
    printer.text.add("till " + Program.VERSION);
    boolean afterComment = false;
    for (Node script : scripts) {
      if (!afterComment) {
        printer.text.add("");
      }
      printer.statement(script, "", "");
      afterComment = script.form() == Form.COMMENT;
    }
    return new Printed(String.join("\n", printer.text) + "\n", List.copyOf(printer.lines));
  }

  /** Returns a form as it might be written. */
  public static String sample(Form form) {
    return join(
        form.parts().stream()
            .map(
                part ->
                    part.kind() == Part.Kind.NAME || part.kind() == Part.Kind.TEXT
                        ? Words.literal(part.sample())
                        : part.sample())
            .toList());
  }

  /** Returns an expression, or the first line of a command. */
  public static String line(Node node) {
    Form form = node.form();
    require(
        node.fields().size() == form.fields().size()
            && node.inputs().size() == form.inputs().size(),
        form + " has the wrong number of fields or inputs");
    Iterator<String> fields = node.fields().iterator();
    List<String> words = new ArrayList<>();
    int input = 0;
    for (Part part : form.parts()) {
      if (part.isInput()) {
        words.add(input(node, input++));
      } else {
        words.add(part.isField() ? field(part, fields.next()) : part.sample());
      }
    }
    for (Node option : node.options()) {
      require(form.options().contains(option.form()), form + " has no option " + option.form());
      words.add(line(option));
    }
    return form == Form.NEGATE ? String.join("", words) : join(words);
  }

  private void statement(Node node, String indent, String prefix) {
    Shape shape = node.form().shape();
    require(shape.hasBody() || shape == Shape.COMMAND, node.form() + " cannot stand on a line");
    require(
        (shape.hasBody() || node.body().isEmpty())
            && (node.form() == Form.IF_ELSE || node.otherwise().isEmpty()),
        node.form() + " cannot hold those commands");
    text.add(indent + prefix + line(node));
    lines.add(text.size());
    node.body().forEach(command -> statement(command, indent + "  ", ""));
    List<Node> otherwise = node.otherwise();
    if (otherwise.size() == 1 && Set.of(Form.IF, Form.IF_ELSE).contains(otherwise.get(0).form())) {
      statement(otherwise.get(0), indent, "else ");
    } else if (shape.hasBody()) {
      if (node.form() == Form.IF_ELSE) {
        text.add(indent + "else");
        otherwise.forEach(command -> statement(command, indent + "  ", ""));
      }
      text.add(indent + "end");
    }
  }

  private static String input(Node parent, int index) {
    Node input = parent.inputs().get(index);
    require(input.form().shape().isExpression(), input.form() + " is not an expression");
    Precedence outer = Precedence.of(parent);
    Precedence inner = Precedence.of(input);
    boolean brackets =
        outer != Precedence.ATOM
            && (inner.isLooserThan(outer)
                || (inner == outer && index > 0)
                || (parent.form() == Form.NEGATE && input.form() == Form.NUMBER));
    return brackets ? "(" + line(input) + ")" : line(input);
  }

  /** Refuses whatever would read back as anything but this one field. */
  private static String field(Part part, String value) {
    require(
        value.chars().noneMatch(c -> Character.isISOControl(c) && c != '\t'),
        "a name or a note must be on one line");
    return switch (part.kind()) {
      case NAME, TEXT -> Words.literal(value);
      case DIGITS -> Words.number(Double.parseDouble(value));
      case REMARK -> value.strip();
      default -> {
        require(
            part.kind() == Part.Kind.CHOICE
                ? part.choices().contains(value)
                : Words.WORD.matcher(value).matches(),
            Words.quote(value) + " cannot stand where '" + part.sample() + "' can");
        yield value;
      }
    };
  }

  private static String join(List<String> words) {
    StringBuilder joined = new StringBuilder();
    String previous = "(";
    for (String word : words) {
      boolean tight =
          previous.equals("(")
              || Set.of(",", ")", "%", "").contains(word)
              || (word.equals("(") && !previous.equals("to"));
      joined.append(tight ? "" : " ").append(word);
      previous = word;
    }
    return joined.toString();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
