/**
 * The one description of a robot from which its kinematics, odometry, gains and simulation derive.
 */
@NullMarked
package org.lib5839.core.description;

import org.jspecify.annotations.NullMarked;
