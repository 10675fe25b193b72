/** Typed quantities. {@link org.lib5839.core.units.Units} makes them. */
@NullMarked
package org.lib5839.core.units;

import org.jspecify.annotations.NullMarked;
