package dev.jsongate.source;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Derives a checksum from values, so that a cache key can't lack a new option. It reads every final
 * field of our own classes, apart from transient ones, which hold what is derived from the others.
 * A {@link Supplier} is not read either: it stands for a look-up that only a finding needs. An
 * instance is thread-safe, and reads a large object only once.
 */
public final class Fingerprint {
  /** What it gives to a check is recorded or verified elsewhere, so its fields are not read. */
  public interface Service {}

  /** An odd number that spreads a checksum over all bits before the next is added. */
  private static final long FACTOR = 0x9E3779B97F4A7C15L;

  private static final int LARGE = 24;

  private final Map<Class<?>, Layout> layouts = new ConcurrentHashMap<>();
  private final Map<Object, Long> ofLarge = Collections.synchronizedMap(new IdentityHashMap<>());

  private final Checkout checkout;

  /** The checksums of this instance don't depend on where that checkout is. */
  public Fingerprint(Checkout checkout) {
    this.checkout = checkout;
  }

  /** How the values of a class are read. */
  private enum Kind {
    UNREAD(Service.class, Supplier.class),
    FLAG(Boolean.class),
    CONSTANT(Enum.class),
    INTEGER(Integer.class, Long.class),
    INTEGERS(int[].class),
    TEXT(String.class, Path.class, Number.class, Pattern.class),
    LIST(List.class),
    SET(Set.class),
    MAP(Map.class),
    ENTRY(Map.Entry.class),
    FIELDS(Object.class);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Class<?>> types;

    Kind(Class<?>... types) {
      this.types = List.of(types);
    }

    static Kind of(Class<?> type) {
      for (Kind kind : values()) {
        for (Class<?> general : kind.types) {
          if (general.isAssignableFrom(type)) {
            return kind;
          }
        }
      }
      throw new IllegalArgumentException(type + " has no instances");
    }
  }

  /** What is found out once for a class, since the key of every file asks for it. */
  private static final class Layout {
    final Kind kind;
    final long name;
    final List<Field> fields = new ArrayList<>();

    /** Whether an instance may have been read before. */
    volatile boolean hasLarge;

    Layout(Class<?> type) {
      kind = Kind.of(type);
      // The name of a lambda's class differs from run to run.
      name = type.isHidden() ? 0 : Checksums.of(type.getName());
      if (kind == Kind.FIELDS) {
        addFieldsOf(type);
      }
    }

    private void addFieldsOf(Class<?> type) {
      if (!type.getName().startsWith("dev.jsongate.")) {
        throw new IllegalArgumentException(type + " is no value; make its field transient");
      }
      for (Field field : type.getDeclaredFields()) {
        if ((field.getModifiers() & (Modifier.FINAL | Modifier.STATIC | Modifier.TRANSIENT))
            == Modifier.FINAL) {
          field.setAccessible(true);
          fields.add(field);
        }
      }
    }
  }

  public static long of(@Nullable Object... values) {
    return new Fingerprint(Checkout.NOWHERE).add(0, values);
  }

  /** The checksum of the values, after those that gave the {@code start}. */
  public long add(long start, @Nullable Object... values) {
    return combine(start, new Reading().ofAll(Arrays.asList(values)));
  }

  private static long combine(long checksum, long next) {
    return Long.rotateLeft((checksum + next + 1) * FACTOR, Integer.SIZE) * FACTOR;
  }

  private final class Reading {
    private int values;

    @SuppressWarnings("EnumOrdinal") // Each build of the plugin has a cache of its own.
    long of(@Nullable Object value) {
      values++;
      if (value == null) {
        return 0;
      }
      Layout layout = layouts.computeIfAbsent(value.getClass(), Layout::new);
      return switch (layout.kind) {
        case UNREAD -> 0;
        case FLAG -> (Boolean) value ? 1 : 2;
        case CONSTANT -> combine(layout.name, ((Enum<?>) value).ordinal());
        case INTEGER -> combine(layout.name, ((Number) value).longValue());
        case INTEGERS -> combine(layout.name, ofAll((int[]) value));
        case TEXT ->
            combine(layout.name, Checksums.of(checkout.move(value.toString(), Checkout.NOWHERE)));
        case LIST -> ofAll((List<?>) value);
        case SET -> inAnyOrder((Set<?>) value);
        case MAP -> inAnyOrder(((Map<?, ?>) value).entrySet());
        case ENTRY -> ofEntry((Map.Entry<?, ?>) value);
        case FIELDS -> ofFields(value, layout);
      };
    }

    private long ofEntry(Map.Entry<?, ?> entry) {
      return combine(combine(0, of(entry.getKey())), of(entry.getValue()));
    }

    private static long ofAll(int[] numbers) {
      long checksum = numbers.length;
      for (int number : numbers) {
        checksum = combine(checksum, number);
      }
      return checksum;
    }

    long ofAll(List<?> items) {
      long checksum = items.size();
      for (Object item : items) {
        checksum = combine(checksum, of(item));
      }
      return checksum;
    }

    private long inAnyOrder(Set<?> items) {
      long checksum = 0;
      for (Object item : items) {
        checksum += combine(0, of(item));
      }
      return checksum;
    }

    private long ofFields(Object value, Layout layout) {
      Long known = layout.hasLarge ? ofLarge.get(value) : null;
      if (known != null) {
        return known;
      }
      int before = values;
      long checksum = layout.name;
      for (Field field : layout.fields) {
        checksum = combine(checksum, of(read(field, value)));
      }
      if (values - before > LARGE) {
        layout.hasLarge = true;
        ofLarge.put(value, checksum);
        values = before;
      }
      return checksum;
    }

    private static @Nullable Object read(Field field, Object holder) {
      try {
        return field.get(holder);
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
