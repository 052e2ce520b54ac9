package medusa.results.saved;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.table.PlainTable;
import medusa.io.text.Decimals;
import medusa.io.text.FieldText;
import medusa.results.Summary;
import medusa.results.tables.CorrectionTables;
import medusa.tracking.correction.Correction;
import medusa.tracking.correction.Correction.Kind;
import medusa.tracking.correction.Correction.Place;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** Reads a table of corrections, which Medusa, a macro or a person has written. */
@Internal
public final class CorrectionFile {
  private static final String KIND = "correction";
  private static final String OTHER = "to_";

  private final PlainTable table;

  private CorrectionFile(PlainTable table) {
    this.table = table;
  }

  /** Columns that no row needs may be missing, and others are passed over. */
  public static List<Correction> read(Path file) {
    ReadLog log = new ReadLog(file.toString(), "line");
    if (Files.isDirectory(file)) {
      throw log.error(
          "this is a folder. Give the table of corrections, such as its corrections.csv.");
    }
    return PlainTable.read(
            file,
            keys -> keys.contains(KIND) && keys.contains("frame") ? 2 : 0,
            log,
            table -> new CorrectionFile(table).rows())
        .orElseThrow(
            () ->
                log.error(
                    "this is no table of corrections, since no line names the columns correction"
                        + " and frame."));
  }

  /** Where a folder of results has its corrections, or would have them. */
  public static Path in(Path folder) {
    String name = CorrectionTables.CORRECTIONS;
    return folder.resolve(
        SavedFolder.listedIn(Summary.find(folder), name + ".csv").orElse(name + ".csv"));
  }

  private List<Correction> rows() {
    List<Correction> corrections = new ArrayList<>();
    while (table.next()) {
      try {
        corrections.add(row());
      } catch (BadInputException fault) {
        throw table.log().errorAt(table.line(), "%s", fault.getMessage());
      }
    }
    return List.copyOf(corrections);
  }

  private Correction row() {
    String word = text(KIND).replace('_', ' ');
    Kind kind =
        Stream.of(Kind.values())
            .filter(each -> each.word().equalsIgnoreCase(word))
            .findAny()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "There is no correction %s. Take one of %s."
                            .formatted(
                                ReadLog.quote(word),
                                Stream.of(Kind.values())
                                    .map(Kind::word)
                                    .collect(Collectors.joining(", ")))));
    Place spot = place("", frame("frame"));
    boolean hasOther = !(text(OTHER + "track") + text(OTHER + "x")).isEmpty();
    Place other =
        hasOther ? place(OTHER, kind == Kind.MOVE ? spot.frame() : frame(OTHER + "frame")) : null;
    if ((kind == Kind.RETYPE || kind == Kind.RETYPE_FROM) && !table.keys().contains("type")) {
      throw new BadInputException("To retype, the table needs the column type.");
    }
    return new Correction(kind, spot, other, FieldText.read(text("type")));
  }

  private Place place(String prefix, int frame) {
    return new Place(
        frame,
        number(prefix + "x"),
        number(prefix + "y"),
        number(prefix + "z"),
        FieldText.read(text(prefix + "track")));
  }

  private String text(String column) {
    return table.text(table.keys().indexOf(PlainTable.key(column))).strip();
  }

  /** NaN for an empty field. */
  private double number(String column) {
    double value = Decimals.parse(text(column));
    if (!text(column).isEmpty() && !Double.isFinite(value)) {
      throw new BadInputException(
          "%s in the column %s is no number.".formatted(ReadLog.quote(text(column)), column));
    }
    return value;
  }

  private int frame(String column) {
    double value = number(column);
    if (value != (int) value) {
      throw new BadInputException("The column %s needs a frame's number.".formatted(column));
    }
    return (int) value;
  }
}
