/** The Till language's grammar, parser, printer and checker. It may change in any release. */
@NullMarked
package org.lib5839.robot.till.internal;

import org.jspecify.annotations.NullMarked;
