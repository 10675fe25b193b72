package org.lib5839.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.dyn4j.collision.narrowphase.Penetration;
import org.dyn4j.collision.narrowphase.Sat;
import org.dyn4j.geometry.Geometry;

class DiscContactTest {
  @Property(seed = "5839", tries = 1000)
  void agreesWithDyn4j(
      @ForAll @IntRange(min = -300, max = 300) int x,
      @ForAll @IntRange(min = -300, max = 300) int y,
      @ForAll @DoubleRange(max = 7) double angle,
      @ForAll boolean round) {
    RigidBody other =
        new RigidBody(
            round ? Geometry.createCircle(0.15) : Geometry.createRightTriangle(0.4, 0.2), 0);
    other.place(1, 2, angle);
    RigidBody disc = new RigidBody(Geometry.createCircle(0.1), 0);
    disc.place(1.0003 + x / 1000.0, 2.0001 + y / 1000.0, 0);

    Penetration expected = new Penetration();
    boolean overlaps =
        new Sat().detect(other.shape, other.transform(), disc.shape, disc.transform(), expected);
    DiscContact contact = new DiscContact();
    assertThat(contact.find(disc, other)).isEqualTo(overlaps);
    if (overlaps) {
      assertThat(contact.depth).isCloseTo(expected.getDepth(), within(1e-9));
      // dyn4j signs its normal by the line between centres, which misleads deep inside a triangle.
      double out = contact.depth + 1e-9;
      disc.place(disc.x + out * contact.normalX, disc.y + out * contact.normalY, 0);
      assertThat(new Sat().detect(other.shape, other.transform(), disc.shape, disc.transform()))
          .isFalse();
    }
  }
}
