/**
 * The physics backend: a robot driven by the forces at its wheels, on a field, with imperfect
 * sensors.
 */
@NullMarked
package org.lib5839.sim;

import org.jspecify.annotations.NullMarked;
