/** Reads and writes path files. {@link org.lib5839.pursuit.file.PathFiles} is the way in. */
@NullMarked
package org.lib5839.pursuit.file;

import org.jspecify.annotations.NullMarked;
