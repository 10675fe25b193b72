/** The long run of the example in real time, through the compiled bridge. */
@NullMarked
package org.lib5839.benchmarks.soak;

import org.jspecify.annotations.NullMarked;
