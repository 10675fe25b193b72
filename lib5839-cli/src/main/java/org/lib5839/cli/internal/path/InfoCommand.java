package org.lib5839.cli.internal.path;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.lib5839.cli.Cli;
import org.lib5839.cli.internal.Numbers;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.pursuit.file.PathEntry;
import org.lib5839.pursuit.file.PathFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "info", description = "Lists a file's paths in order.")
final class InfoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private PathInput input = new PathInput();

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  public Integer call() {
    PathFile file = input.read(spec.commandLine().getErr());
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(jsonOf(file));
    } else {
      printTable(file, out);
    }
    return Cli.SUCCESS;
  }

  private static void printTable(PathFile file, PrintWriter out) {
    Table table = new Table(file.entries(), -11, -21, -21, 10);
    out.println(table.row("#", "name", "format", "start", "end", "length"));
    int number = 0;
    for (PathEntry entry : file.entries()) {
      out.println(
          table.row(
              ++number,
              entry.label(),
              file.format().label(),
              entry.path().map(path -> placeOf(path.start())).orElse("no points"),
              entry.path().map(path -> placeOf(path.end())).orElse(""),
              entry.path().map(path -> Numbers.inInches(path.length().meters())).orElse("")));
    }
  }

  private static String placeOf(Vector2 point) {
    return "("
        + Numbers.fixed(point.xLength().inches(), 2)
        + ", "
        + Numbers.fixed(point.yLength().inches(), 2)
        + ") in";
  }

  private static ObjectNode jsonOf(PathFile file) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    ArrayNode paths = root.putArray("paths");
    for (PathEntry entry : file.entries()) {
      ObjectNode item =
          paths.addObject().put("name", entry.name()).put("format", file.format().label());
      item.putNull("start").putNull("end").put("length", 0);
      entry
          .path()
          .ifPresent(
              path -> {
                item.putArray("start")
                    .add(rounded(path.start().xLength()))
                    .add(rounded(path.start().yLength()));
                item.putArray("end")
                    .add(rounded(path.end().xLength()))
                    .add(rounded(path.end().yLength()));
                item.put("length", rounded(path.length()));
              });
    }
    return root;
  }

  private static double rounded(Length length) {
    return Math.round(length.inches() * 1000) / 1000.0;
  }
}
