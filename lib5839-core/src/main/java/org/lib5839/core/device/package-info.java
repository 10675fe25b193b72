/** Typed views of one device's inputs and outputs. */
@NullMarked
package org.lib5839.core.device;

import org.jspecify.annotations.NullMarked;
