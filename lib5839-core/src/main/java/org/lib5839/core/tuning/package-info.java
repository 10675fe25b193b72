/** Named gains and constants that change while a program runs, and the file that keeps them. */
@NullMarked
package org.lib5839.core.tuning;

import org.jspecify.annotations.NullMarked;
