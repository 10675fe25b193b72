package org.lib5839.core.tuning;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Quantity;

/** Takes a value apart into named numbers, and puts it together again. */
final class Parts {
  /** Gives the number that a part should have, in SI units. */
  interface Mapper {
    double map(String name, DisplayUnit unit, double si);
  }

  private Parts() {}

  /**
   * Returns a value like this one, with each number in it passed through a mapper. Whatever holds
   * no number, such as a record's name or list, is kept.
   *
   * @throws IllegalArgumentException if the value's own checks refuse the result
   */
  static @Nullable Object map(String name, @Nullable Object value, Mapper mapper) {
    if (value instanceof Double number) {
      return mapper.map(name, DisplayUnit.NONE, number);
    }
    if (value instanceof Integer count) {
      return whole(name, mapper.map(name, DisplayUnit.NONE, count));
    }
    if (value instanceof Boolean flag) {
      return flag(name, mapper.map(name, DisplayUnit.NONE, flag ? 1 : 0));
    }
    if (value instanceof Quantity<?> quantity) {
      return quantity.withSi(mapper.map(name, DisplayUnit.of(value.getClass()), quantity.si()));
    }
    if (value instanceof Vector2 point) {
      return new Vector2(
          mapper.map(name + "/x", DisplayUnit.INCHES, point.x()),
          mapper.map(name + "/y", DisplayUnit.INCHES, point.y()));
    }
    return value instanceof Record parts ? mapRecord(name, parts, mapper) : value;
  }

  private static Object mapRecord(String name, Record value, Mapper mapper) {
    RecordComponent[] components = value.getClass().getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    @Nullable Object[] arguments = new Object[components.length];
    try {
      for (int i = 0; i < components.length; i++) {
        Method accessor = components[i].getAccessor();
        accessor.setAccessible(true);
        types[i] = components[i].getType();
        arguments[i] = map(name + "/" + components[i].getName(), accessor.invoke(value), mapper);
      }
      Constructor<?> constructor = value.getClass().getDeclaredConstructor(types);
      constructor.setAccessible(true);
      return constructor.newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw new IllegalArgumentException(
          name + ": " + Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(name + ": cannot tune a " + value.getClass(), e);
    }
  }

  private static int whole(String name, double value) {
    if (value != (int) value) {
      throw new IllegalArgumentException(name + " must be a whole number, but is " + value);
    }
    return (int) value;
  }

  private static boolean flag(String name, double value) {
    if (value != 0 && value != 1) {
      throw new IllegalArgumentException(name + " must be 0 (no) or 1 (yes), but is " + value);
    }
    return value == 1;
  }
}
