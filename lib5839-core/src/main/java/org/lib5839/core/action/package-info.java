/** Work that is spread over ticks, and ways to compose it. */
@NullMarked
package org.lib5839.core.action;

import org.jspecify.annotations.NullMarked;
