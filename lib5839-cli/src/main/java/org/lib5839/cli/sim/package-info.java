/** Runs a team's program in the simulator: for its tests, and for the {@code sim} command. */
@NullMarked
package org.lib5839.cli.sim;

import org.jspecify.annotations.NullMarked;
