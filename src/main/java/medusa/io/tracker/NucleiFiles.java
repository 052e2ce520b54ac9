package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Pattern;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.SizeKind;
import medusa.io.table.AceTreeNames;
import medusa.io.text.Decimals;
import medusa.work.Progress;

/**
 * Reads the nuclei files of StarryNite and AceTree, one for each frame. As in AceTree's NucleiMgr,
 * the links are those to the predecessors, and the stated successors are not used.
 */
final class NucleiFiles {
  static final Pattern NAME = Pattern.compile("(?i)t(\\d{1,9})-nuclei(\\.txt)?");

  /**
   * The indices of the fields in a line.
   *
   * @param valid no index, but the least status of a nucleus that is not deleted
   */
  private record FieldIndices(
      int status, int valid, int predecessor, int x, int diameter, int name, int forcedName) {}

  private static final FieldIndices COMMAS = new FieldIndices(1, 1, 2, 5, 8, 9, 14);
  private static final FieldIndices FIXED = new FieldIndices(7, 0, 12, 1, 5, 4, 4);
  private static final int[] FIXED_WIDTHS = {6, 5, 5, 6, 14, 4, 8, 4, 5, 6, 5, 6, 5, 5, 5};
  private static final int DELETED = -1;

  private final LineageBuilder spots;
  private final String typeSource;
  private final Map<String, String> founders = new HashMap<>();

  /** The spot of each index in the frame before, and in the current one. */
  private Map<Long, Integer> before = Map.of();

  private Map<Long, Integer> current = Map.of();
  private int deleted;
  private int orphans;
  private String firstOrphan;

  private NucleiFiles(ReadOptions options, ReadLog log, Progress progress) {
    spots = new LineageBuilder(options, log, progress);
    spots.describeSizes(SizeKind.DIAMETER, true, "the nuclei's");
    List<String> sources = List.of("founder", "name");
    options.names().setFeatures(sources);
    typeSource = TypeOption.of(options).among(sources, "founder", log);
  }

  /** The resolution is null where no configuration states it. */
  static Imported read(
      ProjectFiles files,
      List<String> names,
      AceTreeResolution resolution,
      ReadOptions options,
      ReadLog log,
      Progress progress)
      throws IOException {
    SortedMap<Integer, String> frames = NumberedFiles.of(names, NAME, log);
    log.note("Read %s of StarryNite or AceTree.", count(frames.size(), "nuclei file"));
    NumberedFiles.warnOfMissing(frames, "nuclei file", log);
    files.checkSize(names);
    NucleiFiles nuclei = new NucleiFiles(options, log, progress);
    int done = 0;
    for (var file : frames.entrySet()) {
      progress.checkCanceled();
      progress.report("Reading", (double) done++ / frames.size());
      nuclei.before = frames.containsKey(file.getKey() - 1) ? nuclei.current : Map.of();
      nuclei.current = new HashMap<>();
      try (InputStream in = files.open(file.getValue())) {
        WordLines lines = new WordLines(in, 0, files.logOf(file.getValue()), Progress.NONE);
        while (lines.next()) {
          nuclei.readNucleus(lines, file.getKey(), done == 1);
        }
      }
    }
    nuclei.describe(log);
    CoordinateScale scale =
        resolution == null || options.voxel() != null
            ? CoordinateScale.ofGrid(nuclei.spots.isFlat(), options, log)
            : resolution.scale(log);
    return nuclei.spots.finish(scale, options);
  }

  private void readNucleus(WordLines lines, int frame, boolean firstFrame) {
    boolean commas = lines.text().contains(",");
    FieldIndices layout = commas ? COMMAS : FIXED;
    lines.splitInto(commas ? Arrays.asList(lines.text().split(",", -1)) : columns(lines.text()));
    if (lines.wordCount() <= Math.max(layout.name, layout.predecessor)) {
      throw lines.error("the line is cut off, or is no nucleus. Save it again from AceTree.");
    }
    long index = lines.id(0, "the index");
    int spot = DELETED;
    if (lines.id(layout.status, "the status") < layout.valid) {
      spots.checkLinkCount(++deleted);
    } else {
      spot =
          spots.add(
              spots.size(),
              frame,
              lines.number(layout.x, "x"),
              lines.number(layout.x + 1, "y"),
              lines.number(layout.x + 2, "z"));
      spots.addSize(Decimals.parse(lines.word(layout.diameter)));
      String forced = lines.word(layout.forcedName);
      String name = forced == null || forced.isEmpty() ? lines.word(layout.name) : forced;
      boolean named = !name.isEmpty() && !name.equals("nill");
      spots.setName(spot, named ? name : "t" + frame + "n" + index);
      spots.setType(spot, named ? type(name) : "");
      if (!firstFrame && !lines.word(layout.predecessor).equals("nill")) {
        link(lines.id(layout.predecessor, "the predecessor"), spot);
      }
    }
    if (current.put(index, spot) != null) {
      throw lines.error("a second nucleus has the index %d. Save it again from AceTree.", index);
    }
  }

  private static List<String> columns(String line) {
    List<String> columns = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < FIXED_WIDTHS.length && start + FIXED_WIDTHS[i] <= line.length(); i++) {
      columns.add(line.substring(start, start + FIXED_WIDTHS[i]));
      start += FIXED_WIDTHS[i];
    }
    return columns;
  }

  private String type(String name) {
    return switch (typeSource) {
      case "founder" -> founders.computeIfAbsent(name, AceTreeNames::founder);
      case "name" -> name;
      default -> "";
    };
  }

  private void link(long predecessor, int spot) {
    int earlier = before.getOrDefault(predecessor, DELETED);
    if (earlier != DELETED) {
      spots.link(earlier, spot);
    } else if (predecessor > 0 && orphans++ == 0) {
      firstOrphan = quote(spots.name(spot)) + " in frame " + spots.frame(spot);
    }
  }

  private void describe(ReadLog log) {
    if (deleted > 0) {
      log.note("Left out %s that the files mark as deleted.", count(deleted, "row"));
    }
    if (orphans > 0) {
      log.warn(
          "The predecessor of %s, such as %s, is deleted or missing. A lineage starts at each.",
          count(orphans, "spot"), firstOrphan);
    }
    if (typeSource.equals("founder")) {
      boolean any = founders.values().stream().anyMatch(founder -> !founder.isEmpty());
      log.note(
          any
              ? "The type is the founder cell, which the cell names tell."
              : "There are no cell types, as no cell has a name of the C. elegans lineage.");
    }
  }
}
