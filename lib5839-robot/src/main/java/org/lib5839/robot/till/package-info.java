/** Block programs: routines in the Till language, which load and run with no rebuild. */
@NullMarked
package org.lib5839.robot.till;

import org.jspecify.annotations.NullMarked;
