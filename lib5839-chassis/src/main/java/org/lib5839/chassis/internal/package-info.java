/**
 * The control laws that the library's own modules share. Not for teams: anything here may change in
 * any release. All values are SI.
 */
@NullMarked
package org.lib5839.chassis.internal;

import org.jspecify.annotations.NullMarked;
