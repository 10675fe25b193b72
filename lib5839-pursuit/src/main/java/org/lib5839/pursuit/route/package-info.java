/** Keeps a robot's outline off a field's walls and obstacles: checks paths, and finds them. */
@NullMarked
package org.lib5839.pursuit.route;

import org.jspecify.annotations.NullMarked;
