package org.harmolog.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.harmolog.error.ErrorKind;
import org.harmolog.error.Steps;
import org.harmolog.music.NotationException;

/**
 * Decoded text and its name. This is the one place where bytes become text.
 *
 * <p>The text has {@code \n} line ends, plain spaces, composed accents and no invisible marks.
 */
public record TextFile(String name, String text) {
  /** The largest file that is read, in bytes. */
  public static final int LARGEST = 1 << 30;

  private static final String INVISIBLE = "\uFEFF\u200B\u200E\u200F\u2060\u00AD\u001A";
  private static final String LINE_ENDS = "\r\f\u2028\u2029";

  /** No character below this one changes when accents are composed. */
  private static final char FIRST_ACCENT = '\u0300';

  private static final int SAMPLE = 2048;

  /** ICU's confidence in bytes that are merely not impossible in an encoding is at most this. */
  private static final int POSSIBLE = 25;

  /** A line of the text, counted from 1. */
  public record Line(int number, String text) {}

  public static TextFile read(Path file, Consumer<Problem> warnings) {
    Steps.check();
    InputGuard.reading(file);
    String name = ScratchFolder.shown(file.toString());
    try {
      long size = Files.size(file);
      if (size > LARGEST) {
        throw tooLarge(name);
      }
      long room = Math.min(LARGEST, Runtime.getRuntime().maxMemory() / 3);
      if (size <= room && Files.isRegularFile(file)) {
        return decode(name, Files.readAllBytes(file), warnings);
      }
      try (InputStream in = Files.newInputStream(file)) {
        byte[] bytes = in.readNBytes(size > room ? 0 : (int) room);
        if (in.read() >= 0) {
          throw room == LARGEST
              ? tooLarge(name)
              : new InputException(
                  name,
                  0,
                  "the file does not fit in memory; give it more with HARMOLOG_OPTS=-Xmx8g");
        }
        return decode(name, bytes, warnings);
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /**
   * The text of so many bytes from the start of a file, which may be gzipped, without the line that
   * they end in.
   */
  public static TextFile head(Path file, int most) {
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file))) {
      raw.mark(3);
      boolean zipped = Archive.isGzip(raw.readNBytes(3));
      raw.reset();
      byte[] bytes = (zipped ? new GZIPInputStream(raw) : raw).readNBytes(most);
      TextFile head = decodePlain(file.toString(), bytes, problem -> {});
      int end = head.text.lastIndexOf('\n');
      return bytes.length < most || end < 0
          ? head
          : new TextFile(head.name, head.text.substring(0, end));
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** A text with its own line ends and spaces, for a writer that must leave them as they are. */
  static TextFile verbatim(String name, byte[] bytes) {
    byte[] plain = Archive.isGzip(bytes) ? Archive.gunzip(name, bytes) : bytes;
    return new TextFile(name, characters(name, plain, problem -> {}).replaceFirst("^\uFEFF", ""));
  }

  public static InputException tooLarge(String name) {
    return new InputException(name, 0, "the file is larger than 1 GiB; split it");
  }

  /**
   * Undoes any gzip, and decodes UTF-8, UTF-16 or UTF-32, and failing those Windows-1252 with a
   * warning.
   */
  public static TextFile decode(String name, byte[] bytes, Consumer<Problem> warnings) {
    if (bytes.length > LARGEST) {
      throw tooLarge(name);
    }
    if (Archive.isGzip(bytes)) {
      return decodePlain(
          name.replaceFirst("(?i)\\.gz$", ""), Archive.gunzip(name, bytes), warnings);
    }
    return decodePlain(name, bytes, warnings);
  }

  private static TextFile decodePlain(String name, byte[] bytes, Consumer<Problem> warnings) {
    return of(name, characters(name, bytes, warnings));
  }

  private static String characters(String name, byte[] bytes, Consumer<Problem> warnings) {
    int plain = 0;
    while (plain < bytes.length && bytes[plain] > 0) {
      plain++;
    }
    String unicode = new String(bytes, UTF_8);
    if (plain == bytes.length || (unicode.indexOf('\uFFFD') < 0 && unicode.indexOf('\0') < 0)) {
      return unicode;
    }
    Charset charset = charsetFrom(bytes, plain - plain % Integer.BYTES);
    String text = new String(bytes, charset);
    if (text.indexOf('\0') >= 0) {
      throw new InputException(name, 0, "this is not a text file");
    }
    if (!charset.name().startsWith("UTF")) {
      warnings.accept(
          new Problem(
              name,
              lineAt(text, plain),
              "not UTF-8, so read as Windows-1252; if letters look wrong, save it as UTF-8"));
    } else if (text.indexOf('\uFFFD') >= 0) {
      warnings.accept(
          new Problem(
              name,
              lineAt(text, text.indexOf('\uFFFD')),
              "a character is damaged or in another encoding; type it again, and save as UTF-8"));
    }
    return text;
  }

  /** The detector is slow, so it sees a sample from where the bytes stop being ASCII. */
  private static Charset charsetFrom(byte[] bytes, int start) {
    byte[] sample = Arrays.copyOfRange(bytes, start, Math.min(bytes.length, start + SAMPLE));
    return Charset.forName(
        Stream.of(new CharsetDetector().setText(sample).detectAll())
            .filter(match -> match.getName().startsWith("UTF") && match.getConfidence() > POSSIBLE)
            .map(CharsetMatch::getName)
            .findFirst()
            .orElse("windows-1252"));
  }

  private static int lineAt(String text, int index) {
    return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
  }

  /** Cleans text that is decoded already. */
  public static TextFile of(String name, String text) {
    int plain = 0;
    while (plain < text.length() && isPlain(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return new TextFile(name, text);
    }
    StringBuilder clean = new StringBuilder(text.length());
    int copied = 0;
    boolean mayCompose = false;
    for (int i = plain; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isPlain(c)) {
        clean.append(text.substring(copied, i));
        copied = i + 1;
        mayCompose |=
            c >= FIRST_ACCENT
                && !Character.UnicodeBlock.GENERAL_PUNCTUATION.equals(Character.UnicodeBlock.of(c));
        if (INVISIBLE.indexOf(c) < 0
            && !text.startsWith("\r\n", i)
            && !text.startsWith("\r\r\n", i)) {
          clean.append(plain(c));
        }
      }
    }
    String whole = clean.append(text.substring(copied)).toString();
    return new TextFile(
        name, mayCompose ? Normalizer.normalize(whole, Normalizer.Form.NFC) : whole);
  }

  private static boolean isPlain(char c) {
    return (c >= ' ' && c <= '~') || c == '\n' || c == '\t';
  }

  /** The lines that are not blank, without the spaces around them. */
  public Stream<Line> lines() {
    int[] number = {0};
    return text.lines()
        .map(line -> new Line(++number[0], line.strip()))
        .filter(line -> !line.text().isEmpty());
  }

  /** Whether one of the first lines has this form. */
  public boolean opensWith(Pattern form) {
    return lines().limit(200).anyMatch(line -> form.matcher(line.text()).matches());
  }

  /** The file's name without folders or extension: the title of a piece that states none. */
  public String stem() {
    String base = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    int dot = base.lastIndexOf('.');
    return dot > 0 ? base.substring(0, dot) : base;
  }

  public boolean hasExtension(String... extensions) {
    return Stream.of(extensions)
        .anyMatch(extension -> name.toLowerCase(Locale.ROOT).endsWith("." + extension));
  }

  public InputException error(int line, String cause) {
    return new InputException(name, line, cause);
  }

  public Problem problem(int line, String cause) {
    return new Problem(name, line, cause);
  }

  /** The warning that something which looks like music was not read. */
  public Problem unread(int line, String cause) {
    return new Problem(ErrorKind.INPUT, name, line, 0, cause, true);
  }

  /** Runs a parser of notation, and gives its failure this file's name and the line. */
  public <T> T at(int line, Supplier<T> parser) {
    Steps.check();
    try {
      return parser.get();
    } catch (NotationException e) {
      throw error(line, requireNonNull(e.getMessage()));
    }
  }

  /** Any line end as a newline, and any space as a plain one. */
  private static char plain(char c) {
    if (LINE_ENDS.indexOf(c) >= 0) {
      return '\n';
    }
    return Character.isSpaceChar(c) ? ' ' : c;
  }
}
