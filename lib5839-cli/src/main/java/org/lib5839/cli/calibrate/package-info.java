/** The command that measures a robot's constants. */
@NullMarked
package org.lib5839.cli.calibrate;

import org.jspecify.annotations.NullMarked;
