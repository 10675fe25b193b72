/** The {@code new} command, which starts a season project. */
@NullMarked
package org.lib5839.cli.internal.season;

import org.jspecify.annotations.NullMarked;
