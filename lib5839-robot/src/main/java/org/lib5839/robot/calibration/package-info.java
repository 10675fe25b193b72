/** A guided routine that checks a robot's wiring and measures its constants. */
@NullMarked
package org.lib5839.robot.calibration;

import org.jspecify.annotations.NullMarked;
