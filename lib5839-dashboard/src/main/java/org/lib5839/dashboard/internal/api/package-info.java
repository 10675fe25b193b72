/** The routes under {@code /api}. It is not part of the API. */
@NullMarked
package org.lib5839.dashboard.internal.api;

import org.jspecify.annotations.NullMarked;
