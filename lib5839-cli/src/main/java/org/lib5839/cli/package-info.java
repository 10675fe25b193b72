/** The command line. */
@NullMarked
package org.lib5839.cli;

import org.jspecify.annotations.NullMarked;
