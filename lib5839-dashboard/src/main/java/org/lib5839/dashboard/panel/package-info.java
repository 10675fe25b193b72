/** A team's own panels: shapes and text that follow logged values. */
@NullMarked
package org.lib5839.dashboard.panel;

import org.jspecify.annotations.NullMarked;
