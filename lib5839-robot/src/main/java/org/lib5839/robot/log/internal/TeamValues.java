package org.lib5839.robot.log.internal;

import com.google.common.primitives.Primitives;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.tuning.DisplayUnit;
import org.lib5839.core.units.Quantity;
import org.lib5839.robot.log.AutoLog;
import org.lib5839.robot.log.LogEntry;
import org.lib5839.robot.log.Telemetry;
import org.lib5839.robot.log.ValueType;

/** Turns a team's values, of whatever type, into entries of the log. */
public final class TeamValues implements Telemetry {
  private static final int DEEPEST_RECORD = 8;
  private static final Object[] NO_ARGUMENTS = {};
  private static final Map<Class<?>, ValueType> TYPES =
      Map.ofEntries(
          Map.entry(Double.class, ValueType.NUMBER),
          Map.entry(Float.class, ValueType.NUMBER),
          Map.entry(Long.class, ValueType.INTEGER),
          Map.entry(Integer.class, ValueType.INTEGER),
          Map.entry(Short.class, ValueType.INTEGER),
          Map.entry(Byte.class, ValueType.INTEGER),
          Map.entry(Boolean.class, ValueType.FLAG),
          Map.entry(Character.class, ValueType.TEXT),
          Map.entry(String.class, ValueType.TEXT),
          Map.entry(Pose.class, ValueType.POSE),
          Map.entry(Vector2.class, ValueType.POINT),
          Map.entry(ChassisVelocity.class, ValueType.VELOCITY),
          Map.entry(double[].class, ValueType.NUMBERS),
          Map.entry(Pose[].class, ValueType.POSES));

  private interface Reflective {
    @Nullable Object get() throws ReflectiveOperationException;
  }

  private final Recorder recorder;
  private final String root;
  private final Map<String, AtomicReference<Object>> latest = new HashMap<>();
  private final Set<String> refused = new HashSet<>();
  private final Set<Object> scanned = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Makes the values of one recorder, whose names all start with {@code root}. */
  public TeamValues(Recorder recorder, String root) {
    this.root = root;
    this.recorder = recorder;
  }

  @Override
  public void addNumber(String name, DoubleSupplier value) {
    addNumber(name, DisplayUnit.NONE, value);
  }

  @Override
  public void addNumber(String name, DisplayUnit unit, DoubleSupplier si) {
    recorder.addNumber(root + name, unit.siSymbol(), "", si);
  }

  @Override
  public <T> void add(String name, Class<T> type, Supplier<? extends @Nullable T> value) {
    addTyped(name, type, value, 0);
  }

  @Override
  public void put(String name, Object value) {
    if (refused.contains(name)) {
      return;
    }
    try {
      store(name, value);
    } catch (RuntimeException e) {
      // This is called in the middle of a match, which a slip in logging must not end.
      refused.add(name);
      recorder.leaveOut(root + name, e);
    }
  }

  private void store(String name, Object value) {
    AtomicReference<Object> holder = latest.get(name);
    if (holder == null) {
      holder = new AtomicReference<>(value);
      addTyped(name, classOf(value), holder::get, 0);
      latest.put(name, holder);
    }
    Class<?> before = classOf(Objects.requireNonNull(holder.get()));
    // put("x", 0) after put("x", 0.5) is a slip that costs nothing to forgive.
    Object typed = before == Double.class && value instanceof Number n ? n.doubleValue() : value;
    if (before != classOf(typed)) {
      throw new IllegalArgumentException(
          "the logged value '%s' was a %s and is now a %s; keep to one type"
              .formatted(name, before.getSimpleName(), classOf(value).getSimpleName()));
    }
    holder.set(typed);
  }

  @Override
  public void addMarked(String prefix, Object owner) {
    if (!scanned.add(owner)) {
      return;
    }
    for (Map.Entry<String, AccessibleObject> marked : markedMembers(owner.getClass()).entrySet()) {
      String name = prefix.isEmpty() ? marked.getKey() : prefix + "/" + marked.getKey();
      marked.getValue().setAccessible(true);
      if (marked.getValue() instanceof Field field) {
        addField(name, field, owner);
      } else {
        addMethod(name, (Method) marked.getValue(), owner);
      }
    }
  }

  /** Sorted by name, since reflection promises no order and a log should be repeatable. */
  private static Map<String, AccessibleObject> markedMembers(Class<?> type) {
    Map<String, AccessibleObject> members = new TreeMap<>();
    for (Class<?> at = type; at != null; at = at.getSuperclass()) {
      for (Field field : at.getDeclaredFields()) {
        mark(members, field, field.getName());
      }
      for (Method method : at.getDeclaredMethods()) {
        mark(members, method, method.getName());
      }
    }
    return members;
  }

  private static void mark(
      Map<String, AccessibleObject> members, AccessibleObject member, String ownName) {
    AutoLog mark = member.getAnnotation(AutoLog.class);
    if (mark != null) {
      members.putIfAbsent(mark.value().isEmpty() ? ownName : mark.value(), member);
    }
  }

  private void addField(String name, Field field, Object owner) {
    Reflective getter = () -> field.get(owner);
    Object now = read(getter);
    if (now != null && !markedMembers(now.getClass()).isEmpty()) {
      addMarked(name, now);
    } else {
      addTyped(name, field.getType(), () -> read(getter), 0);
    }
  }

  private void addMethod(String name, Method method, Object owner) {
    if (method.getParameterCount() > 0) {
      throw new IllegalArgumentException(
          "@AutoLog cannot log " + method.getName() + "(...); mark a method without parameters");
    }
    Reflective getter = () -> method.invoke(owner, NO_ARGUMENTS);
    addTyped(name, method.getReturnType(), () -> read(getter), 0);
  }

  private void addTyped(
      String name, Class<?> type, Supplier<? extends @Nullable Object> value, int depth) {
    ValueType simple = type.isEnum() ? ValueType.TEXT : TYPES.get(Primitives.wrap(type));
    if (simple != null) {
      recorder.addValue(root + name, simple, value);
    } else if (Quantity.class.isAssignableFrom(type)) {
      addNumber(
          name,
          DisplayUnit.of(type),
          () -> value.get() instanceof Quantity<?> quantity ? quantity.si() : Double.NaN);
    } else if (type == Rotation.class) {
      recorder.addNumber(
          root + name,
          LogEntry.HEADING,
          "",
          () -> value.get() instanceof Rotation heading ? heading.radians() : Double.NaN);
    } else if (type.isRecord() && depth < DEEPEST_RECORD) {
      for (RecordComponent part : type.getRecordComponents()) {
        addTyped(name + "/" + part.getName(), part.getType(), partOf(value, part), depth + 1);
      }
    } else {
      throw new IllegalArgumentException(
          "cannot log '%s', which is a %s; log a number, boolean, string, enum, typed value, pose, point, double[], Pose[] or a record of those"
              .formatted(name, type.getSimpleName()));
    }
  }

  private static Supplier<@Nullable Object> partOf(
      Supplier<? extends @Nullable Object> whole, RecordComponent part) {
    Method accessor = part.getAccessor();
    accessor.setAccessible(true);
    Reflective getter =
        () -> {
          Object owner = whole.get();
          return owner == null ? null : accessor.invoke(owner, NO_ARGUMENTS);
        };
    return () -> read(getter);
  }

  private static @Nullable Object read(Reflective getter) {
    try {
      return getter.get();
    } catch (ReflectiveOperationException e) {
      throw e instanceof InvocationTargetException && e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e);
    }
  }

  private static Class<?> classOf(Object value) {
    return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
  }
}
