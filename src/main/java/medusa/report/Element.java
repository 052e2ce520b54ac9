package medusa.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * An element of HTML or SVG. All text and all attribute values are escaped, so none becomes markup.
 *
 * <pre>{@code
 * svg.child("rect").set("x", 3.5).set("fill", look.color()).tooltip(type);
 * }</pre>
 *
 * <p>A page's policy forbids the attribute {@code style}: use classes, and SVG's own attributes.
 */
final class Element {
  private static final Set<String> EMPTY =
      Set.of("meta", "link", "input", "br", "path", "rect", "line", "circle");
  private static final Set<String> ENDS_LINE =
      Set.of("meta", "p", "li", "tr", "g", "svg", "figure", "section", "script", "style");

  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Consumer<StringBuilder>> content = new ArrayList<>();

  Element(String name) {
    this.name = name;
  }

  Element set(String attribute, String value) {
    attributes.put(attribute, value);
    return this;
  }

  /** Rounds to one decimal, which suits coordinates. Give other numbers as text. */
  Element set(String attribute, double value) {
    return set(attribute, PageText.coordinate(value));
  }

  /** Appends a new element, and returns that one. */
  Element child(String name) {
    Element child = new Element(name);
    add(child);
    return child;
  }

  Element add(Element child) {
    content.add(child::write);
    return this;
  }

  Element text(String text) {
    return verbatim(PageText.escape(text));
  }

  /** What the pointer shows over an element of SVG. */
  Element tooltip(String text) {
    return add(new Element("title").text(text));
  }

  /** Only for our own scripts and styles, and for {@link Json}. */
  Element verbatim(String source) {
    content.add(out -> out.append(source));
    return this;
  }

  private void write(StringBuilder out) {
    out.append('<').append(name);
    attributes.forEach(
        (key, value) ->
            out.append(' ').append(key).append("=\"").append(PageText.escape(value)).append('"'));
    if (content.isEmpty() && EMPTY.contains(name)) {
      out.append("/>");
    } else {
      out.append('>');
      content.forEach(part -> part.accept(out));
      out.append("</").append(name).append('>');
    }
    if (ENDS_LINE.contains(name)) {
      out.append('\n');
    }
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    write(out);
    return out.toString();
  }
}
