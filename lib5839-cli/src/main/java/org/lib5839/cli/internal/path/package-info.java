/** The commands that read, convert and drive path files. */
@NullMarked
package org.lib5839.cli.internal.path;

import org.jspecify.annotations.NullMarked;
