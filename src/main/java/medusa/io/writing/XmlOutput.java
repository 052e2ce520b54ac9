package medusa.io.writing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import medusa.io.text.Decimals;

/**
 * Writes indented XML. Unlike the JDK's writer, it keeps tabs and line ends in attributes, and
 * writes no character that XML forbids.
 */
final class XmlOutput {
  private static final int CHUNK = 1 << 16;
  private static final int REPLACEMENT = 0xFFFD;

  private final OutputStream out;
  private final StringBuilder pending =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  private final Deque<String> open = new ArrayDeque<>();
  private boolean inTag;

  XmlOutput(OutputStream out) {
    this.out = out;
  }

  XmlOutput start(String element) {
    pending.append(inTag ? ">" : "");
    indent().append('<').append(element);
    open.push(element);
    inTag = true;
    return this;
  }

  XmlOutput with(String attribute, String value) {
    pending.append(' ').append(attribute).append("=\"");
    escape(value);
    pending.append('"');
    return this;
  }

  XmlOutput with(String attribute, long value) {
    pending.append(' ').append(attribute).append("=\"").append(value).append('"');
    return this;
  }

  XmlOutput with(String attribute, double value) {
    Decimals.appendExact(pending.append(' ').append(attribute).append("=\""), value);
    pending.append('"');
    return this;
  }

  /** Ends the element that was started last, with this text as its content. */
  void endWith(String text) {
    pending.append('>');
    escape(text);
    pending.append("</").append(open.pop()).append('>');
    inTag = false;
  }

  /** Ends the innermost open element, and with the root the file. */
  void end() throws IOException {
    String element = open.pop();
    if (inTag) {
      pending.append(" />");
    } else {
      indent().append("</").append(element).append('>');
    }
    inTag = false;
    if (pending.length() >= CHUNK || open.isEmpty()) {
      pending.append(open.isEmpty() ? "\n" : "");
      out.write(pending.toString().getBytes(StandardCharsets.UTF_8));
      pending.setLength(0);
    }
  }

  private StringBuilder indent() {
    pending.append('\n');
    for (int level = 0; level < open.size(); level++) {
      pending.append("  ");
    }
    return pending;
  }

  private void escape(String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> pending.append("&amp;");
        case '<' -> pending.append("&lt;");
        case '>' -> pending.append("&gt;");
        case '"' -> pending.append("&quot;");
        case '\t', '\n', '\r' -> pending.append("&#").append(c).append(';');
        default -> pending.appendCodePoint(isAllowed(c) ? c : REPLACEMENT);
      }
    }
  }

  private static boolean isAllowed(int c) {
    return c >= ' ' && c < 0xD800 || c >= 0xE000 && c <= REPLACEMENT || c > 0xFFFF;
  }
}
