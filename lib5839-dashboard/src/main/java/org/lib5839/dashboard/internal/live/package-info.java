/** The WebSocket that feeds the page. It is not part of the API. */
@NullMarked
package org.lib5839.dashboard.internal.live;

import org.jspecify.annotations.NullMarked;
