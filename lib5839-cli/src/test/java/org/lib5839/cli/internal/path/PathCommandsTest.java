package org.lib5839.cli.internal.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.inches;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.core.asset.Asset;
import org.lib5839.pursuit.file.PathFile;
import org.lib5839.pursuit.file.PathFiles;
import org.lib5839.system.bridge.CCompiler;

class PathCommandsTest {
  private static final String THREE_PATHS =
      """
      #PATH-POINTS-START <Up> & %s
      0, 0, 40
      0, 24, 0
      endData
      #PATH-POINTS-START Empty
      endData
      #PATH-POINTS-START 1
      50, 10, 127
      90, 10, 127
      endData
      """;

  @TempDir Path folder;
  private String file;

  private record Result(int code, String out, String err) {}

  @BeforeEach
  void writeTheFile() throws IOException {
    file = Files.writeString(folder.resolve("three.txt"), THREE_PATHS).toString();
  }

  @Test
  void infoListsEveryPathWithNullEndsForAnEmptyOne() throws IOException {
    String expected =
        """
        {"paths":[{"name":"<Up> & %s","format":"tarball","start":[0.0,0.0],"end":[0.0,24.0],"length":24.0},
        {"name":"Empty","format":"tarball","start":null,"end":null,"length":0},
        {"name":"1","format":"tarball","start":[50.0,10.0],"end":[90.0,10.0],"length":40.0}]}
        """;

    assertThat(new ObjectMapper().readTree(run("path", "info", file, "--json").out()))
        .isEqualTo(new ObjectMapper().readTree(expected));
    assertThat(run("path", "info", file).out())
        .hasLineCount(4)
        .contains("(90.00, 10.00) in", "no points", "24.00 in");
  }

  @Test
  void theTraceHasEachPathFromRestUntilHalfASecondAfterItArrives() throws IOException {
    assertThat(run("follow", file, "--trace", in("new/trace.csv")).code()).isEqualTo(Cli.SUCCESS);
    Map<Double, List<double[]>> paths =
        traceIn("new/trace.csv").stream().collect(Collectors.groupingBy(row -> row[0]));

    assertThat(Files.readString(folder.resolve("new/trace.csv")))
        .startsWith("path,t,done,x,y,heading,est_x,est_y,est_heading\n");
    assertThat(paths).containsOnlyKeys(1.0, 3.0);
    assertThat(paths.get(3.0).get(0)).containsExactly(3, 0, 0, 50, 10, 90, 50, 10, 90);
    List<double[]> up = paths.get(1.0);
    for (int tick = 0; tick < up.size(); tick++) {
      assertThat(up.get(tick)[1]).isCloseTo(tick * 0.01, within(1e-9));
      assertThat(up.get(tick)[2]).isEqualTo(tick >= up.size() - 51 ? 1 : 0);
    }
    assertThat(up.get(up.size() - 1)[4]).isCloseTo(24, within(1.5));
    assertThat(up).as("the estimate is not the truth").anyMatch(row -> row[4] != row[7]);
  }

  @Test
  void aPathRunsTheSameAloneAndDifferentlyWithAnotherSeed() throws IOException {
    run("follow", file, "--trace", in("all.csv"));
    run("follow", file, "--path", "3", "--trace", in("third.csv"));
    run("follow", file, "--path", "3", "--seed", "7", "--trace", in("seven.csv"));
    List<String> third = Files.readAllLines(folder.resolve("third.csv"));

    assertThat(Files.readAllLines(folder.resolve("all.csv")))
        .containsSequence(third.subList(1, third.size()));
    assertThat(Files.readAllLines(folder.resolve("seven.csv"))).isNotEqualTo(third);
  }

  @Test
  void maxSpeedIgnoresTheFilesSpeeds() throws IOException {
    run("follow", file, "--path", "<Up> & %s", "--trace", in("file.csv"));
    run("follow", file, "--path", "1", "--speed", "max", "--trace", in("max.csv"));

    assertThat(traceIn("max.csv").size()).isLessThan(traceIn("file.csv").size() - 20);
  }

  @Test
  void aPathIntoAWallFailsAndStillLeavesItsTraceAndPlot() throws Exception {
    Result result =
        run("follow", file, "--walls", "--trace", in("trace.csv"), "--plot", in("plot.svg"));

    assertThat(result.code()).isEqualTo(Cli.FAILED);
    assertThat(result.out()).contains("arrived", "stalled", "1 of 2 arrived");
    assertThat(traceIn("trace.csv"))
        .filteredOn(row -> row[0] == 3)
        .isNotEmpty()
        .allMatch(row -> row[2] == 0 && row[3] < 64);
    assertThat(textOf("plot.svg")).contains("three.txt", "1 of 2", "Error (in)");
  }

  @Test
  void drivesThroughTheBridge() throws IOException {
    CCompiler.require();
    Result result = run("follow", file, "--path", "1", "--via-bridge", "--trace", in("trace.csv"));
    List<double[]> trace = traceIn("trace.csv");

    assertThat(result.code()).as(result.out() + result.err()).isEqualTo(Cli.SUCCESS);
    assertThat(trace.get(0)[1]).isZero();
    assertThat(trace.get(trace.size() - 1)[4]).isCloseTo(24, within(3.0));
  }

  @Test
  void refusesAPathThatWouldTakeForEver() throws IOException {
    String crawl =
        Files.readString(Path.of("../examples/paths/sample-rush.json"))
            .replace("\"maxSpeed\": 60", "\"maxSpeed\": 0.001");
    String slow = Files.writeString(folder.resolve("slow.json"), crawl).toString();

    assertThat(run("follow", slow).err()).contains("over an hour");
    assertThat(run("follow", slow, "--speed", "max").code()).isEqualTo(Cli.SUCCESS);
  }

  @Test
  void aNameStaysTextInThePlot() throws Exception {
    run(
        "follow",
        file,
        "--path",
        "1",
        "--drive",
        "x",
        "--follower",
        "pursuit",
        "--plot",
        in("plot.svg"));

    assertThat(textOf("plot.svg"))
        .contains("three.txt: <Up> & %s", "reference x robot", "pursuit follower");
  }

  @Test
  void convertsAndSaysWhatIsNotCarried() {
    Result tarball = run("path", "convert", file, "--to", "tarball", "-o", in("out.txt"));
    run("path", "convert", file, "--to", "lemlib", "--path", "3", "-o", in("one.txt"));
    run("path", "convert", file, "--to", "native", "-o", in("out.json"));

    assertThat(tarball.err()).contains("not carried: path 'Empty'");
    assertThat(read(in("out.txt")).paths()).hasSize(2);
    assertThat(read(in("one.txt")).path().end()).isEqualTo(inches(90, 10));
    assertThat(read(in("out.json")).entries()).isEqualTo(read(file).entries());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      path info OUT                         | no such file
      path convert FILE --to lemlib -o OUT  | pick it with --path
      path convert FILE --to csv -o OUT     | lemlib, tarball, jerryio, native
      path convert FILE --to native -o FILE | would overwrite
      follow FILE --trace FILE              | would overwrite
      follow FILE --trace OUT --plot OUT    | its own file
      follow FILE --path Empty              | has no points
      follow FILE --path 4                  | no path number 4
      follow FILE --path Down               | no path named 'Down'
      follow FILE --drive hover             | mecanum
      follow FILE --follower ramsete        | trajectory, pursuit, pid
      follow FILE --speed 3                 | file, max
      """)
  void badInputGetsOneMessageAndChangesNothing(String command, String message) {
    Result result =
        run(
            Splitter.on(' ')
                .splitToStream(command)
                .map(word -> Map.of("FILE", file, "OUT", in("out")).getOrDefault(word, word))
                .toArray(String[]::new));

    assertThat(result.code()).isEqualTo(Cli.BAD_INPUT);
    assertThat(result.err()).hasLineCount(1).contains(message);
    assertThat(result.out()).isEmpty();
    assertThat(folder.toFile().list()).containsExactly("three.txt");
    assertThat(Path.of(file)).hasContent(THREE_PATHS);
  }

  @Test
  void everySampleReadsCleanlyAndArrivesInsideTheWalls() {
    File[] samples =
        new File("../examples/paths").listFiles((unused, name) -> name.startsWith("sample-"));

    assertThat(samples)
        .hasSizeGreaterThanOrEqualTo(5)
        .allSatisfy(
            sample -> {
              assertThat(read(sample.getPath()).notes()).isEmpty();
              assertThat(run("follow", sample.getPath(), "--walls").code()).isEqualTo(Cli.SUCCESS);
            });
  }

  private Result run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    List<String> words = new ArrayList<>(List.of(args));
    if (!words.contains("info") && !words.contains("--drive")) {
      words.addAll(List.of("--drive", "tank"));
    }
    Project project =
        Project.of(
            () -> {
              throw new AssertionError("a reference robot needs no program");
            },
            folder);
    int code =
        Cli.run(project, new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
    return new Result(code, out.toString(), err.toString());
  }

  private String in(String name) {
    return folder.resolve(name).toString();
  }

  private static PathFile read(String name) {
    return PathFiles.read(Asset.file(Path.of(name)));
  }

  private List<double[]> traceIn(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream()
        .skip(1)
        .map(
            line -> Splitter.on(',').splitToStream(line).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private String textOf(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(folder.resolve(svg).toFile())
        .getDocumentElement()
        .getTextContent();
  }
}
