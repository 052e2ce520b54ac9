package medusa.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.text.FieldText;
import medusa.io.text.RowFields;

/** A table with one more column, which joins those that {@code --split Well,Site} names. */
final class JoinedColumns extends RewrittenRows {
  private final List<String> header;
  private final int[] parts;

  private JoinedColumns(RowSource rows, String name, int[] parts) {
    super(rows);
    this.parts = parts;
    header = Stream.concat(rows.header().stream(), Stream.of(name)).toList();
  }

  /** The rows as they are, unless the text is no column's name but a list of such names. */
  static RowSource of(RowSource rows, String split) {
    List<ColumnHeading> headings = ColumnHeading.all(rows.header());
    if (!split.contains(",") || !rows.isHeaded() || index(headings, split) >= 0) {
      return rows;
    }
    int[] parts =
        Stream.of(split.split(",")).mapToInt(part -> index(headings, part.strip())).toArray();
    return parts.length > 1 && IntStream.of(parts).allMatch(part -> part >= 0)
        ? new JoinedColumns(rows, split, parts)
        : rows;
  }

  private static int index(List<ColumnHeading> headings, String name) {
    return headings.stream()
        .filter(heading -> heading.isCalled(name))
        .min(Comparator.comparing(heading -> !heading.text().equals(name)))
        .map(ColumnHeading::index)
        .orElse(-1);
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public boolean next() {
    if (!given.next()) {
      return false;
    }
    RowFields row = given.fields();
    List<String> texts = new ArrayList<>(row.toList());
    int last = header.size() - 1;
    // A row that is cut off stays short, so that it is refused.
    while (texts.size() < last && given.isEnded()) {
      texts.add("");
    }
    if (texts.size() >= last) {
      texts.add(
          last,
          IntStream.of(parts)
              .mapToObj(part -> FieldText.read(row.text(part)))
              .collect(Collectors.joining("_")));
    }
    show(texts);
    return true;
  }
}
