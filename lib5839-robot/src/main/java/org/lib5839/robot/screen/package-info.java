/** The Brain's touch screens: the autonomous selector, the PID tuner, odometry and alerts. */
@NullMarked
package org.lib5839.robot.screen;

import org.jspecify.annotations.NullMarked;
