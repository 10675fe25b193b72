package org.lib5839.chassis;

/**
 * Something that {@link Drive#follow} can drive along, such as a path. Only the library implements
 * it.
 *
 * @param <M> the motion that does so, with its own options
 */
public interface Followable<M extends Motion<M>> {
  /** Returns a new motion that drives along this. */
  M motionOn(Drive drive);
}
