/**
 * Where the robot is. {@link org.lib5839.odometry.Odometry} works from plain readings; {@link
 * org.lib5839.odometry.RobotOdometry} reads a described robot's devices. Use each object from one
 * thread.
 */
@NullMarked
package org.lib5839.odometry;

import org.jspecify.annotations.NullMarked;
