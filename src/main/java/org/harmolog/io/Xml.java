package org.harmolog.io;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.harmolog.error.Steps;
import org.harmolog.music.NotationException;
import org.jspecify.annotations.Nullable;

/**
 * An XML element with its line. Parsing opens no DTD, and expands no declared entity.
 *
 * @param place how much of its parent's content comes before it
 */
public record Xml(
    String name,
    int line,
    Map<String, String> attributes,
    List<Xml> children,
    StringBuilder content,
    int place) {
  private static final int DEEPEST = 100;
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,9}(?:\\.\\d*)?");

  public static Xml parse(TextFile file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    Xml document = new Xml("", 1, Map.of(), new ArrayList<>(), new StringBuilder(), 0);
    Deque<Xml> open = new ArrayDeque<>(List.of(document));
    try {
      // The text is decoded already, so its declaration has nothing more to say.
      XMLStreamReader in =
          factory.createXMLStreamReader(
              new StringReader(file.text().replaceFirst("^(\\s*)<\\?xml[^>]*>", "$1")));
      while (in.hasNext()) {
        int event = in.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          Steps.check();
          Xml element =
              new Xml(
                  in.getLocalName(),
                  in.getLocation().getLineNumber(),
                  new HashMap<>(),
                  new ArrayList<>(),
                  new StringBuilder(),
                  open.getFirst().content.length());
          for (int i = 0; i < in.getAttributeCount(); i++) {
            element.attributes.put(in.getAttributeLocalName(i), in.getAttributeValue(i));
          }
          open.getFirst().children.add(element);
          open.push(element);
          if (open.size() > DEEPEST) {
            throw file.error(element.line, "elements are nested more than " + DEEPEST + " deep");
          }
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          open.pop();
        } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
          open.getFirst()
              .content
              .append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
        }
      }
    } catch (XMLStreamException e) {
      throw file.error(
          e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
          "this is not well-formed XML: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
    return document.children.get(0);
  }

  /** The elements at a path of names such as {@code work/work-title}. */
  public Stream<Xml> all(String path) {
    List<Xml> found = new ArrayList<>(0);
    find(path, 0, element -> !found.add(element));
    return found.stream();
  }

  /**
   * The first element at the rest of a path that passes a test. A score asks this of every note.
   */
  private @Nullable Xml find(String path, int from, Predicate<Xml> test) {
    int slash = path.indexOf('/', from);
    int length = (slash < 0 ? path.length() : slash) - from;
    for (int i = 0; i < children.size(); i++) {
      Xml child = children.get(i);
      if (child.name.length() != length || !path.startsWith(child.name, from)) {
        continue;
      }
      if (slash < 0 && test.test(child)) {
        return child;
      }
      Xml inner = slash < 0 ? null : child.find(path, slash + 1, test);
      if (inner != null) {
        return inner;
      }
    }
    return null;
  }

  /** The elements inside it at any depth, in the order of the document. */
  public Stream<Xml> descendants() {
    return children.stream().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
  }

  /** Its text with that of the elements inside it, each at its place. */
  public String allText() {
    StringBuilder all = new StringBuilder(content);
    for (int i = children.size() - 1; i >= 0; i--) {
      all.insert(children.get(i).place, children.get(i).allText());
    }
    return all.toString();
  }

  public boolean has(String path) {
    return find(path, 0, element -> true) != null;
  }

  /** Whether an element at a path has an attribute of this value. */
  public boolean has(String path, String attribute, String value) {
    return find(path, 0, element -> element.attribute(attribute).equals(value)) != null;
  }

  public String text() {
    return content.toString().strip();
  }

  public Optional<String> text(String path) {
    Xml found = find(path, 0, element -> !element.text().isEmpty());
    return found == null ? Optional.empty() : Optional.of(found.text());
  }

  public double number(String path, double absent) {
    String text = text(path).orElse(null);
    if (text == null) {
      return absent;
    }
    if (text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9') {
      return text.charAt(0) - '0';
    }
    if (!NUMBER.matcher(text).matches()) {
      throw new NotationException("the " + path + " '" + text + "' is not a number");
    }
    return Double.parseDouble(text);
  }

  public String attribute(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }
}
