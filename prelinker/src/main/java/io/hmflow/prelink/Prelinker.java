package io.hmflow.prelink;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Replaces dynamic call sites by plain calls. See Note [Prelinking]. */
final class Prelinker {
  private final Map<String, ClassNode> classes = new TreeMap<>();
  private final SortedMap<String, byte[]> results = new TreeMap<>();

  private Prelinker() {}

  /** The classes and their new lambda classes, by internal name. Nests must be given whole. */
  static SortedMap<String, byte[]> prelink(List<byte[]> compiled) {
    Prelinker prelinker = new Prelinker();
    for (byte[] bytes : compiled) {
      ClassNode parsed = new ClassNode();
      new ClassReader(bytes).accept(parsed, 0);
      prelinker.classes.put(parsed.name, parsed);
    }
    prelinker.classes.values().forEach(prelinker::link);
    prelinker.classes.values().forEach(prelinker::write);
    return prelinker.results;
  }

  private void link(ClassNode owner) {
    int count = 0;
    for (MethodNode method : List.copyOf(owner.methods)) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site) {
          // A static call of the same descriptor leaves the method's stack frames as they are.
          if (LambdaClass.isLambda(site)) {
            String name = addLambda(owner, site, count++);
            method.instructions.set(site, staticCall(name, LambdaClass.FACTORY, site));
          } else if (RecordMethods.isEqualsOrHashCode(site)) {
            MethodNode written = RecordMethods.writeOut(site);
            owner.methods.add(written);
            method.instructions.set(site, staticCall(owner.name, written.name, site));
          }
        }
      }
    }
  }

  /** The new class joins its owner's nest, since a lambda's body is a private method. */
  private String addLambda(ClassNode owner, InvokeDynamicInsnNode site, int number) {
    ClassNode host =
        owner.nestHostClass == null
            ? owner
            : Objects.requireNonNull(classes.get(owner.nestHostClass), owner.nestHostClass);
    ClassNode lambda = LambdaClass.of(owner.name + "$$Lambda" + number, site);
    lambda.nestHostClass = host.name;
    if (host.nestMembers == null) {
      host.nestMembers = new ArrayList<>();
    }
    host.nestMembers.add(lambda.name);
    write(lambda);
    return lambda.name;
  }

  private static MethodInsnNode staticCall(String owner, String name, InvokeDynamicInsnNode site) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, owner, name, site.desc, false);
  }

  private void write(ClassNode finished) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    finished.accept(writer);
    results.put(finished.name, writer.toByteArray());
  }
}
