package medusa.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import medusa.io.text.FieldText;
import medusa.io.text.RowFields;

/**
 * The sheet that Icy's Track Manager exports, as one table. Each track has a line "track #" with
 * its number, a header of its own, and its spots, which begin in the third column.
 */
final class IcyRows extends RewrittenRows {
  static final String TRACK = "track #";
  private static final int INDENT = 2;

  private final List<String> header;
  private final Set<String> numbersInGroup = new HashSet<>();
  private int group = 1;
  private String track;
  private boolean hasSpots;

  private IcyRows(RowSource rows, String firstNumber) {
    super(rows);
    header = new ArrayList<>(rows.header());
    header.set(0, TRACK);
    header.set(1, "group");
    beginTrack(firstNumber);
  }

  /** The rows as they are, unless Icy wrote them. */
  static RowSource unfold(TextRows rows) {
    List<String> title = rows.title();
    boolean icy =
        title.size() > 1
            && title.get(0).equalsIgnoreCase(TRACK)
            && rows.header().size() > INDENT
            && rows.header().subList(0, INDENT).stream().allMatch(String::isEmpty);
    return icy ? new IcyRows(rows, title.get(1)) : rows;
  }

  /** Each group of tracks is numbered from 0. */
  private void beginTrack(String field) {
    hasSpots = false;
    String number = FieldText.read(field);
    if (!numbersInGroup.add(number)) {
      group++;
      numbersInGroup.retainAll(Set.of(number));
    }
    track = group == 1 ? number : "g" + group + "t" + number;
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public boolean next() {
    while (given.next()) {
      RowFields row = given.fields();
      if (row.text(0).equalsIgnoreCase(TRACK)) {
        beginTrack(row.text(1));
      } else if (row.text(INDENT).equalsIgnoreCase(header.get(INDENT))) {
        // A header begins a track, even where the line with its number was changed.
        if (hasSpots) {
          beginTrack("row" + line());
        }
      } else if (!row.isEmptyFrom(INDENT)) {
        hasSpots = true;
        List<String> texts = new ArrayList<>(row.toList());
        // Anything in front, such as "Total", is for the table's reader to judge.
        if (texts.get(0).isEmpty()) {
          texts.set(0, track);
        }
        texts.set(1, Integer.toString(group));
        show(texts);
        return true;
      }
    }
    return false;
  }
}
