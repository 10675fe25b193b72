/**
 * The real bridge, compiled for this computer, in front of a simulated robot. It needs a C
 * compiler, and Linux or macOS.
 */
@NullMarked
package org.lib5839.hal.standin;

import org.jspecify.annotations.NullMarked;
