/** The physics of the mechanisms in a robot's description. */
@NullMarked
package org.lib5839.sim.mechanism;

import org.jspecify.annotations.NullMarked;
