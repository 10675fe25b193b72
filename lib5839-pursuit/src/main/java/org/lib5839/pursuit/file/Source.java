package org.lib5839.pursuit.file;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.pursuit.PathPoint;

/** The file being read: where its faults are reported, and its notes and limits are kept. */
final class Source {
  private static final int MAX_PATHS = 1000;
  private static final int MAX_NOTES = 20;
  private static final double MAX_PATH_METERS = 1000;
  private static final double MAX_FILE_METERS = 10_000;

  private final Asset asset;
  private final List<PathEntry> entries = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private double fileMeters;

  Source(Asset asset) {
    this.asset = asset;
    if (asset.isEncodingGuessed()) {
      notes.add(
          asset.name()
              + ": it is not UTF-8, so it is read as Windows-1252; if a name looks wrong, save it as UTF-8");
    }
  }

  String baseName() {
    return asset.baseName();
  }

  BadFileException fault(int line, String reason) {
    return new BadFileException(asset.name(), line, reason);
  }

  /** Builds a value whose own checks may refuse it, and puts their reason on a line. */
  <T> T at(int line, Supplier<T> build) {
    try {
      return build.get();
    } catch (BadFileException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new BadFileException(asset.name(), line, String.valueOf(e.getMessage()), e);
    }
  }

  void note(int line, String text) {
    if (notes.size() < MAX_NOTES) {
      notes.add(asset.name() + ", line " + line + ": " + text);
    } else if (notes.size() == MAX_NOTES) {
      notes.add(asset.name() + ": further notes are left out");
    }
  }

  void add(int line, PathEntry entry) {
    if (entries.size() == MAX_PATHS) {
      throw fault(line, "there are over " + MAX_PATHS + " paths; split the file");
    }
    entries.add(entry);
  }

  PathFile finish(PathFormat format) {
    return new PathFile(asset.name(), format, entries, notes);
  }

  /** Starts the points of one path. */
  Points points() {
    return new Points();
  }

  /** One path's points, which are refused on the line where they become absurd. */
  final class Points {
    private final List<PathPoint> list = new ArrayList<>();
    private double meters;

    void add(int line, Vector2 position, boolean hard, double throttle) {
      PathPoint point = at(line, () -> new PathPoint(position, hard, throttle));
      double step =
          list.isEmpty() ? 0 : position.minus(list.get(list.size() - 1).position()).norm();
      meters += step;
      fileMeters += step;
      if (meters > MAX_PATH_METERS) {
        throw fault(line, "the path is over 1 km long by here; check its units");
      }
      if (fileMeters > MAX_FILE_METERS) {
        throw fault(line, "the paths are over 10 km long in all by here; check their units");
      }
      list.add(point);
    }

    List<PathPoint> list() {
      return list;
    }
  }
}
