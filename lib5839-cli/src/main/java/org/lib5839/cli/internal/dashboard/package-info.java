/** Starts the dashboard for the commands that run a program in real time. */
@NullMarked
package org.lib5839.cli.internal.dashboard;

import org.jspecify.annotations.NullMarked;
