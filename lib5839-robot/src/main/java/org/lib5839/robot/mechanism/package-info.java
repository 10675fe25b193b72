/** Ready-made controllers for the mechanisms in a robot's description. */
@NullMarked
package org.lib5839.robot.mechanism;

import org.jspecify.annotations.NullMarked;
