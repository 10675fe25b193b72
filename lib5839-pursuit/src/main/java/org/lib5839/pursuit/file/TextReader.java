package org.lib5839.pursuit.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.pursuit.Path;

/** Reads the three text formats. Their markers tell them apart, and their rows are what counts. */
final class TextReader {
  private static final int MAX_LINES = 1_000_000;

  private final Source source;
  private final List<TextLine> lines = new ArrayList<>();
  private final EditorCurves curves;
  private @Nullable TextLine project;

  private TextReader(Source source, String text) {
    this.source = source;
    curves = new EditorCurves(source);
    int number = 0;
    for (var raw = text.lines().iterator(); raw.hasNext(); ) {
      if (++number > MAX_LINES) {
        throw source.fault(
            number, "the file has over " + MAX_LINES + " lines; check that it is the right one");
      }
      keep(TextLine.of(number, raw.next()));
    }
  }

  static PathFile read(Source source, String text) {
    return new TextReader(source, text).read();
  }

  private void keep(TextLine line) {
    if (line.isBlankOrComment()) {
      return;
    }
    if (line.isProject()) {
      project = line;
    } else if (project != null && line.number() > project.number() && isStray(line)) {
      source.note(line.number(), Excerpt.of(line.text()) + " after the editor's data is ignored");
    } else {
      lines.add(line);
    }
  }

  /** The editor's data is normally last. Rows are still read after it, but litter is not. */
  private boolean isStray(TextLine line) {
    boolean projectCameFirst =
        lines.isEmpty()
            || Objects.requireNonNull(project).number() < lines.get(lines.size() - 1).number();
    return !projectCameFirst && !line.isStart() && !line.isEnd() && line.numbers().length < 3;
  }

  private PathFile read() {
    boolean named = lines.stream().anyMatch(TextLine::isStart);
    boolean ended = lines.stream().anyMatch(TextLine::isEnd);
    if (!named && !ended) {
      throw notAPathFile();
    }
    if (project != null) {
      curves.addProject(project);
    }
    if (!named) {
      readLemLib();
      return source.finish(PathFormat.LEMLIB);
    }
    readNamed(ended ? RowUnits.LEMLIB : RowUnits.JERRYIO);
    return source.finish(ended ? PathFormat.TARBALL : PathFormat.JERRYIO);
  }

  private void readLemLib() {
    Rows rows = new Rows(source, RowUnits.LEMLIB, "", lines.get(0).number());
    int next = 0;
    while (!lines.get(next).isEnd()) {
      rows.add(lines.get(next++));
    }
    if (rows.isEmpty() && next > 0) {
      throw source.fault(
          rows.firstLine(), "there are only words before endData; a row is x, y, speed");
    }
    List<TextLine> trailer = lines.subList(next + 1, lines.size());
    trailer.stream()
        .filter(line -> line.isEnd() || line.numbers().length == 3)
        .findFirst()
        .ifPresent(
            line ->
                source.note(
                    line.number(),
                    "rows after the first endData are ignored, as LemLib ignores them"));
    curves.addTrailer(trailer);
    add(rows, source.baseName());
    if (project != null && curves.projectPaths() > 1) {
      source.note(
          project.number(),
          "the editor's data holds "
              + curves.projectPaths()
              + " paths, but a LemLib file has rows for only one; export a tarball to get them all");
    }
  }

  private void readNamed(RowUnits units) {
    Rows open = null;
    for (TextLine line : lines) {
      if (line.isStart()) {
        closeWithoutEnd(open, units, line);
        open = new Rows(source, units, line.after(TextLine.START), line.number());
      } else if (open == null) {
        skipBetweenPaths(line);
      } else if (line.isEnd()) {
        add(open, open.name());
        open = null;
      } else {
        open.add(line);
      }
    }
    closeWithoutEnd(open, units, lines.get(lines.size() - 1));
  }

  private void skipBetweenPaths(TextLine line) {
    int cells = line.numbers().length;
    if (cells == 3 || cells == 4 || line.text().startsWith("#")) {
      throw source.fault(
          line.number(),
          Excerpt.of(line.text())
              + " belongs to no path; a path starts with a line '"
              + TextLine.START
              + " name'");
    }
    source.note(line.number(), Excerpt.of(line.text()) + " is outside every path, and is ignored");
  }

  private void closeWithoutEnd(@Nullable Rows rows, RowUnits units, TextLine line) {
    if (rows == null) {
      return;
    }
    // A tarball cut before its first endData would pass for path.jerryio, at 0.39 of its size.
    boolean cutTarball =
        project == null
            && !rows.endsAtRest()
            && !rows.hasHeadings()
            && lines.stream().limit(3).anyMatch(row -> !row.isStart() && row.text().contains(", "));
    if (!rows.isEmpty() && (units == RowUnits.LEMLIB || cutTarball)) {
      throw source.fault(
          line.number(),
          "path "
              + Excerpt.of(rows.name())
              + " has no endData line after its rows; the file may be cut short, so export it again");
    }
    if (!rows.endsAtRest()) {
      source.note(
          line.number(),
          "path " + Excerpt.of(rows.name()) + " does not end at speed 0, so it may be cut short");
    }
    add(rows, rows.name());
  }

  private void add(Rows rows, String pathName) {
    if (rows.isEmpty()) {
      source.add(rows.firstLine(), PathEntry.empty(rows.name()));
      return;
    }
    Path path = rows.toPath(pathName, curves.isHolonomic());
    source.add(
        rows.firstLine(),
        new PathEntry(rows.name(), Optional.of(path), curves.matching(path, rows.firstLine())));
  }

  private BadFileException notAPathFile() {
    if (lines.isEmpty()) {
      return project == null
          ? source.fault(1, "the file is empty; export the path again")
          : source.fault(
              project.number(),
              "this path.jerryio project has no rows; draw a path and save it again");
    }
    TextLine last = lines.get(lines.size() - 1);
    if (lines.stream().anyMatch(line -> line.numbers().length == 3)) {
      return source.fault(
          last.number(),
          "there is no endData line after the rows and no "
              + TextLine.START
              + " line before them; the file may be cut short, so export it again");
    }
    return source.fault(
        lines.get(0).number(),
        project != null
            ? "this is code that path.jerryio generated, not rows; open it there, choose a LemLib or path.jerryio format and save it again"
            : Excerpt.of(lines.get(0).text())
                + " does not start a LemLib, tarball, path.jerryio, PathPlanner or native path file");
  }
}
