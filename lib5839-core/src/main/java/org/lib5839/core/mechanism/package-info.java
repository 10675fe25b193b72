/** Descriptions of mechanisms, from which their default gains and their simulation both follow. */
@NullMarked
package org.lib5839.core.mechanism;

import org.jspecify.annotations.NullMarked;
