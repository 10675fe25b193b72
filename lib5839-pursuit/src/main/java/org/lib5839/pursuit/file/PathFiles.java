package org.lib5839.pursuit.file;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.pursuit.Trajectory;

/**
 * Reads and writes path files: {@code PathFiles.read(Asset.packed("paths/rush.txt")).path()}.
 *
 * <p>A file may hold 1,000 paths. A path may be 1 km long, counted along its control points, and
 * those of one file 10 km in all.
 */
public final class PathFiles {
  private PathFiles() {}

  /**
   * Reads a file of any {@link PathFormat}, which is told from its content.
   *
   * @throws BadFileException with the line and the cause, if it is not a usable path file
   */
  public static PathFile read(Asset asset) {
    Source source = new Source(asset);
    String text = asset.text();
    if (!isJson(text)) {
      return TextReader.read(source, text);
    }
    Json root = Json.parse(source, text);
    if (root.find("format").map(Json::text).equals(Optional.of(NativeReader.FORMAT))) {
      return NativeReader.read(source, root);
    }
    if (root.find("waypoints").isPresent()) {
      return PathPlannerReader.read(source, root);
    }
    throw root.fault(
        "is not a path file: it has neither PathPlanner's \"waypoints\" nor \"format\": \""
            + NativeReader.FORMAT
            + "\"");
  }

  /** Returns the text of a native file, from which {@link #read} gives back exactly these paths. */
  public static String toNative(List<PathEntry> entries) {
    return readable(NativeWriter.write(entries));
  }

  /**
   * Writes paths in a format, with the speeds that {@link Trajectory} plans for a robot in place of
   * their own. The native format needs no robot and loses nothing.
   *
   * @throws IllegalArgumentException for PathPlanner, or for a LemLib file of other than one path
   */
  public static Export export(List<PathEntry> entries, PathFormat format, DriveModel robot) {
    return switch (format) {
      case NATIVE -> new Export(toNative(entries), List.of());
      case PATHPLANNER ->
          throw new IllegalArgumentException(
              "PathPlanner files are read but not written; use lemlib, tarball, jerryio or native");
      case LEMLIB, TARBALL, JERRYIO -> {
        Export export = TextWriter.write(entries, format, robot);
        yield new Export(readable(export.text()), export.losses());
      }
    };
  }

  /** Refuses to hand out a file that could not be opened again. */
  private static String readable(String text) {
    read(Asset.ofText("the file to be written", text));
    return text;
  }

  private static boolean isJson(String text) {
    return text.lines()
        .map(CharMatcher.whitespace()::trimLeadingFrom)
        .filter(line -> !line.isEmpty() && !line.startsWith("//"))
        .findFirst()
        .map(line -> line.startsWith("{"))
        .orElse(false);
  }
}
