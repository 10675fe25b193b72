/** What passes between a robot program and its backend on each tick. */
@NullMarked
package org.lib5839.core.io;

import org.jspecify.annotations.NullMarked;
