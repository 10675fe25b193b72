package org.lib5839.robot.till.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.asset.BadFileException;

/** Matches one line against each {@link Form}. A method returns null where nothing matches. */
final class LineParser {
  private static final List<Form> STATEMENTS =
      Stream.of(Form.values())
          .filter(form -> form.shape().hasBody() || form.shape() == Shape.COMMAND)
          .filter(form -> form != Form.IF_ELSE && form != Form.COMMENT)
          .toList();

  // A variable comes last in the table, so "distance" is one only if no "from" or "to" follows.
  private static final List<Form> ATOMS =
      Stream.of(Form.values())
          .filter(form -> form.shape().isExpression() && Precedence.of(form, "") == Precedence.ATOM)
          .toList();

  private static final List<Form> OPERATORS = List.of(Form.LOGIC, Form.COMPARE, Form.ARITHMETIC);

  private static final Map<String, String> OTHER_LANGUAGES =
      Map.of(
          "while",
          "repeat while true",
          "for",
          "repeat 4 times",
          "elseif",
          "else if true",
          "elif",
          "else if true",
          "endif",
          "end");

  private final Line line;
  private final Cursor cursor;
  private int nesting;

  private LineParser(Line line) {
    this.line = line;
    cursor = new Cursor(line.tokens());
  }

  /** Returns a line's event or command, with no commands inside it yet. */
  static Node parse(Line line) {
    return new LineParser(line).statement();
  }

  private Node statement() {
    Form closest = null;
    for (Form form : STATEMENTS) {
      int reached = cursor.furthest();
      cursor.moveTo(0);
      Node node = match(form);
      List<Node> options = node == null ? null : options(form);
      if (node != null && options != null) {
        return new Node(
            form, line.number(), node.fields(), node.inputs(), options, List.of(), List.of());
      }
      closest = cursor.furthest() > reached ? form : closest;
    }
    Optional<String> guess = cursor.guess().map(word -> "did you mean '" + word + "'?");
    if (closest == null) {
      throw line.fault(
          "no command begins with %s; %s"
              .formatted(cursor.found(), habit().or(() -> guess).orElse("put # before a note")));
    }
    throw line.fault(
        "expected %s but found %s; %s"
            .formatted(
                cursor.wanted(),
                cursor.found(),
                guess.orElse("write it like: " + Printer.sample(closest))));
  }

  /** Returns how Till says what the line would mean in other languages. */
  private Optional<String> habit() {
    List<Line.Token> tokens = line.tokens();
    String till =
        tokens.size() > 1 && tokens.get(1).means("=")
            ? Printer.sample(Form.SET)
            : OTHER_LANGUAGES.get(tokens.get(0).text().toLowerCase(Locale.ROOT));
    return Optional.ofNullable(till).map(sample -> "write it like: " + sample);
  }

  private @Nullable List<Node> options(Form form) {
    Map<Form, Node> found = new EnumMap<>(Form.class);
    while (cursor.peek() != null) {
      Node option = firstOf(form.options());
      if (option == null) {
        cursor.want("the end of the line");
        return null;
      }
      if (found.put(option.form(), option) != null) {
        throw line.fault(
            "an option like '%s' is here twice; delete one"
                .formatted(Printer.sample(option.form())));
      }
    }
    return form.options().stream().filter(found::containsKey).map(found::get).toList();
  }

  private @Nullable Node firstOf(List<Form> forms) {
    int start = cursor.place();
    for (Form form : forms) {
      Node node = match(form);
      if (node != null) {
        return node;
      }
      cursor.moveTo(start);
    }
    return null;
  }

  private @Nullable Node match(Form form) {
    List<String> fields = new ArrayList<>();
    List<Node> inputs = new ArrayList<>();
    for (Part part : form.parts()) {
      if (part.isInput()) {
        Node input = expression(Precedence.OR, part);
        if (input == null) {
          return null;
        }
        inputs.add(fitted(input, part));
      } else {
        String text = field(part);
        if (text == null) {
          return null;
        }
        if (part.isField()) {
          fields.add(text);
        }
      }
    }
    return Node.of(form, line.number(), fields, inputs);
  }

  private @Nullable String field(Part part) {
    return switch (part.kind()) {
      case WORD -> cursor.takeWord(List.of(part.sample()));
      case CHOICE -> cursor.takeWord(part.choices());
      case DIGITS -> digits(1);
      case VARIABLE -> variable();
      default -> {
        String text = cursor.take(Line.Type.QUOTED);
        if (text == null) {
          cursor.want(part.kind() == Part.Kind.TEXT ? "a text in quotes" : "a name in quotes");
        }
        yield text;
      }
    };
  }

  private @Nullable String digits(int sign) {
    String digits = cursor.take(Line.Type.DIGITS);
    if (digits != null && Double.parseDouble(digits) > Limits.NUMBER) {
      throw line.fault(
          "%s is too large; use at most %s"
              .formatted(Words.quote(digits), Words.number(Limits.NUMBER)));
    }
    return digits == null ? null : Words.number(sign * Double.parseDouble(digits));
  }

  private @Nullable String variable() {
    Line.Token token = cursor.peek();
    if (token == null
        || token.type() != Line.Type.WORD
        || !Words.WORD.matcher(token.text()).matches()) {
      cursor.want("a variable's name");
      return null;
    }
    if (Words.isReserved(token.text())) {
      cursor.want("a variable's name that is not one of Till's own words");
      return null;
    }
    return cursor.take(Line.Type.WORD);
  }

  /** Reads operators that bind at least as tightly as {@code loosest}, from left to right. */
  private @Nullable Node expression(Precedence loosest, Part slot) {
    // Each level of the tree is at most an operand and the brackets round it.
    if (++nesting > 2 * Limits.EXPRESSION_DEPTH + 1) {
      throw tooDeep();
    }
    Node left = operand(slot);
    while (left != null) {
      int before = cursor.place();
      Node operator = operator();
      if (operator == null || Precedence.of(operator).isLooserThan(loosest)) {
        cursor.moveTo(before);
        break;
      }
      Part side = operator.form().inputs().get(0);
      Node right = expression(tighterThan(Precedence.of(operator)), side);
      left =
          right == null
              ? null
              : shallow(
                  operator.form(), operator.fields(), fitted(left, side), fitted(right, side));
    }
    nesting--;
    return left;
  }

  private static Precedence tighterThan(Precedence level) {
    return Stream.of(Precedence.values()).filter(level::isLooserThan).findFirst().orElseThrow();
  }

  private @Nullable Node operator() {
    for (Form form : OPERATORS) {
      for (String word : form.fields().get(0).choices()) {
        if (cursor.skip(word)) {
          return Node.of(form, line.number(), List.of(word), List.of());
        }
      }
    }
    return null;
  }

  private @Nullable Node operand(Part slot) {
    if (cursor.skip("not")) {
      return prefixed(Form.NOT);
    }
    if (cursor.skip("-")) {
      String digits = digits(-1);
      return digits == null ? prefixed(Form.NEGATE) : shallow(Form.NUMBER, List.of(digits));
    }
    if (cursor.skip("(")) {
      Node inner = expression(Precedence.OR, slot);
      return inner == null || cursor.takeWord(List.of(")")) == null ? null : inner;
    }
    Node atom = firstOf(ATOMS);
    if (atom == null) {
      cursor.wantOnly(slot.kind() == Part.Kind.NUMBER ? "a number" : "a condition");
    } else if (atom.depth() > Limits.EXPRESSION_DEPTH) {
      throw tooDeep();
    }
    return atom;
  }

  private @Nullable Node prefixed(Form form) {
    Part slot = form.inputs().get(0);
    Node inner = expression(Precedence.of(form, ""), slot);
    return inner == null ? null : shallow(form, List.of(), fitted(inner, slot));
  }

  private Node shallow(Form form, List<String> fields, Node... inputs) {
    Node node = Node.of(form, line.number(), fields, List.of(inputs));
    if (node.depth() > Limits.EXPRESSION_DEPTH) {
      throw tooDeep();
    }
    return node;
  }

  private Node fitted(Node input, Part slot) {
    boolean isNumber = input.form().shape() == Shape.NUMBER;
    if (isNumber == (slot.kind() == Part.Kind.NUMBER)) {
      return input;
    }
    if (input.form() == Form.VARIABLE
        && cursor.peek() != null
        && cursor.furthest() >= cursor.place()) {
      // As in "alliance is green", a longer form went wrong, and that is the better thing to say.
      throw line.fault("expected %s but found %s".formatted(cursor.wanted(), cursor.found()));
    }
    throw line.fault(
        Words.quote(Printer.line(input))
            + (isNumber
                ? " is a number where a condition is needed; compare it, as with > 0"
                : " is a condition where a number is needed; use 'if', or join conditions with 'and'"));
  }

  private BadFileException tooDeep() {
    return line.fault(
        "this calculation is over %d steps deep; keep part of it in a variable"
            .formatted(Limits.EXPRESSION_DEPTH));
  }
}
