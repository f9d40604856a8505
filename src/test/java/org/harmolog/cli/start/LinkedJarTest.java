package org.harmolog.cli.start;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinkedJarTest {
  /** Each kind of lambda and of component. */
  public static class Sample implements Supplier<List<Object>> {
    record All(
        boolean flag,
        char letter,
        byte small,
        long large,
        float single,
        double real,
        String text) {}

    interface Greeter {
      default Supplier<String> later() {
        return () -> "hello " + getClass().isInterface();
      }
    }

    private final int own = 3;

    private long twice(long number) {
      return 2 * number + own;
    }

    @Override
    public List<Object> get() {
      double captured = own / 2.0;
      List<Object> seen = new ArrayList<>();
      Stream.of(1, 2).map(this::twice).forEach(seen::add);
      IntStream.of(1, 2).mapToObj(n -> n + captured + own).forEach(seen::add);
      Stream.of("ab").map(StringBuilder::new).map(CharSequence::length).forEach(seen::add);
      Stream.of('a').mapToLong(Character::charValue).mapToDouble(Math::sqrt).forEach(seen::add);
      Stream.of('a').map(Integer::toHexString).forEach(seen::add);
      seen.add(Stream.of(1, 2).toArray(Integer[]::new).length);
      seen.add(new Greeter() {}.later().get());
      List<All> records =
          List.of(
              new All(true, 'a', (byte) 1, 1L << 40, 0f, Double.NaN, null),
              new All(true, 'a', (byte) 1, 1L << 40, 0f, Double.NaN, null),
              new All(true, 'a', (byte) 1, 1L << 40, -0f, Double.NaN, null),
              new All(true, 'a', (byte) 1, 1L << 40, 0f, Double.NaN, "text"));
      for (All record : records) {
        seen.add(record.hashCode() + " " + record + " " + record.equals(seen.get(0)));
        records.forEach(other -> seen.add(record.equals(other)));
      }
      return seen;
    }
  }

  private static Map<String, byte[]> linked(Class<?> beside, String glob) throws Exception {
    Path folder = Path.of(beside.getProtectionDomain().getCodeSource().getLocation().toURI());
    Map<String, byte[]> classes = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files.filter(folder.getFileSystem().getPathMatcher("glob:" + glob)::matches).toList()) {
        LinkedJar.linked(Files.readAllBytes(file))
            .forEach((name, code) -> classes.put(name.replace('/', '.'), code));
      }
    }
    return classes;
  }

  private static ClassLoader loaderOf(Map<String, byte[]> classes) {
    return new ClassLoader(LinkedJarTest.class.getClassLoader()) {
      @Override
      protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] code = classes.get(name);
        if (code == null) {
          return super.loadClass(name, resolve);
        }
        Class<?> known = findLoadedClass(name);
        return known != null ? known : defineClass(name, code, 0, code.length);
      }
    };
  }

  @Test
  void linkedCodeGivesWhatTheCompiledCodeDoes() throws Exception {
    Map<String, byte[]> classes = linked(Sample.class, "**/LinkedJarTest*.class");
    assertFalse(
        new String(classes.get(Sample.class.getName()), StandardCharsets.ISO_8859_1)
            .contains("LambdaMetafactory"));
    Object linked =
        loaderOf(classes).loadClass(Sample.class.getName()).getConstructor().newInstance();
    assertEquals(new Sample().get(), ((Supplier<?>) linked).get());
  }

  @Test
  void everyLinkedClassOfTheProgramPassesTheVerifier() throws Exception {
    Map<String, byte[]> classes = linked(LinkedJar.class, "**.class");
    classes.keySet().removeIf(name -> name.contains("VectorProducts"));
    ClassLoader loader = loaderOf(classes);
    int methods = 0;
    for (String name : classes.keySet()) {
      // Reflection links a class, and runs none of it.
      methods += loader.loadClass(name).getDeclaredMethods().length;
    }
    assertTrue(methods > 10_000);
  }
}
