package dev.jsongate.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The step of the build that gives each lambda a class file. Otherwise the JVM generates those
 * classes in each of our users' builds, which takes a cold JVM three times as long as loading them.
 * The plugin behaves the same without this step.
 *
 * <p>The POM runs this file from source, before the tests are compiled, so it uses no other.
 */
public final class LambdaClasses {
  private static final String INFIX = "$$Lambda";

  private final Path directory;
  private final Map<String, ClassNode> classes = new TreeMap<>();
  private final Map<String, ClassNode> changed = new TreeMap<>();

  private LambdaClasses(Path directory) {
    this.directory = directory;
  }

  public static void main(String[] arguments) throws IOException {
    rewrite(Path.of(arguments[0]));
  }

  /** It may run again on the same directory, after the compiler has replaced some classes. */
  static void rewrite(Path directory) throws IOException {
    LambdaClasses step = new LambdaClasses(directory);
    step.read();
    step.deleteOutdated();
    for (ClassNode owner : step.classes.values()) {
      step.replaceLambdas(owner);
    }
    for (ClassNode each : step.changed.values()) {
      step.write(each);
    }
  }

  private void read() throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        classes.put(node.name, node);
      }
    }
  }

  private void deleteOutdated() throws IOException {
    for (ClassNode each : classes.values()) {
      ClassNode host = each.name.contains(INFIX) ? classes.get(each.nestHostClass) : null;
      boolean isInUse =
          host != null && host.nestMembers != null && host.nestMembers.contains(each.name);
      if (each.name.contains(INFIX) && !isInUse) {
        Files.delete(fileOf(each));
      }
    }
  }

  private void replaceLambdas(ClassNode owner) {
    int count = 0;
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        // Serializable lambdas have another bootstrap method, and stay as they are.
        if (instruction instanceof InvokeDynamicInsnNode site
            && site.bsm.getName().equals("metafactory")) {
          String name = owner.name + INFIX + ++count;
          addToNestOf(owner, new Lambda(Type.getObjectType(name), site).toClass(owner));
          method.instructions.set(site, new MethodInsnNode(INVOKESTATIC, name, "of", site.desc));
        }
      }
    }
  }

  /** The members of a nest may call each other's private methods, such as a lambda's body. */
  private void addToNestOf(ClassNode owner, ClassNode lambda) {
    ClassNode host = owner.nestHostClass == null ? owner : classes.get(owner.nestHostClass);
    host.visitNestMember(lambda.name);
    lambda.visitNestHost(host.name);
    List.of(owner, host, lambda).forEach(each -> changed.put(each.name, each));
  }

  private void write(ClassNode node) throws IOException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    node.accept(writer);
    Files.write(fileOf(node), writer.toByteArray());
  }

  private Path fileOf(ClassNode node) {
    return directory.resolve(node.name + ".class");
  }

  /** The class of one call site, as {@link java.lang.invoke.LambdaMetafactory} specifies it. */
  private static final class Lambda {
    private static final Type OBJECT = Type.getType(Object.class);

    private final ClassNode node = new ClassNode();
    private final Type self;
    private final InvokeDynamicInsnNode site;
    private final Type[] captured;
    private final Method constructor;

    Lambda(Type self, InvokeDynamicInsnNode site) {
      this.self = self;
      this.site = site;
      this.captured = Type.getArgumentTypes(site.desc);
      this.constructor = new Method("<init>", Type.VOID_TYPE, captured);
    }

    ClassNode toClass(ClassNode owner) {
      node.visit(
          owner.version,
          ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
          self.getInternalName(),
          null,
          OBJECT.getInternalName(),
          new String[] {Type.getReturnType(site.desc).getInternalName()});
      node.visitSource(owner.sourceFile, null);
      addConstructor();
      addFactory();
      addCall((Type) site.bsmArgs[0], (Handle) site.bsmArgs[1], (Type) site.bsmArgs[2]);
      return node;
    }

    private void addConstructor() {
      GeneratorAdapter code = method(ACC_PRIVATE, constructor);
      code.loadThis();
      code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
      for (int i = 0; i < captured.length; i++) {
        node.visitField(
            ACC_PRIVATE | ACC_FINAL, "arg" + i, captured[i].getDescriptor(), null, null);
        code.loadThis();
        code.loadArg(i);
        code.putField(self, "arg" + i, captured[i]);
      }
      code.returnValue();
    }

    /** A lambda that captures nothing has one instance. */
    private void addFactory() {
      GeneratorAdapter code = method(ACC_STATIC, new Method("of", site.desc));
      if (captured.length > 0) {
        instantiate(code);
      } else {
        node.visitField(ACC_STATIC | ACC_FINAL, "INSTANCE", self.getDescriptor(), null, null);
        GeneratorAdapter initializer = method(ACC_STATIC, Method.getMethod("void <clinit>()"));
        instantiate(initializer);
        initializer.putStatic(self, "INSTANCE", self);
        initializer.returnValue();
        code.getStatic(self, "INSTANCE", self);
      }
      code.returnValue();
    }

    private void instantiate(GeneratorAdapter code) {
      code.newInstance(self);
      code.dup();
      code.loadArgs();
      code.invokeConstructor(self, constructor);
    }

    /**
     * Adds the interface's method.
     *
     * @param erased its signature in the interface
     * @param instantiated the same with the type arguments of the call site
     */
    private void addCall(Type erased, Handle target, Type instantiated) {
      GeneratorAdapter code = method(ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
      Type owner = Type.getObjectType(target.getOwner());
      Type result = Type.getReturnType(target.getDesc());
      List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
      if (target.getTag() == H_NEWINVOKESPECIAL) {
        code.newInstance(owner);
        code.dup();
        result = owner;
      } else if (target.getTag() != H_INVOKESTATIC) {
        parameters.add(0, owner);
      }
      loadArguments(code, instantiated.getArgumentTypes(), parameters);
      code.visitMethodInsn(
          opcodeOf(target),
          target.getOwner(),
          target.getName(),
          target.getDesc(),
          target.isInterface());
      if (erased.getReturnType().getSort() != Type.VOID) {
        convert(code, result, erased.getReturnType());
      }
      code.returnValue();
    }

    private void loadArguments(GeneratorAdapter code, Type[] instantiated, List<Type> parameters) {
      for (int i = 0; i < captured.length; i++) {
        code.loadThis();
        code.getField(self, "arg" + i, captured[i]);
      }
      for (int i = 0; i < instantiated.length; i++) {
        code.loadArg(i);
        convert(code, code.getArgumentTypes()[i], instantiated[i]);
        convert(code, instantiated[i], parameters.get(captured.length + i));
      }
    }

    private static int opcodeOf(Handle target) {
      return switch (target.getTag()) {
        case H_INVOKESTATIC -> INVOKESTATIC;
        case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
        default -> target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
      };
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
      if (isPrimitive(from) && isPrimitive(to)) {
        code.cast(from, to);
      } else if (isPrimitive(from)) {
        code.valueOf(from);
      } else if (isPrimitive(to) && from.equals(Type.getType(Character.class))) {
        code.unbox(Type.CHAR_TYPE);
        code.cast(Type.CHAR_TYPE, to);
      } else if (isPrimitive(to)) {
        code.unbox(to);
      } else if (!from.equals(to)) {
        code.checkCast(to);
      }
    }

    private static boolean isPrimitive(Type type) {
      return type.getSort() != Type.OBJECT && type.getSort() != Type.ARRAY;
    }

    private GeneratorAdapter method(int access, Method method) {
      return new GeneratorAdapter(access, method, null, null, node);
    }
  }
}
