/** The command that runs a program in the simulator. */
@NullMarked
package org.lib5839.cli.internal.sim;

import org.jspecify.annotations.NullMarked;
