package org.harmolog.cache;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmolog.io.UserFolders;
import org.jspecify.annotations.Nullable;

/** One place in the cache, named by all that the result there depends on. It is immutable. */
public final class Cache {
  /** Holds nothing and keeps nothing. */
  public static final Cache OFF = new Cache(null, "");

  private static final long USUAL_MEBIBYTES = 2048;

  /** Made on first use, since most runs on a typed chart never need it. */
  private static final class Usual {
    static final Cache CACHE = open();

    private static Cache open() {
      String setting = Objects.toString(System.getenv("HARMOLOG_CACHE_MB"), "");
      long mebibytes = setting.matches("\\d{1,9}") ? Long.parseLong(setting) : USUAL_MEBIBYTES;
      return mebibytes == 0 ? OFF : in(UserFolders.cache().resolve("results"), mebibytes << 20);
    }
  }

  private static final class Prepared {
    private static final long BOUND = 32 << 20;
    private static final @Nullable String FOLDER = System.getProperty("harmolog.prepared");
    static final Cache CACHE =
        FOLDER == null ? OFF : new Cache(new CacheFolder(Path.of(FOLDER), BOUND), "");
  }

  private final @Nullable CacheFolder folder;
  private final String key;

  private Cache(@Nullable CacheFolder folder, String key) {
    this.folder = folder;
    this.key = key;
  }

  /** The user's cache, of the size that {@code HARMOLOG_CACHE_MB} gives. */
  public static Cache usual() {
    return Usual.CACHE;
  }

  /**
   * The place of a table that follows from a bundled file alone. The launcher has these made once
   * for each build, in the folder that the property {@code harmolog.prepared} names.
   */
  public static Cache prepared(String file) {
    return Prepared.CACHE.with(file);
  }

  /** A cache of at most so many bytes. It is off if this build cannot be told from others. */
  public static Cache in(Path folder, long bound) {
    return build().map(build -> new Cache(new CacheFolder(folder, bound), build)).orElse(OFF);
  }

  /** The sizes and dates of the program's own files, and the version of Java. */
  private static Optional<String> build() {
    CodeSource source = Cache.class.getProtectionDomain().getCodeSource();
    if (source == null || !source.getLocation().getProtocol().equals("file")) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.walk(Path.of(source.getLocation().toURI()))) {
      Fingerprint build = new Fingerprint().add(Runtime.version().toString());
      files
          .sorted()
          .map(Path::toFile)
          .forEach(file -> build.add(file.length() + " " + file.lastModified()));
      return Optional.of(build.toString());
    } catch (IOException | URISyntaxException e) {
      return Optional.empty();
    }
  }

  public boolean isOn() {
    return folder != null;
  }

  /** The place for a result that also depends on a setting. */
  public Cache with(String setting) {
    return new Cache(folder, key + '\0' + setting);
  }

  /**
   * The place for a result that depends on those here and at another place. It is off if either is.
   */
  public Cache and(Cache other) {
    return other.isOn() ? with(other.name()) : OFF;
  }

  private String name() {
    return new Fingerprint().add(key).toString();
  }

  public Optional<Decoder> read() {
    return folder == null
        ? Optional.empty()
        : folder.read(name()).filter(in -> in.text().equals(key));
  }

  public void write(Consumer<Encoder> content) {
    if (folder != null) {
      folder.write(
          name(),
          out -> {
            out.text(key);
            content.accept(out);
          });
    }
  }

  /** The result that is kept here, or else a new one, which is then kept. */
  public <T> T get(Function<Decoder, T> reader, Supplier<T> maker, BiConsumer<Encoder, T> writer) {
    Optional<T> kept = read().map(reader);
    if (kept.isPresent()) {
      return kept.get();
    }
    T made = maker.get();
    write(out -> writer.accept(out, made));
    return made;
  }
}
