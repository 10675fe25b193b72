/** Files that a program reads or saves, packed in its jar or lying on disk. */
@NullMarked
package org.lib5839.core.asset;

import org.jspecify.annotations.NullMarked;
