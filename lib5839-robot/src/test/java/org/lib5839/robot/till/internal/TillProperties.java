package org.lib5839.robot.till.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.robot.till.internal.ParserTest.SAMPLE;
import static org.lib5839.robot.till.internal.ParserTest.parse;
import static org.lib5839.robot.till.internal.ParserTest.tidy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.field.FieldMap;

class TillProperties {
  /** Every word of the grammar, so that each is tried as a variable's name too. */
  private static final List<String> WORDS =
      Stream.concat(
              Stream.of("end", "else", "till", "größe", "速度", "_1"),
              Stream.of(Form.values())
                  .flatMap(form -> form.parts().stream())
                  .flatMap(
                      part -> Stream.concat(Stream.of(part.sample()), part.choices().stream())))
          .distinct()
          .toList();

  private static final List<String> VARIABLES =
      WORDS.stream().filter(w -> Words.WORD.matcher(w).matches() && !Words.isReserved(w)).toList();

  private static final List<String> TEXTS =
      List.of("", "a b", "\"", "\\", "\\\"#", "<b>%s</b>", "\u201cé\u201d", "end", "🙂", "(", ",");

  @Property(seed = "5839", tries = 400)
  void anyTreeSurvivesPrintingAndParsing(@ForAll long seed) {
    Random random = new Random(seed);
    List<Node> scripts = some(random, 3, () -> node(random, 3, Shape.EVENT));
    Printer.Printed printed = Printer.print(scripts);
    Program program = parse(printed.text());
    assertThat(withoutLines(program.scripts())).as(printed.text()).isEqualTo(scripts);
    assertThat(
            program
                .all()
                .filter(n -> n.form().shape().hasBody() || n.form().shape() == Shape.COMMAND)
                .map(Node::line))
        .containsExactlyElementsOf(printed.lines());
  }

  @Property(seed = "5839", tries = 600)
  void damagedTextGivesALocatedErrorOrAStableProgram(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(SAMPLE);
    for (int i = random.nextInt(3); i >= 0 && !text.isEmpty(); i--) {
      int at = random.nextInt(text.length());
      switch (random.nextInt(5)) {
        case 0 -> text.delete(at, at + 1 + random.nextInt(12));
        case 1 -> text.insert(at, " " + pick(random, WORDS) + " ");
        case 2 -> text.insert(at, pick(random, TEXTS) + (random.nextBoolean() ? "\n" : ""));
        case 3 -> text.setCharAt(at, (char) random.nextInt(300));
        default -> text.setLength(at);
      }
    }
    try {
      String tidied = tidy(text.toString());
      assertThat(tidy(tidied)).isEqualTo(tidied);
      Checker.check(parse(tidied), new Menus(), FieldMap.standard());
    } catch (BadFileException e) {
      // A zero byte marks a file as not being text, which is no fault of one line.
      if (text.indexOf("\0") < 0) {
        assertThat(e.line().orElse(0)).as(e.getMessage()).isBetween(1, 100);
      }
      assertThat(e.getMessage()).startsWith("a.till");
    }
  }

  @Property(seed = "5839", tries = 200)
  void damagedBytesNeverCrash(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = SAMPLE.getBytes(StandardCharsets.UTF_8);
    for (int i = 0; i < 4; i++) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    try {
      assertThat(Parser.parse(Asset.ofBytes("a.till", bytes)).scripts()).isNotEmpty();
    } catch (BadFileException e) {
      assertThat(e.fileName()).isEqualTo("a.till");
    }
  }

  private static Node node(Random random, int depth, Shape... shapes) {
    List<Form> fitting =
        Stream.of(Form.values())
            .filter(form -> List.of(shapes).contains(form.shape()))
            .filter(form -> depth > 0 || (form.inputs().isEmpty() && !form.shape().hasBody()))
            .toList();
    // Operators and variables are where brackets and words could be misread.
    List<Form> risky =
        fitting.stream()
            .filter(form -> form.topic() == Topic.MATHS || form == Form.VARIABLE)
            .toList();
    return node(
        random, depth, pick(random, risky.isEmpty() || random.nextInt(3) == 0 ? fitting : risky));
  }

  private static Node node(Random random, int depth, Form form) {
    Supplier<Node> command = () -> node(random, depth - 1, Shape.COMMAND, Shape.WRAPPER);
    int inner = form.shape().isExpression() ? depth - 1 : 1 + random.nextInt(2);
    return new Node(
        form,
        0,
        form.fields().stream().map(part -> field(random, part)).toList(),
        form.inputs().stream()
            .map(part -> part.kind() == Part.Kind.NUMBER ? Shape.NUMBER : Shape.CONDITION)
            .map(shape -> node(random, inner, shape))
            .toList(),
        form.options().stream()
            .filter(unused -> random.nextInt(4) == 0)
            .map(option -> node(random, 1, option))
            .toList(),
        form.shape().hasBody() ? some(random, 8, command) : List.of(),
        form == Form.IF_ELSE ? some(random, 3, command) : List.of());
  }

  private static String field(Random random, Part part) {
    return switch (part.kind()) {
      case CHOICE -> pick(random, part.choices());
      case VARIABLE -> pick(random, VARIABLES);
      case DIGITS -> Words.number(random.nextInt(-9999, 9999) / Math.pow(10, random.nextInt(8)));
      default -> pick(random, TEXTS);
    };
  }

  private static List<Node> withoutLines(List<Node> nodes) {
    return nodes.stream()
        .map(
            node ->
                new Node(
                    node.form(),
                    0,
                    node.fields(),
                    withoutLines(node.inputs()),
                    withoutLines(node.options()),
                    withoutLines(node.body()),
                    withoutLines(node.otherwise())))
        .toList();
  }

  private static List<Node> some(Random random, int bound, Supplier<Node> one) {
    return Stream.generate(one).limit(random.nextInt(bound)).toList();
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
