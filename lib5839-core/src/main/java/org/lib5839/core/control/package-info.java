/**
 * Feedback and feedforward controllers and motion profiles. They work on SI doubles, and have no
 * clock: each update is given its time step.
 */
@NullMarked
package org.lib5839.core.control;

import org.jspecify.annotations.NullMarked;
