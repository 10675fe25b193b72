package org.lib5839.pursuit.file;

import java.util.Locale;

/** The kinds of path file. */
public enum PathFormat {
  /** LemLib 0.4 and 0.5 text: one path, in inches, with speeds from 0 to 127. */
  LEMLIB,
  /** Several named LemLib paths in one file. */
  TARBALL,
  /** path.jerryio 0.1: several named paths, in centimetres and rpm. */
  JERRYIO,
  /** PathPlanner 2025: one path of cubic curves, in metres. It is read but not written. */
  PATHPLANNER,
  /** This library's own JSON, which keeps all that a path holds. */
  NATIVE;

  /** Returns the name that the command line uses, such as "lemlib". */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
