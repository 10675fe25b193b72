/** What the commands share. Not part of the API. */
@NullMarked
package org.lib5839.cli.internal;

import org.jspecify.annotations.NullMarked;
