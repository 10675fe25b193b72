package org.lib5839.core.field;

import static org.lib5839.core.units.Units.kilograms;

import org.lib5839.core.Require;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Mass;

/**
 * A round game piece where it lies as a match starts.
 *
 * @param name its kind, such as "red ball"; many pieces may share one
 * @param bounce the fraction of its speed that it keeps when it strikes something, from 0 to 1
 * @param friction the fraction of its weight that slows it on the tiles: about 0.05 for one that
 *     rolls and 0.5 for one that slides
 */
public record GamePiece(
    String name, Vector2 position, Length diameter, Mass mass, double bounce, double friction) {
  public GamePiece {
    Names.check(name);
    String piece = "piece '" + name + "'";
    Require.finite("the position of " + piece, position);
    Require.between("the diameter in inches of " + piece, diameter.inches(), 0.999, 48);
    Require.between("the mass in kilograms of " + piece, mass.kilograms(), 0.01, 20);
    Require.between("the bounce of " + piece, bounce, 0, 1);
    Require.between("the friction of " + piece, friction, 0, 2);
  }

  /** Describes a piece of 0.1 kg that slides, with a bounce of 0.3 and a friction of 0.4. */
  public static GamePiece of(String name, Vector2 position, Length diameter) {
    return new GamePiece(name, position, diameter, kilograms(0.1), 0.3, 0.4);
  }
}
