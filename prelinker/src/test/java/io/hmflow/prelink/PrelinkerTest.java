package io.hmflow.prelink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

class PrelinkerTest {
  @Test
  void prelinkedCodeDoesWhatTheJvmWouldMakeItDo() throws Exception {
    Map<String, byte[]> classes = prelinkedSamples();
    ClassLoader loader =
        new ClassLoader(ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) {
            byte[] bytes = classes.get(name.replace('.', '/'));
            return defineClass(name, bytes, 0, bytes.length);
          }
        };
    Object prelinked = loader.loadClass(Samples.class.getName()).getConstructor().newInstance();

    assertThat(((Callable<?>) prelinked).call()).isEqualTo(new Samples().call());
  }

  @Test
  void onlyRareSitesAreLeftToTheJvm() throws IOException {
    List<String> left = new ArrayList<>();
    for (byte[] bytes : prelinkedSamples().values()) {
      ClassNode parsed = new ClassNode();
      new ClassReader(bytes).accept(parsed, 0);
      for (MethodNode method : parsed.methods) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof InvokeDynamicInsnNode site) {
            left.add(site.bsm.getName() + " " + site.name);
          }
        }
      }
    }

    assertThat(left).containsOnly("altMetafactory get", "bootstrap toString");
  }

  private static Map<String, byte[]> prelinkedSamples() throws IOException {
    List<byte[]> compiled = new ArrayList<>();
    for (Class<?> member : Samples.class.getNestMembers()) {
      String file = "/" + member.getName().replace('.', '/') + ".class";
      try (InputStream in = member.getResourceAsStream(file)) {
        compiled.add(in.readAllBytes());
      }
    }
    return Prelinker.prelink(compiled);
  }
}
