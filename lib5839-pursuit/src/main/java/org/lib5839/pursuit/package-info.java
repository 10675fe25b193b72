/** Paths, the trajectories planned along them, and the followers that drive them. */
@NullMarked
package org.lib5839.pursuit;

import org.jspecify.annotations.NullMarked;
