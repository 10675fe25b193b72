/** Logs in WPILOG format: what goes into them, where they are written, and how to read them. */
@NullMarked
package org.lib5839.robot.log;

import org.jspecify.annotations.NullMarked;
