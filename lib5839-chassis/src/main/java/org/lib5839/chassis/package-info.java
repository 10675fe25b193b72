/**
 * Drivetrain kinematics, driver control and point-to-point motions. Start at {@link
 * org.lib5839.chassis.Drive}.
 */
@NullMarked
package org.lib5839.chassis;

import org.jspecify.annotations.NullMarked;
