/** The commands that read, convert and drive path files. */
@NullMarked
package org.lib5839.cli.path;

import org.jspecify.annotations.NullMarked;
