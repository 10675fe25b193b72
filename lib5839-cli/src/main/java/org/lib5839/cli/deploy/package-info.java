/** The {@code deploy} command, which installs a project on its co-processor. */
@NullMarked
package org.lib5839.cli.deploy;

import org.jspecify.annotations.NullMarked;
