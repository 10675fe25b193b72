/** The JMH benchmarks, and the program that runs them and prints their table. */
@NullMarked
package org.lib5839.benchmarks;

import org.jspecify.annotations.NullMarked;
