/** The commands that replay and export logs. */
@NullMarked
package org.lib5839.cli.internal.log;

import org.jspecify.annotations.NullMarked;
