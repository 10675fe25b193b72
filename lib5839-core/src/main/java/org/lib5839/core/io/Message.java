package org.lib5839.core.io;

/**
 * Something from outside the robot's devices, such as a tuned gain or a file's content. It enters
 * as an input, so that a log holds it and a replay sees it.
 *
 * @param topic what it is about, with slashes between parts
 * @param text its content
 */
public record Message(String topic, String text) {}
