package medusa.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import medusa.io.text.RowFields;

/**
 * A table that Mastodon exported, with a plain header. Mastodon names a feature in one row and its
 * parts, such as X, Y and Z, in the next. A tag set has a column of 0 and 1 for each tag, and
 * becomes one column of the tags' names.
 */
final class MastodonRows implements RowSource {
  private static final Pattern FEATURE =
      Pattern.compile(
          "(?i)Spot (position|frame|track ID|radius|N links|quick mean|ellipsoid.*|.*intensity).*"
              + "|(Link|Branch) .*|Track N spots|Detection quality|Label|ID|Unnamed.*|");

  /** The columns from the first up to the end become one. */
  private record Span(int first, int end, boolean tags) {}

  private final RowSource rows;
  private final List<String> parts;
  private final List<String> header = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private final RowFields fields = new RowFields();

  private MastodonRows(RowSource rows, List<String> features) {
    this.rows = rows;
    parts = new ArrayList<>(rows.next() ? rows.fields().toList() : List.of());
    while (parts.size() < features.size()) {
      parts.add("");
    }
    for (int first = 0; first < features.size(); ) {
      String feature = features.get(first);
      String part = parts.get(first);
      boolean tags = isTagSet(feature) && !part.isEmpty() && !part.equals(feature);
      int end = first + 1;
      while (tags && end < features.size() && features.get(end).equals(feature)) {
        end++;
      }
      header.add(tags || part.isEmpty() || part.equals(feature) ? feature : feature + " " + part);
      spans.add(new Span(first, end, tags));
      first = end;
    }
  }

  /** The rows as they are, unless Mastodon wrote them. */
  static RowSource unfold(RowSource rows) {
    // pandas numbers the names that repeat.
    List<String> features =
        rows.header().stream().map(name -> name.replaceFirst("\\.\\d{1,3}$", "")).toList();
    long repeats =
        features.stream().filter(name -> name.matches("(?i)Spot position|Link target IDs")).count();
    return repeats > 1 ? new MastodonRows(rows, features) : rows;
  }

  static boolean isTagSet(String name) {
    return !FEATURE.matcher(name).matches();
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public boolean next() {
    if (!rows.next()) {
      return false;
    }
    RowFields given = rows.fields();
    fields.clear();
    for (Span span : spans) {
      if (span.first < given.size()) {
        fields.add(span.tags ? tag(span, given) : given.text(span.first));
      }
    }
    for (int extra = spans.get(spans.size() - 1).end; extra < given.size(); extra++) {
      fields.add(given.text(extra));
    }
    return true;
  }

  private String tag(Span span, RowFields given) {
    for (int column = span.first; column < span.end; column++) {
      if (given.number(column) == 1) {
        return parts.get(column);
      }
    }
    return "";
  }

  @Override
  public RowFields fields() {
    return fields;
  }

  @Override
  public int line() {
    return rows.line();
  }

  @Override
  public boolean isEnded() {
    return rows.isEnded();
  }
}
