package org.lib5839.sim;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import org.dyn4j.collision.manifold.ClippingManifoldSolver;
import org.dyn4j.collision.manifold.Manifold;
import org.dyn4j.collision.manifold.ManifoldPoint;
import org.dyn4j.collision.narrowphase.Penetration;
import org.dyn4j.collision.narrowphase.Sat;

/**
 * Finds where bodies touch, with dyn4j. Their impulses are solved here and not in a dyn4j world, so
 * that they settle together with the wheels' and a robot can lean on a wall without shaking.
 */
final class Collisions {
  private final Sat detector = new Sat();
  private final ClippingManifoldSolver clipper = new ClippingManifoldSolver();
  private final Penetration penetration = new Penetration();
  private final Manifold manifold = new Manifold();
  private final DiscContact discContact = new DiscContact();
  private final RigidBody[] fixed;
  private final RigidBody[] movable;
  private final int[] awake;

  /** Each movable body's place in {@link #awake}, or -1 while it lies still and untouched. */
  private final int[] rank;

  private int awakeCount;
  private List<Contact> contacts = new ArrayList<>();
  private List<Contact> previous = new ArrayList<>();
  private int count;
  private int previousCount;

  /** The first movable body is the robot. */
  Collisions(List<RigidBody> fixed, List<RigidBody> movable) {
    this.fixed = fixed.toArray(RigidBody[]::new);
    this.movable = movable.toArray(RigidBody[]::new);
    awake = new int[movable.size()];
    rank = new int[movable.size()];
  }

  /** Finds this step's contacts among the bodies that move and all that those touch. */
  void detect() {
    List<Contact> spare = previous;
    previous = contacts;
    previousCount = count;
    contacts = spare;
    count = 0;
    awakeCount = 0;
    for (int i = 0; i < movable.length; i++) {
      rank[i] = -1;
      if (i == 0 || movable[i].isMoving()) {
        wake(i);
      }
    }
    for (int place = 0; place < awakeCount; place++) {
      RigidBody body = movable[awake[place]];
      for (RigidBody wall : fixed) {
        if (body.isNear(wall)) {
          touch(body, wall);
        }
      }
      for (int j = 0; j < movable.length; j++) {
        if (body.isNear(movable[j])
            && (rank[j] < 0 || rank[j] > place)
            && touch(movable[Math.min(awake[place], j)], movable[Math.max(awake[place], j)])
            && rank[j] < 0) {
          wake(j);
        }
      }
    }
  }

  void warmStart() {
    for (int i = 0; i < count; i++) {
      contacts.get(i).warmStart();
    }
  }

  /** Improves every contact's impulse, and returns how much they changed in all. */
  double solve() {
    double change = 0;
    for (int i = 0; i < count; i++) {
      change += contacts.get(i).solve();
    }
    return change;
  }

  boolean blocksCarrying(RigidBody body) {
    for (int i = 0; i < count; i++) {
      if (contacts.get(i).blocksCarrying(body)) {
        return true;
      }
    }
    return false;
  }

  private void wake(int index) {
    rank[index] = awakeCount;
    awake[awakeCount++] = index;
  }

  @CanIgnoreReturnValue
  private boolean touch(RigidBody a, RigidBody b) {
    return (a.round || b.round) ? touchDisc(a, b) : touchPolygons(a, b);
  }

  private boolean touchDisc(RigidBody a, RigidBody b) {
    RigidBody disc = a.round ? a : b;
    if (!discContact.find(disc, a.round ? b : a)) {
      return false;
    }
    double x = discContact.normalX;
    double y = discContact.normalY;
    double sign = a.round ? 1 : -1;
    add(
        a,
        b,
        disc.x - x * disc.reachX,
        disc.y - y * disc.reachX,
        sign * x,
        sign * y,
        discContact.depth);
    return true;
  }

  private boolean touchPolygons(RigidBody a, RigidBody b) {
    penetration.clear();
    manifold.clear();
    if (!detector.detect(a.shape, a.transform(), b.shape, b.transform(), penetration)
        || !clipper.getManifold(
            penetration, a.shape, a.transform(), b.shape, b.transform(), manifold)) {
      return false;
    }
    for (int i = 0; i < manifold.getPoints().size(); i++) {
      ManifoldPoint point = manifold.getPoints().get(i);
      add(
          a,
          b,
          point.getPoint().x,
          point.getPoint().y,
          manifold.getNormal().x,
          manifold.getNormal().y,
          point.getDepth());
    }
    return true;
  }

  private void add(
      RigidBody a, RigidBody b, double x, double y, double unitX, double unitY, double depth) {
    if (count == contacts.size()) {
      contacts.add(new Contact(a, b));
    }
    Contact contact = contacts.get(count++);
    contact.set(a, b, x, y, unitX, unitY, depth);
    for (int i = 0; i < previousCount; i++) {
      if (contact.resume(previous.get(i))) {
        return;
      }
    }
  }
}
