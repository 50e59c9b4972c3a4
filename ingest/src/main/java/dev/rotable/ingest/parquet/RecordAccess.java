package dev.rotable.ingest.parquet;

import com.google.common.base.Throwables;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup.ClassOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes Java records of one type apart and puts them together, public or not. */
public final class RecordAccess {
  private static final ClassValue<RecordAccess> KNOWN =
      new ClassValue<>() {
        @Override
        protected RecordAccess computeValue(Class<?> type) {
          return new RecordAccess(type);
        }
      };

  private final Function<Object, @Nullable Object[]> reader;
  private final Constructor<?> constructor;

  @SuppressWarnings("unchecked") // The generated class has no type arguments.
  private RecordAccess(Class<?> type) {
    try {
      reader =
          (Function<Object, @Nullable Object[]>)
              MethodHandles.privateLookupIn(type, MethodHandles.lookup())
                  .defineHiddenClass(ComponentReader.bytecode(type), true, ClassOption.NESTMATE)
                  .lookupClass()
                  .getConstructor()
                  .newInstance();
      constructor =
          type.getDeclaredConstructor(
              Arrays.stream(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.setAccessible(true);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("Cannot reach the components of " + type, e);
    }
  }

  public static RecordAccess of(Class<?> type) {
    return KNOWN.get(type);
  }

  public @Nullable Object[] components(Object record) {
    return reader.apply(record);
  }

  public Object create(@Nullable Object[] components) {
    try {
      return constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      Throwables.throwIfUnchecked(Throwables.getRootCause(e));
      throw new IllegalStateException(e);
    }
  }
}
