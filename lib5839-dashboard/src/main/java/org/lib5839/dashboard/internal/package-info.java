/** What the dashboard's servers share. It is not part of the API. */
@NullMarked
package org.lib5839.dashboard.internal;

import org.jspecify.annotations.NullMarked;
