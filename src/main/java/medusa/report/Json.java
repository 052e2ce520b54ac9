package medusa.report;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes data for a page's script. No string in it can end the element that holds it. */
final class Json {
  private Json() {}

  /** Takes maps, collections, strings, booleans and finite numbers. */
  static String of(Object value) {
    if (value instanceof Map<?, ?> map) {
      return new TreeMap<Object, Object>(map)
          .entrySet().stream()
              .map(entry -> of(entry.getKey()) + ":" + of(entry.getValue()))
              .collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Json::of).collect(Collectors.joining(",", "[", "]"));
    }
    return value instanceof String text ? quoted(text) : value.toString();
  }

  private static String quoted(String text) {
    if (PageText.isPlain(text)) {
      return '"' + text + '"';
    }
    StringBuilder out = new StringBuilder(text.length() + 2).append('"');
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int c = text.codePointAt(at);
      switch (c) {
        case '"', '\\', '<', '>', '&', '\t', '\n', 0x2028, 0x2029 ->
            out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
        default -> out.appendCodePoint(PageText.visible(c));
      }
    }
    return out.append('"').toString();
  }
}
