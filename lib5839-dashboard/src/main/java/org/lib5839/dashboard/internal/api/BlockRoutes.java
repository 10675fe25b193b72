package org.lib5839.dashboard.internal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.http.RequestBody;
import org.lib5839.dashboard.internal.http.Routes;
import org.lib5839.robot.log.internal.EntryNames;
import org.lib5839.robot.till.internal.Checker;
import org.lib5839.robot.till.internal.FollowedPaths;
import org.lib5839.robot.till.internal.Form;
import org.lib5839.robot.till.internal.Limits;
import org.lib5839.robot.till.internal.Menus;
import org.lib5839.robot.till.internal.Parser;
import org.lib5839.robot.till.internal.Printer;
import org.lib5839.robot.till.internal.Program;

/**
 * Serves the block editor. The page has no parser of its own: it makes its blocks from the grammar
 * that is sent here, and has its text parsed and its blocks printed here.
 */
final class BlockRoutes {
  private static final int TEXT_LIMIT = 4 * Limits.CHARACTERS;
  private static final int TREE_LIMIT = 2_000_000;
  private static final String UNSAVED = "the program";

  private final LiveRobot robot;

  BlockRoutes(LiveRobot robot) {
    this.robot = robot;
  }

  void addTo(Routes routes) {
    new FileRoutes(robot.folder(), "blocks", this::checkFile).addTo(routes);
    routes.read("till/grammar", call -> TillJson.grammar());
    routes.query("till/parse", this::parse);
    routes.query("till/print", this::print);
  }

  private Object parse(Context call) throws IOException {
    ObjectNode answer = Json.object();
    review(Asset.ofBytes(UNSAVED, RequestBody.bytes(call, TEXT_LIMIT)), answer)
        .ifPresent(program -> answer.set("scripts", TillJson.write(program.scripts())));
    return answer;
  }

  private Object print(Context call) throws IOException {
    String json = Asset.ofBytes("the body", RequestBody.bytes(call, TREE_LIMIT)).text();
    Printer.Printed printed = Printer.print(TillJson.read(Json.parse(json)));
    ObjectNode answer = Json.object().put("text", printed.text());
    printed.lines().forEach(answer.putArray("lines")::add);
    review(Asset.ofText(UNSAVED, printed.text()), answer);
    return answer;
  }

  /** Puts a text's digest and first problem in an answer, and returns it if it parses. */
  @CanIgnoreReturnValue
  private Optional<Program> review(Asset text, ObjectNode answer) {
    Optional<Program> parsed = Optional.empty();
    try {
      Program program = Parser.parse(text);
      parsed = Optional.of(program);
      answer.put("digest", program.digest());
      check(program);
    } catch (BadFileException e) {
      answer.putObject("problem").put("line", e.line().orElse(0)).put("reason", e.reason());
    }
    return parsed;
  }

  /** A saved mistake would leave the robot with no routine at its next start, so it is refused. */
  private void checkFile(Asset file) {
    String name = Program.routineName(file.name());
    boolean loaded = logged(Program.LOGGED).map(json -> Json.parse(json).has(name)).orElse(false);
    if (!loaded && robot.status().routines().stream().anyMatch(r -> r.name().equals(name))) {
      throw new BadFileException(
          file.name(), "a Java routine is named '" + name + "' already; choose another name");
    }
    check(Parser.parse(file));
  }

  private void check(Program program) {
    Checker.check(
        program,
        logged(Menus.LOGGED).map(Menus::fromJson).orElseGet(Menus::new),
        robot.status().field());
    program
        .all()
        .filter(node -> node.form() == Form.FOLLOW)
        .forEach(follow -> FollowedPaths.read(program, follow, this::pathFile));
  }

  private Asset pathFile(String name) {
    Path file = new Folder(robot.folder().resolve("paths")).place(name);
    return Files.exists(file)
        ? Asset.ofBytes("paths/" + name, Asset.file(file).bytes())
        : Asset.packed("paths/" + name);
  }

  private Optional<String> logged(String name) {
    return Optional.ofNullable(robot.remote().values().get(EntryNames.VALUES + name))
        .map(change -> change.value().toString());
  }
}
