package medusa.io.table;

import static medusa.work.Words.count;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import medusa.io.reading.ReadLog;
import medusa.io.text.RowFields;

/**
 * The cells among the objects that QuPath has measured. Annotations count only in a table without
 * detections, where they may be cells that were drawn by hand.
 */
final class QupathRows extends RewrittenRows {
  /** So many annotations before the first detection are cells, and not regions. */
  private static final int MOST_HELD = 20_000;

  /**
   * QuPath 0.5 has a column for the kind. Before, it is the name of an object that has no other.
   */
  private static final Pattern REGION =
      Pattern.compile("Annotation|TMA core|Tile|Path(Annotation|Tile)Object|TMACoreObject");

  private static final Pattern ROOT = Pattern.compile("Root object|PathRootObject|Image");

  private record Held(List<String> texts, int line) {}

  private final ReadLog log;
  private final List<ColumnHeading> headings;
  private final int kind;
  private final int name;
  private final int x;
  private final int classification;
  private final int detections;
  private final int ownArea;
  private final int nucleusArea;
  private final Deque<Held> held = new ArrayDeque<>();
  private Held current;
  private boolean takesRegions;
  private boolean hasCells;
  private int leftOut;

  private QupathRows(RowSource rows, ReadLog log) {
    super(rows);
    this.log = log;
    headings = ColumnHeading.all(rows.header());
    kind = index("objecttype");
    name = index("name");
    x = index("centroidxm?");
    classification = index("class(ification)?");
    detections = index("numdetections");
    ownArea = index("area(u?m|px)2");
    nucleusArea = index("nucleusarea.*");
  }

  /** The rows as they are, unless QuPath wrote them. */
  static RowSource cellsOf(RowSource rows, ReadLog log) {
    return TableDialect.of(ColumnHeading.all(rows.header())) == TableDialect.QUPATH
        ? new QupathRows(rows, log)
        : rows;
  }

  /** A column that is missing lies past every row's end, and so is empty. */
  private int index(String keys) {
    return headings.stream()
        .filter(heading -> heading.key().matches(keys))
        .mapToInt(ColumnHeading::index)
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }

  @Override
  public boolean next() {
    current = null;
    while (!(takesRegions && !held.isEmpty()) && given.next()) {
      RowFields row = given.fields();
      if (isNeverACell(row)) {
        leftOut++;
      } else if (takesRegions || !isRegion(row)) {
        hasCells = true;
        leftOut += held.size();
        held.clear();
        return true;
      } else if (hasCells) {
        leftOut++;
      } else {
        held.add(new Held(row.toList(), given.line()));
        if (held.size() == MOST_HELD) {
          takeRegions();
        }
      }
    }
    if (!takesRegions && !held.isEmpty()) {
      takeRegions();
    }
    current = held.poll();
    if (current != null) {
      show(current.texts);
    } else if (leftOut > 0) {
      log.note(
          "Left out %s of annotations and other objects that are no cells.", count(leftOut, "row"));
    }
    return current != null;
  }

  private void takeRegions() {
    takesRegions = true;
    log.warn(
        "The rows are annotations, tiles or cores, and each was read as a cell. If they are"
            + " regions, export the detections or cells from QuPath instead.");
  }

  private String kindOf(RowFields row) {
    return row.text(kind < headings.size() ? kind : name);
  }

  private boolean isNeverACell(RowFields row) {
    return Double.isNaN(row.number(x)) && ROOT.matcher(kindOf(row)).matches()
        || row.text(classification).startsWith("Subcellular ");
  }

  private boolean isRegion(RowFields row) {
    if (REGION.matcher(kindOf(row)).matches()) {
      return true;
    }
    boolean lacksNucleus = nucleusArea < headings.size() && Double.isNaN(row.number(nucleusArea));
    return kind >= headings.size()
        && (Double.isNaN(row.number(nucleusArea)) && row.number(detections) > 0
            || lacksNucleus && row.number(ownArea) > 0);
  }

  @Override
  public RowFields fields() {
    return current == null ? given.fields() : super.fields();
  }

  @Override
  public int line() {
    return current == null ? given.line() : current.line;
  }

  @Override
  public boolean isEnded() {
    return current != null || given.isEnded();
  }
}
