/**
 * The backend for a real V5 Brain, which runs the bridge. Start with {@link
 * org.lib5839.hal.BrainBackend}.
 */
@NullMarked
package org.lib5839.hal;

import org.jspecify.annotations.NullMarked;
