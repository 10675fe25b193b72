/** The NetworkTables 4 server. It is not part of the API. */
@NullMarked
package org.lib5839.dashboard.internal.nt;

import org.jspecify.annotations.NullMarked;
