package dev.jsongate.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes results as bytes, and reads them back. A result is a tree of records, enums, strings,
 * numbers, collections and {@link Counts}. The bytes name no class, so reading them can create
 * nothing but the expected types, and it starts far sooner than Java's serialization.
 */
public final class RecordCodec {
  private static final Map<Class<?>, Layout> LAYOUTS = new ConcurrentHashMap<>();

  /** It has fields and not accessors, for each of which reflection would generate a class. */
  private record Layout(Constructor<?> constructor, List<Field> fields, List<Type> types) {}

  private record StoredCounts(List<Long> counts, Map<String, Long> documentsBySchema) {}

  private RecordCodec() {}

  public static byte[] write(Record value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(value, new DataOutputStream(bytes));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(@Nullable Object value, DataOutputStream out)
      throws IOException, ReflectiveOperationException {
    out.writeBoolean(value != null);
    if (value instanceof String text) {
      writeString(text, out);
    } else if (value instanceof Number number) {
      out.writeLong(number.longValue());
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof Enum<?> constant) {
      write(constant.name(), out);
    } else if (value instanceof Collection<?> items) {
      out.writeInt(items.size());
      for (Object item : items) {
        write(item, out);
      }
    } else if (value instanceof Map<?, ?> map) {
      out.writeInt(map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getKey(), out);
        write(entry.getValue(), out);
      }
    } else if (value instanceof Counts counts) {
      write(stored(counts), out);
    } else if (value != null) {
      for (Field field : layoutOf(value.getClass()).fields()) {
        write(field.get(value), out);
      }
    }
  }

  /** Most texts are Latin-1, which is only copied. UTF-8 would lose a lone surrogate. */
  private static void writeString(String text, DataOutputStream out) throws IOException {
    byte[] narrow = text.getBytes(ISO_8859_1);
    boolean isNarrow = text.equals(new String(narrow, ISO_8859_1));
    out.writeBoolean(isNarrow);
    out.writeInt(text.length());
    if (isNarrow) {
      out.write(narrow);
    } else {
      out.writeChars(text);
    }
  }

  /**
   * Reads one value.
   *
   * @throws IllegalArgumentException or {@link BufferUnderflowException} if the bytes hold none of
   *     that type
   */
  public static <T extends Record> T read(Class<T> type, ByteBuffer in) {
    try {
      return type.cast(requireNonNull(readValue(type, in)));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static @Nullable Object readValue(Type type, ByteBuffer in)
      throws ReflectiveOperationException {
    if (in.get() == 0) {
      return null;
    }
    if (type instanceof ParameterizedType generic) {
      return readCollection(generic, in);
    }
    Class<?> plain = (Class<?>) type;
    if (plain == String.class) {
      return readString(in);
    }
    if (plain == long.class || plain == Long.class) {
      return in.getLong();
    }
    if (plain == int.class || plain == Integer.class) {
      return (int) in.getLong();
    }
    if (plain == boolean.class || plain == Boolean.class) {
      return in.get() != 0;
    }
    if (plain == Counts.class) {
      return restored(read(StoredCounts.class, in));
    }
    return plain.isEnum() ? readConstant(plain, in) : readRecord(layoutOf(plain), in);
  }

  private static String readString(ByteBuffer in) {
    if (in.get() != 0) {
      byte[] narrow = new byte[size(in)];
      in.get(narrow);
      return new String(narrow, ISO_8859_1);
    }
    char[] chars = new char[size(in)];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = in.getChar();
    }
    return new String(chars);
  }

  private static Object readConstant(Class<?> type, ByteBuffer in)
      throws ReflectiveOperationException {
    Object name = readValue(String.class, in);
    for (Object constant : type.getEnumConstants()) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    throw new IllegalArgumentException("no such constant");
  }

  private static Object readRecord(Layout layout, ByteBuffer in)
      throws ReflectiveOperationException {
    @Nullable Object[] components = new Object[layout.types().size()];
    for (int i = 0; i < components.length; i++) {
      components[i] = readValue(layout.types().get(i), in);
    }
    return layout.constructor().newInstance(components);
  }

  private static Object readCollection(ParameterizedType type, ByteBuffer in)
      throws ReflectiveOperationException {
    Type[] arguments = type.getActualTypeArguments();
    if (arguments.length == 2) {
      Map<@Nullable Object, @Nullable Object> map =
          type.getRawType() == SortedMap.class ? new TreeMap<>() : new LinkedHashMap<>();
      for (int left = size(in); left > 0; left--) {
        map.put(readValue(arguments[0], in), readValue(arguments[1], in));
      }
      return map;
    }
    Collection<@Nullable Object> items =
        type.getRawType() == Set.class ? new LinkedHashSet<>() : new ArrayList<>();
    for (int left = size(in); left > 0; left--) {
      items.add(readValue(arguments[0], in));
    }
    return items;
  }

  private static int size(ByteBuffer in) {
    int size = in.getInt();
    if (size < 0 || size > in.remaining()) {
      throw new BufferUnderflowException();
    }
    return size;
  }

  private static Layout layoutOf(Class<?> type) throws ReflectiveOperationException {
    Layout layout = LAYOUTS.get(type);
    if (layout == null) {
      RecordComponent[] components = requireNonNull(type.getRecordComponents(), type.getName());
      Class<?>[] parameters = new Class<?>[components.length];
      for (int i = 0; i < components.length; i++) {
        parameters[i] = components[i].getType();
      }
      layout =
          new Layout(type.getDeclaredConstructor(parameters), new ArrayList<>(), new ArrayList<>());
      layout.constructor().setAccessible(true);
      for (RecordComponent component : components) {
        Field field = type.getDeclaredField(component.getName());
        field.setAccessible(true);
        layout.fields().add(field);
        layout.types().add(component.getGenericType());
      }
      LAYOUTS.put(type, layout);
    }
    return layout;
  }

  private static StoredCounts stored(Counts counts) {
    List<Long> values = new ArrayList<>();
    for (Counts.Count count : Counts.Count.values()) {
      values.add(counts.of(count));
    }
    return new StoredCounts(values, counts.documentsBySchema());
  }

  private static Counts restored(StoredCounts stored) {
    Counts counts = new Counts();
    Iterator<Long> values = stored.counts().iterator();
    for (Counts.Count count : Counts.Count.values()) {
      counts.add(count, values.next());
    }
    stored.documentsBySchema().forEach(counts::addDocuments);
    return counts;
  }
}
