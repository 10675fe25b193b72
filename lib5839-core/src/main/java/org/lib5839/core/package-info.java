/** What every other package shares: checks on configuration, and alerts. */
@NullMarked
package org.lib5839.core;

import org.jspecify.annotations.NullMarked;
