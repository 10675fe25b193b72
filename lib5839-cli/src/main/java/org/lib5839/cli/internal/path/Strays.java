package org.lib5839.cli.internal.path;

import static org.lib5839.core.units.Units.meters;

import java.util.List;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.pursuit.Path;

/** The measure of {@code follow}, for the other commands. */
public final class Strays {
  private Strays() {}

  /** Returns the Fréchet distance between the whole of a path and a driven line. */
  public static Length between(Path path, List<Vector2> driven) {
    return meters(Stray.measure(path, driven, /* finished= */ true).worst());
  }
}
