/** Points, directions and poses in the plane, in metres and radians counter-clockwise from +x. */
@NullMarked
package org.lib5839.core.geometry;

import org.jspecify.annotations.NullMarked;
