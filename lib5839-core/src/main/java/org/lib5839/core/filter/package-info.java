/** Filters that smooth a noisy signal, one sample at a time. */
@NullMarked
package org.lib5839.core.filter;

import org.jspecify.annotations.NullMarked;
