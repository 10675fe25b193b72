/** The log's encoding and queues. Not part of the API. */
@NullMarked
package org.lib5839.robot.log.internal;

import org.jspecify.annotations.NullMarked;
