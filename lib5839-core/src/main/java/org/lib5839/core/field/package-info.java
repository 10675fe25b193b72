/** The map of a field: its walls, obstacles and game pieces, and the file that holds it. */
@NullMarked
package org.lib5839.core.field;

import org.jspecify.annotations.NullMarked;
