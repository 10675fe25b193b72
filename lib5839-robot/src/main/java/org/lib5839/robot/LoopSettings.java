package org.lib5839.robot;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Message;
import org.lib5839.core.units.Time;

/**
 * What a {@link LoopBuilder} was told.
 *
 * @param commands the messages for the first tick, apart from files
 */
record LoopSettings(
    Storage storage,
    List<Message> commands,
    UnaryOperator<RobotDescription> redescribe,
    Consumer<Pose> placed,
    @Nullable Remote remote,
    boolean realTime,
    Time patience) {}
