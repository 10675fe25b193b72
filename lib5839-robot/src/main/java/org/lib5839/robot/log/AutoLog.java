package org.lib5839.robot.log;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Logs a field, or a method without parameters, whenever its value changes. It works in the program
 * and in its subsystems. On a field whose class has marked members of its own, it logs those.
 *
 * <p>The type may be any that {@link Telemetry#add} takes.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface AutoLog {
  /** The name in the log. Default: the member's own. */
  String value() default "";
}
