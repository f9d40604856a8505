package org.harmolog.cli.start;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/**
 * Writes a copy of Harmolog's classes whose lambdas and records need no linking at run time. That
 * takes a fifth off a short command. The copy also has the bundled Prolog, uncompressed.
 */
public final class LinkedJar {
  private LinkedJar() {}

  /** Takes the jar and the file to write. */
  public static void main(String[] args) throws IOException {
    try (JarFile jar = new JarFile(args[0])) {
      Manifest manifest = jar.getManifest();
      manifest.getMainAttributes().remove(Attributes.Name.CLASS_PATH);
      Map<String, byte[]> files = new TreeMap<>();
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          linked(jar.getInputStream(entry).readAllBytes())
              .forEach((name, code) -> files.put(name + ".class", code));
        } else if (entry.getName().contains("/prolog/") && !entry.isDirectory()) {
          files.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
        }
      }
      try (JarOutputStream out =
          new JarOutputStream(
              new BufferedOutputStream(Files.newOutputStream(Path.of(args[1]))), manifest)) {
        out.setLevel(Deflater.NO_COMPRESSION);
        for (Map.Entry<String, byte[]> own : files.entrySet()) {
          out.putNextEntry(new JarEntry(own.getKey()));
          out.write(own.getValue());
        }
      }
    }
  }

  /** A class and those of its lambdas, by their internal names. */
  static Map<String, byte[]> linked(byte[] compiled) {
    Map<String, byte[]> classes = new HashMap<>();
    ClassReader reader = new ClassReader(compiled);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    reader.accept(new LambdaLinker(new RecordLinker(writer), classes::put), 0);
    classes.put(reader.getClassName(), writer.toByteArray());
    return classes;
  }
}
