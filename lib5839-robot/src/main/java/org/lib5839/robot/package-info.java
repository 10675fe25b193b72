/** A season's robot program: its life cycle, routines, controls and files. */
@NullMarked
package org.lib5839.robot;

import org.jspecify.annotations.NullMarked;
