package medusa.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.table.PlainTable;
import medusa.io.text.Decimals;
import medusa.results.Table.Rows;
import medusa.tracks.MovieTime;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;
import medusa.work.files.FilesRead;
import medusa.work.files.ScratchFiles;

/** A {@code summary.csv} as it is read back: by name, whatever else another version has added. */
@Internal
public record Summary(Map<String, String> values) {
  public static final String NAME = "summary";
  public static final String FILE = NAME + ".csv";

  // The names of rows.
  public static final String COMMAND = "command";
  public static final String SPECIMEN = "specimen";

  public static final String WARNINGS = "warnings";
  public static final String SCALED_DOWN = "scaled_down";

  /** The vectors along which space repeats, with three numbers each. Absent in open space. */
  public static final String LATTICE = "lattice";

  public static final String LATTICE_ORIGIN = "lattice_origin";
  public static final String TIME_UNIT = "time_unit";
  public static final String FRAME_INTERVAL = "frame_interval";
  private static final String TIME_ORIGIN = "time_origin";

  public static final String FORMAT = "format";

  /**
   * The highest format that this version reads. It rises only if an earlier release would misread a
   * folder, and not if a row or column is added.
   */
  public static final int CURRENT_FORMAT = 3;

  /** What a folder states unless it needs more, so that the first release opens it too. */
  public static final int FIRST_FORMAT = 1;

  /** The row that lists the run's other files, between spaces. */
  public static final String FILES = "files";

  private static final List<String> COLUMNS = List.of("name", "value");
  private static final int MOST_ROWS = 1_000_000;

  /** What cannot lead out of the folder. */
  private static final Pattern OWN_PATH =
      Pattern.compile("([\\w-]+/)?[^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]*");

  /** The parameters, the format, and then the other rows. */
  public static Table table(Map<String, String> parameters, Consumer<Rows> others) {
    return table(parameters, FIRST_FORMAT, others);
  }

  public static Table table(Map<String, String> parameters, int format, Consumer<Rows> others) {
    return new Table(
        NAME,
        COLUMNS,
        rows -> {
          parameters.forEach((name, value) -> rows.text(name).text(value).endRow());
          rows.text(FORMAT).count(format).endRow();
          others.accept(rows);
        });
  }

  /** The same rows again, with the results' numbers as numbers. */
  public Table table() {
    return new Table(
        NAME,
        COLUMNS,
        rows -> {
          boolean results = false;
          for (Map.Entry<String, String> row : values.entrySet()) {
            results |= row.getKey().equals(FORMAT);
            double number = Decimals.parse(row.getValue());
            rows.text(row.getKey());
            boolean isNumber = results && !Double.isNaN(number) && !row.getKey().endsWith("_type");
            (isNumber ? rows.number(number) : rows.text(row.getValue())).endRow();
          }
        });
  }

  /** The row that tells how many rows a table has. */
  public static String rowsOf(String table) {
    return table + "_rows";
  }

  /** The rows that {@link #time} reads. Their values are empty if the time is unknown. */
  public static Map<String, String> described(MovieTime time) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(TIME_UNIT, time.unit());
    rows.put(FRAME_INTERVAL, time.isKnown() ? Words.exact(time.interval()) : "");
    rows.put(TIME_ORIGIN, time.isKnown() ? Words.exact(time.origin()) : "");
    return rows;
  }

  /** Unknown also for a summary that is older than these rows. */
  public MovieTime time() {
    double origin = Decimals.parse(text(TIME_ORIGIN));
    return MovieTime.of(Decimals.parse(text(FRAME_INTERVAL)), text(TIME_UNIT))
        .withOrigin(Double.isFinite(origin) ? origin : 0);
  }

  /** The specimen's name, or else the input's without its folders. */
  public String title() {
    return has(SPECIMEN) ? text(SPECIMEN) : lastName(text("input"));
  }

  /** Of a path that any system wrote. */
  public static String lastName(String path) {
    return path.replaceFirst("(?s).*[/\\\\](?=.)", "");
  }

  /** Refuses a file that is not Medusa's summary. */
  public static Summary read(Path folder) {
    return readFile(folder.resolve(FILE));
  }

  private static Summary readFile(Path file) {
    ReadLog log = new ReadLog(file.toString(), "line");
    return PlainTable.read(file, keys -> keys.containsAll(COLUMNS) ? 2 : 0, log, Summary::parse)
        .filter(summary -> summary.has("version"))
        .orElseThrow(() -> log.error("this is no summary of Medusa's. Analyze the movie again."));
  }

  /** Empty if the folder has none that can be read. It does not count as the run's input. */
  public static Summary find(Path folder) {
    return peek(folder.resolve(FILE)).orElse(new Summary(Map.of()));
  }

  private static Optional<Summary> peek(Path file) {
    try {
      return Files.isRegularFile(file)
          ? Optional.of(FilesRead.peek(() -> readFile(file)))
          : Optional.empty();
    } catch (BadInputException notOurs) {
      return Optional.empty();
    }
  }

  /** A user's own table of names and values may well have a version too. */
  boolean isMedusas() {
    return has("version") && Stream.of(FORMAT, FILES, "voxel", COMMAND).anyMatch(this::has);
  }

  /**
   * By file, those that are not in place, since their run is moving its files or was killed while
   * it did. Some of the files that they list may be there.
   */
  public static Map<Path, Summary> drafts(Path folder) {
    Map<Path, Summary> drafts = new LinkedHashMap<>();
    for (Path file : ScratchFiles.unfinishedIn(folder)) {
      ofDraft(file).ifPresent(summary -> drafts.put(file, summary));
    }
    return drafts;
  }

  /** Empty for a backup, and for the draft of another file. */
  static Optional<Summary> ofDraft(Path scratch) {
    boolean drafted =
        scratch.toString().endsWith(".new")
            && MedusaMarks.begins(scratch, String.join(",", COLUMNS) + "\n");
    return drafted ? peek(scratch) : Optional.empty();
  }

  private static Summary parse(PlainTable table) {
    int name = table.keys().indexOf("name");
    int value = table.keys().indexOf("value");
    Map<String, String> values = new LinkedHashMap<>();
    while (values.size() < MOST_ROWS && table.next()) {
      values.putIfAbsent(table.text(name), table.text(value));
    }
    return new Summary(values);
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** The empty string if there is no such row. */
  public String text(String name) {
    return values.getOrDefault(name, "");
  }

  /** Whether a later version of Medusa wrote it, in a way that this one would misread. */
  public boolean isOfLaterFormat() {
    return has(FORMAT) && !(Decimals.parse(text(FORMAT)) <= CURRENT_FORMAT);
  }

  /** Those that the run wrote beside the summary. */
  public List<String> files() {
    if (has(FILES)) {
      return Stream.of(text(FILES).split(" ")).filter(OWN_PATH.asMatchPredicate()).toList();
    }
    // Summaries without a format list no files, but their rows tell which there were.
    List<String> tables = new ArrayList<>();
    if (has("medusa_cells")) {
      tables.addAll(List.of("tracks", "barcode", "timeline"));
    }
    Stream.of("snapshots", "centers", "specimens")
        .filter(name -> !text(name).isEmpty())
        .forEach(tables::add);
    return tables.stream().map(name -> name + ".csv").toList();
  }
}
