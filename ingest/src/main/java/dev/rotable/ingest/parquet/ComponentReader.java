package dev.rotable.ingest.parquet;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.reflect.RecordComponent;
import java.util.function.Function;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Generates the function {@code row -> new Object[] {row.first, row.second, ...}} for a record. A
 * run reads a few hundred million components, and reflection charges for each.
 */
final class ComponentReader {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Method CONSTRUCTOR = Method.getMethod("void <init> ()");
  private static final Method APPLY = Method.getMethod("Object apply (Object)");

  private ComponentReader() {}

  /** The class must be defined as a nestmate of the record, to see its fields. */
  static byte[] bytecode(Class<?> record) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        V17,
        ACC_PUBLIC | ACC_FINAL,
        Type.getInternalName(record) + "$Reader",
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getInternalName(Function.class)});
    constructor(new GeneratorAdapter(ACC_PUBLIC, CONSTRUCTOR, null, null, writer));
    apply(new GeneratorAdapter(ACC_PUBLIC, APPLY, null, null, writer), record);
    return writer.toByteArray();
  }

  private static void constructor(GeneratorAdapter code) {
    code.loadThis();
    code.invokeConstructor(OBJECT, CONSTRUCTOR);
    code.returnValue();
    code.endMethod();
  }

  private static void apply(GeneratorAdapter code, Class<?> record) {
    RecordComponent[] components = record.getRecordComponents();
    code.push(components.length);
    code.newArray(OBJECT);
    for (int i = 0; i < components.length; i++) {
      Type type = Type.getType(components[i].getType());
      code.dup();
      code.push(i);
      code.loadArg(0);
      code.checkCast(Type.getType(record));
      code.getField(Type.getType(record), components[i].getName(), type);
      code.valueOf(type);
      code.arrayStore(OBJECT);
    }
    code.returnValue();
    code.endMethod();
  }
}
