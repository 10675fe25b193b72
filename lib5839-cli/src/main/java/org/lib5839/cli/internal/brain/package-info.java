/** The commands that talk to a Brain. */
@NullMarked
package org.lib5839.cli.internal.brain;

import org.jspecify.annotations.NullMarked;
