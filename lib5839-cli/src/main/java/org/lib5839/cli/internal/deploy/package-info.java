/** The {@code deploy} command, which installs a project on its co-processor. */
@NullMarked
package org.lib5839.cli.internal.deploy;

import org.jspecify.annotations.NullMarked;
