/** Serves a running program to browsers, REST clients and NetworkTables clients. */
@NullMarked
package org.lib5839.dashboard;

import org.jspecify.annotations.NullMarked;
