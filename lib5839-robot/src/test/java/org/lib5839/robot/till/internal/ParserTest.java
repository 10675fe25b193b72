package org.lib5839.robot.till.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.field.FieldMap;

class ParserTest {
  static final String SAMPLE = Asset.packed("till/version-1.till").text();

  static Program parse(String text) {
    return Parser.parse(Asset.ofText("a.till", text));
  }

  static String tidy(String text) {
    return Printer.print(parse(text).scripts()).text();
  }

  private static String routine(String commands) {
    return "till 1\n\nwhen autonomous\n  " + commands + "\nend\n";
  }

  private static void check(String text) {
    Menus menus = new Menus();
    menus.add(Menu.FLYWHEEL, List.of("flywheel"));
    menus.add(Menu.ROLLER, List.of("intake"));
    menus.add(Menu.LIFT, List.of("lift", "arm"));
    menus.addPresets("lift", List.of("low", "high"));
    menus.addPresets("arm", List.of("out"));
    Checker.check(parse(text), Menus.fromJson(menus.toJson()), FieldMap.standard());
  }

  @Test
  void keptSampleReadsAndHoldsEveryForm() {
    assertThat(tidy(SAMPLE)).isEqualTo(SAMPLE);
    assertThat(parse(SAMPLE).all().map(Node::form)).contains(Form.values());
  }

  @Test
  void manualShowsEveryCommandAndOption() throws IOException {
    String manual = Files.readString(Path.of("../docs/blocks.md"));
    String example = manual.replaceFirst("(?s).*?```till\n(.*?)```.*", "$1");
    assertThat(tidy(example)).isEqualTo(example);
    assertThat(
            Stream.of(Form.values())
                .filter(form -> !form.shape().isExpression())
                .flatMap(form -> form.parts().stream())
                .flatMap(
                    part ->
                        switch (part.kind()) {
                          case WORD -> Stream.of(part.sample());
                          case CHOICE -> part.choices().stream();
                          default -> Stream.empty();
                        }))
        .allMatch(manual::contains);
  }

  @Test
  void readsAFileAsPeopleSaveAndTypeIt() {
    String typed =
        "\r\n\tTILL  1\r\nWhen Autonomous\r\n\r\n\tDrive\u00a0FORWARD \u2212.50 inch  # why\r\n"
            + "run \u201cintake\u201d at 050 percent power\r\nwait 1. second\r\nEND";
    for (byte[] bytes :
        List.of(
            ("\ufeff" + typed).getBytes(StandardCharsets.UTF_8),
            typed.getBytes(StandardCharsets.UTF_16))) {
      assertThat(Printer.print(Parser.parse(Asset.ofBytes("a.till", bytes)).scripts()).text())
          .isEqualTo(
              routine(
                  "# why\n  drive forward -0.5 inches\n  run \"intake\" at 50% power\n  wait 1 seconds"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          drive backwards \u201412 inches | drive backward -12 inches
          drive forwards \u201112 inches | drive forward -12 inches
          move to 1, 2 backward | move to 1, 2 backwards
          do \u201eshoot\u201c | do "shoot"
          """)
  void takesOtherSpellings(String typed, String tidied) {
    assertThat(tidy(routine(typed))).isEqualTo(routine(tidied));
  }

  @Test
  void foreverWithAWayOutMayOpenAProgram() {
    for (String way :
        List.of("if true;else;leave the loop;end", "repeat 2 times;stop this script;end")) {
      String text = ("till 1;when started;forever;" + way + ";end;end").replace(';', '\n');
      assertThat(Checker.isEndless(parse(text).scripts().get(0).body().get(0))).isFalse();
    }
  }

  @Test
  void digestIgnoresLineEndings() {
    assertThat(parse(SAMPLE.replace("\n", "\r\n")).digest())
        .isEqualTo(parse(SAMPLE).digest())
        .isNotEqualTo(parse(SAMPLE.replace("24", "25")).digest());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mvoe to 1, 2 | did you mean 'move'?
          hello there | no command begins with 'hello'; put # before a note
          drive forward 2 feet | expected 'inches' but found 'feet'; write it like: drive forward 24 inches
          drive forward 1,5 inches | expected 'inches' but found ','
          drive forward inches | expected a number but found 'inches'
          drive fowrard 2 inches | did you mean 'forward'?
          move to 1, 2 backwrds | did you mean 'backwards'?
          move to 1, 2 backwards backwards | is here twice
          move to 1 | expected ',' but found the end of the line
          run intake at 5% power | expected a name in quotes but found 'intake'
          run 'intake' at 5% power | double quotes
          run "intake at 5% power | never closed
          run "intke" at 5% power | no roller named 'intke'; did you mean "intake"?
          move "arm" to "high" | no preset named 'high'; use one of "out"
          open "wings" | its Java program offers none
          wait until 5 | is a number where a condition is needed
          wait until 1 < 2 < 3 | is a condition where a number is needed
          wait until alliance is green | expected 'red' or 'blue' but found 'green'
          wait -1 seconds | it must be from 0 to 3600
          wait 1 / 0 seconds | divides by zero
          wait 99999999999 seconds | too large
          wait (1 seconds | expected ')'
          wait 1 seconds; | no use for ';'
          drive forward 1 inches at 0% speed | it must be from 1 to 100
          set timer to 1 | not one of Till's own words
          set count to cuont | did you mean 'count'?
          start at 0, 1 + 1 facing 0 | takes plain numbers
          start at 100, 20 facing 0 | outside the walls
          start "flywheel" at -100 rpm | it must be from 0 to
          while true | write it like: repeat while true
          x = 3 | write it like: set count to 0
          wait until 1 \u2265 2 | write '>='
          wait until true && true | write 'and'
          run \u2018intake\u2019 at 5% power | double quotes
          leave the loop | no loop here
          else | has no 'if'
          """)
  void namesTheLineAndTheMend(String command, String words) {
    assertThatThrownBy(() -> check(routine(command)))
        .hasMessageStartingWith("a.till, line 4: ")
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | 1 | add the line: till 1
          when autonomous;end | 1 | add the line: till 1
          till 2 | 1 | update lib5839
          till 1;wait 1 seconds | 2 | outside every script
          till 1;driver loop;end;end | 4 | belongs to no block
          till 1;driver loop;when started;end | 2 | never closed
          till 1;driver loop;  if true;    stop driving;end | 3 | never closed
          till 1;driver loop;if true;end if;end | 4 | stands alone
          till 1;driver loop;if true;else;else;end;end | 5 | has had its 'else'
          till 1;driver loop;end;driver loop;end | 4 | already
          till 1;driver loop;start at 0, 0 facing 0;end | 3 | must come first
          till 1;when started;forever;end;end | 3 | no other script begins
          till 1;when started;forever;forever;leave the loop;end;end;end | 3 | no other script begins
          till 1;when started;forever;meanwhile;stop this script;end;end;end | 3 | no other script begins
          till 1;driver loop;set Count to 1;change count by 1;end | 4 | 'count' is spelt 'Count' above
          till 1;driver loop;forever;meanwhile;leave the loop;end;end;end | 5 | no loop here
          """)
  void refusesABadOutline(String lines, int line, String words) {
    assertThatThrownBy(() -> check(lines.replace(';', '\n')))
        .hasMessageStartingWith("a.till, line " + line + ": ")
        .hasMessageContaining(words);
  }

  @Test
  void holdsItsLimitsExactly() {
    assertLimit(n -> routine("if true\n".repeat(n) + "end\n".repeat(n)), 11, "over 12 deep");
    assertLimit(n -> routine("set a to 1" + " + 1".repeat(n)), 14, "over 15 steps");
    assertLimit(n -> routine("set a to " + "abs(".repeat(n) + 1 + ")".repeat(n)), 14, "over 15");
    assertLimit(n -> routine("set a to " + "(".repeat(n) + 1 + ")".repeat(n)), 30, "over 15");
    assertLimit(n -> routine("stop driving\n".repeat(n)), 1997, "over 2000 lines");
    assertLimit(n -> routine("#".repeat(n)), 498, "over 500 characters");
    assertLimit(n -> "till 1" + "\n".repeat(n), 99_994, "over 100000 characters");
    assertLimit(n -> routine("meanwhile\nend\n".repeat(n)), 49, "over 50 events");
    assertLimit(
        n ->
            routine(
                IntStream.range(0, n)
                    .mapToObj(i -> "set v" + i + " to 1\n")
                    .collect(Collectors.joining())),
        100,
        "over 100 variables");
  }

  @Test
  void printerRefusesAFieldThatWouldReadAsCode() {
    Node one = Node.of(Form.NUMBER, 0, List.of("1"), List.of());
    assertThat(
            List.of(
                Node.of(Form.COMMENT, 0, List.of("a\nstop driving"), List.of()),
                Node.of(Form.SET, 0, List.of("a to 2 #"), List.of(one)),
                Node.of(Form.RUMBLE, 0, List.of("short #"), List.of()),
                Node.of(Form.WAIT, 0, List.of(), List.of())))
        .allSatisfy(
            node ->
                assertThatThrownBy(() -> Printer.line(node))
                    .isExactlyInstanceOf(IllegalArgumentException.class));
  }

  private static void assertLimit(IntFunction<String> program, int most, String words) {
    check(program.apply(most));
    assertThatThrownBy(() -> check(program.apply(most + 1))).hasMessageContaining(words);
  }
}
