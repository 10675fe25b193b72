/** The web server and its guards. It is not part of the API. */
@NullMarked
package org.lib5839.dashboard.internal.http;

import org.jspecify.annotations.NullMarked;
