package org.harmolog.format.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.io.TextFile;

/**
 * iReal Pro songs and playlists: {@code irealb://} and {@code irealbook://} links, bare or in HTML.
 */
public final class IRealFormat implements ChartFormat {
  private static final Pattern LINK = Pattern.compile("(?i)irealb(ook)?://");
  private static final String SCRAMBLED = "1r34LbKcu7";
  private static final int BLOCK = 50;

  /** One song's fields, with the music unscrambled. */
  record Song(String title, String composer, String style, String key, String music) {}

  @Override
  public boolean recognises(TextFile file) {
    return file.text().contains("://") && LINK.matcher(file.text()).find();
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    List<Entry> entries = new ArrayList<>();
    for (TextFile.Line line : file.lines().toList()) {
      Matcher link = LINK.matcher(line.text());
      while (link.find()) {
        String body = decode(bodyOf(line.text(), link));
        List<String> fields = List.of(body.split("=", -1));
        List<Song> songs =
            link.group(1) == null || body.contains(SCRAMBLED) ? songs(body) : bookSongs(fields);
        if (songs.isEmpty()) {
          throw file.error(line.number(), "the iReal link holds no song; it may be cut short");
        }
        for (Song song : songs) {
          entries.add(
              new Entry(
                  song.title(),
                  line.number(),
                  warnings -> new IRealChart(file, line.number(), warnings).read(song)));
        }
      }
    }
    return entries.stream();
  }

  /** A link runs to the quote that opened it, or else to the end of its line. */
  private static String bodyOf(String line, Matcher link) {
    char before = link.start() == 0 ? ' ' : line.charAt(link.start() - 1);
    int end = before == '"' || before == '\'' ? line.indexOf(before, link.end()) : -1;
    return line.substring(link.end(), end < 0 ? line.length() : end).replace("&amp;", "&");
  }

  /**
   * Unlike {@code URLDecoder}, this leaves a stray % alone, and a +, which is an augmented chord.
   */
  private static String decode(String encoded) {
    byte[] bytes = encoded.getBytes(UTF_8);
    int length = 0;
    for (int at = 0; at < bytes.length; at++) {
      boolean escape =
          bytes[at] == '%'
              && at + 2 < bytes.length
              && HexFormat.isHexDigit(bytes[at + 1])
              && HexFormat.isHexDigit(bytes[at + 2]);
      bytes[length++] =
          escape
              ? (byte)
                  (HexFormat.fromHexDigit(bytes[at + 1]) << 4
                      | HexFormat.fromHexDigit(bytes[at + 2]))
              : bytes[at];
      at += escape ? 2 : 0;
    }
    return TextFile.of("", new String(bytes, 0, length, UTF_8)).text();
  }

  /**
   * Songs are found by their music field and not by splitting at {@code ===}, which also occurs
   * where a composer is left empty.
   */
  private static List<Song> songs(String body) {
    List<String> fields = List.of(body.split("=", -1));
    List<Song> songs = new ArrayList<>();
    for (int i = 5; i < fields.size(); i++) {
      if (fields.get(i).startsWith(SCRAMBLED)) {
        // Early versions have no field for the transposition.
        int key = fields.get(i - 1).matches("[A-G].*") ? i - 1 : i - 2;
        if (key >= 4) {
          songs.add(
              new Song(
                  fields.get(key - 4).strip(),
                  fields.get(key - 3),
                  fields.get(key - 1),
                  fields.get(key),
                  unscramble(fields.get(i).substring(SCRAMBLED.length()))));
        }
      }
    }
    return songs;
  }

  private static List<Song> bookSongs(List<String> fields) {
    List<Song> songs = new ArrayList<>();
    for (int i = 0; i + 5 < fields.size(); i += 6) {
      String key = fields.get(i + 3).equals("n") ? fields.get(i + 4) : fields.get(i + 3);
      songs.add(
          new Song(
              fields.get(i).strip(),
              fields.get(i + 1),
              fields.get(i + 2),
              key,
              expand(fields.get(i + 5))));
    }
    return songs;
  }

  private static String unscramble(String music) {
    char[] letters = music.toCharArray();
    for (int block = 0; letters.length - block > BLOCK + 1; block += BLOCK) {
      for (int i = 0; i < 24; i++) {
        if (i < 5 || i >= 10) {
          char held = letters[block + i];
          letters[block + i] = letters[block + BLOCK - 1 - i];
          letters[block + BLOCK - 1 - i] = held;
        }
      }
    }
    return expand(new String(letters));
  }

  private static String expand(String music) {
    return music.replace("XyQ", "   ").replace("LZ", " |").replace("Kcl", "| x");
  }
}
