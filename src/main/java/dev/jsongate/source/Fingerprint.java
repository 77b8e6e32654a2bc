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
 * instance is thread-safe. It may remember the checksum of an object, which must therefore not
 * change once it has been read.
 */
public final class Fingerprint {
  /** What it gives to a check is recorded or verified elsewhere, so its fields are not read. */
  public interface Service {}

  /** An odd number that spreads a checksum over all bits before the next is added. */
  private static final long FACTOR = 0x9E3779B97F4A7C15L;

  /** An object with more values than this is remembered. */
  private static final int LARGE = 24;

  private final Checkout checkout;
  private final Map<Class<?>, Reader> readers = new ConcurrentHashMap<>();

  /** The checksums of this instance don't depend on where that checkout is. */
  public Fingerprint(Checkout checkout) {
    this.checkout = checkout;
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

  /** Gives the checksums of the values of one class. */
  private interface Reader {
    long read(Object value, Reading reading);
  }

  @SuppressWarnings("EnumOrdinal") // Each build of the plugin has a cache of its own.
  private Reader readerOf(Class<?> type) {
    // The name of a lambda's class differs from run to run.
    long name = type.isHidden() ? 0 : Checksums.of(type.getName());
    if (isAny(type, Service.class, Supplier.class)) {
      return (value, reading) -> 0;
    } else if (type == Boolean.class) {
      return (value, reading) -> (Boolean) value ? 1 : 2;
    } else if (isAny(type, Enum.class)) {
      return (value, reading) -> combine(name, ((Enum<?>) value).ordinal());
    } else if (isAny(type, Integer.class, Long.class)) {
      return (value, reading) -> combine(name, ((Number) value).longValue());
    } else if (isAny(type, String.class, Path.class, Number.class, Pattern.class)) {
      return (value, reading) ->
          combine(name, Checksums.of(checkout.move(value.toString(), Checkout.NOWHERE)));
    } else if (type == int[].class) {
      return (value, reading) -> reading.of(Arrays.toString((int[]) value));
    } else if (isAny(type, List.class)) {
      return (value, reading) -> reading.ofAll((List<?>) value);
    } else if (isAny(type, Set.class)) {
      return (value, reading) -> reading.inAnyOrder((Set<?>) value);
    } else if (isAny(type, Map.class)) {
      return (value, reading) -> reading.inAnyOrder(((Map<?, ?>) value).entrySet());
    } else if (isAny(type, Map.Entry.class)) {
      return (value, reading) -> reading.ofEntry((Map.Entry<?, ?>) value);
    }
    return new FieldReader(type, name);
  }

  private static boolean isAny(Class<?> type, Class<?>... supertypes) {
    for (Class<?> supertype : supertypes) {
      if (supertype.isAssignableFrom(type)) {
        return true;
      }
    }
    return false;
  }

  /** One walk over some values, which counts them. */
  private final class Reading {
    int values;

    long of(@Nullable Object value) {
      values++;
      if (value == null) {
        return 0;
      }
      Reader reader = readers.get(value.getClass());
      if (reader == null) {
        reader = readers.computeIfAbsent(value.getClass(), Fingerprint.this::readerOf);
      }
      return reader.read(value, this);
    }

    long ofAll(List<?> items) {
      long checksum = items.size();
      for (Object item : items) {
        checksum = combine(checksum, of(item));
      }
      return checksum;
    }

    long inAnyOrder(Set<?> items) {
      long checksum = 0;
      for (Object item : items) {
        checksum += combine(0, of(item));
      }
      return checksum;
    }

    long ofEntry(Map.Entry<?, ?> entry) {
      return combine(combine(0, of(entry.getKey())), of(entry.getValue()));
    }
  }

  /**
   * Reads the objects of one of our classes. It remembers the large ones, and the last one, since
   * one file after another has the same options.
   */
  private static final class FieldReader implements Reader {
    private record Known(Object value, long checksum) {}

    private final long name;
    private final List<Field> fields = new ArrayList<>();
    private final Map<Object, Long> large = Collections.synchronizedMap(new IdentityHashMap<>());
    private volatile boolean hasLarge;
    private volatile @Nullable Known last;

    FieldReader(Class<?> type, long name) {
      if (!type.getName().startsWith("dev.jsongate.")) {
        throw new IllegalArgumentException(type + " is no value; make its field transient");
      }
      this.name = name;
      for (Field field : type.getDeclaredFields()) {
        if ((field.getModifiers() & (Modifier.FINAL | Modifier.STATIC | Modifier.TRANSIENT))
            == Modifier.FINAL) {
          field.setAccessible(true);
          fields.add(field);
        }
      }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Comparing the fields would be reading them.
    public long read(Object value, Reading reading) {
      Known known = last;
      if (known == null || known.value() != value) {
        Long ofLarge = hasLarge ? large.get(value) : null;
        known = new Known(value, ofLarge != null ? ofLarge : readFields(value, reading));
        last = known;
      }
      return known.checksum();
    }

    private long readFields(Object value, Reading reading) {
      int before = reading.values;
      long checksum = name;
      for (Field field : fields) {
        checksum = combine(checksum, reading.of(valueOf(field, value)));
      }
      if (reading.values - before > LARGE) {
        hasLarge = true;
        large.put(value, checksum);
        reading.values = before;
      }
      return checksum;
    }

    private static @Nullable Object valueOf(Field field, Object holder) {
      try {
        return field.get(holder);
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
