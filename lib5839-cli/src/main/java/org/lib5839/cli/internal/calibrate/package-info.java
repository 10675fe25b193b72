/** The command that measures a robot's constants. */
@NullMarked
package org.lib5839.cli.internal.calibrate;

import org.jspecify.annotations.NullMarked;
