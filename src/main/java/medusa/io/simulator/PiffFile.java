package medusa.io.simulator;

import gnu.trove.list.array.TIntArrayList;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.text.RowFields;
import medusa.io.text.TextLines;
import medusa.work.Progress;

/**
 * Reads CompuCell3D's PIFF, in which each line fills a box of sites with a cell. As in its
 * PIFInitializer, a later box covers an earlier one, and a cell has the type of its first line.
 */
final class PiffFile {
  private static final Pattern CLUSTERS = Pattern.compile("Include\\h+Clusters\\h*");
  private static final Pattern BOX =
      Pattern.compile("\\h*(\\d+\\h+){1,2}[\\p{L}_][^\\h,;]*((?:\\h+\\d+){6})\\h*");
  private static final int LARGEST = 1_000_000;
  private static final int MOST_BOXES = 50_000_000;

  /** Boxes overlap, but a file that fills more sites than this is no lattice. */
  private static final double MOST_FILLED = 5e9;

  /** The numbers of a box: its owner's index or -1 for the medium, and the ends along each axis. */
  private static final int WIDTH = 7;

  private final TIntArrayList boxes = new TIntArrayList();
  private final List<SiteGrid.Owner> owners = new ArrayList<>();
  private final Map<Long, Integer> ownerOfId = new HashMap<>();
  private final int[] start = {LARGEST, LARGEST, LARGEST};
  private final int[] size = new int[3];
  private final ReadLog log;
  private double filled;

  private PiffFile(ReadLog log) {
    this.log = log;
  }

  /** A table without a header may have the same columns, but not ends that always ascend. */
  static boolean begins(String opening) {
    List<String> lines = opening.lines().filter(line -> !isComment(line)).limit(21).toList();
    if (lines.isEmpty() || CLUSTERS.matcher(lines.get(0)).matches()) {
      return !lines.isEmpty();
    }
    // The opening may end within a line.
    return lines.subList(0, Math.max(1, lines.size() - 1)).stream().allMatch(PiffFile::isBox);
  }

  private static boolean isComment(String line) {
    return line.isBlank() || line.stripLeading().startsWith("#");
  }

  private static boolean isBox(String line) {
    Matcher box = BOX.matcher(line);
    if (!box.matches()) {
      return false;
    }
    double[] ends =
        Stream.of(box.group(2).split("\\h+")).skip(1).mapToDouble(Double::parseDouble).toArray();
    return ends[0] <= ends[1] && ends[2] <= ends[3] && ends[4] <= ends[5];
  }

  static SiteGrid read(InputStream in, ReadLog log) {
    PiffFile file = new PiffFile(log);
    TextLines lines = new TextLines(in, 0, log, Progress.NONE);
    RowFields words = new RowFields();
    for (TextLines.Line line = lines.next(); line != null; line = lines.next()) {
      if (!isComment(line.text())
          && !(file.boxes.isEmpty() && CLUSTERS.matcher(line.text().strip()).matches())) {
        words.splitAtSpaces(line.text().replace('\t', ' ').strip());
        file.addBox(words, line.number());
      }
    }
    return file.paint();
  }

  private void addBox(RowFields words, int line) {
    int typeAt = words.size() - WIDTH;
    if (typeAt < 1
        || typeAt > 2
        || words.wholeNumber(0) < 0
        || words.wholeNumber(typeAt - 1) < 0
        || !Double.isNaN(words.number(typeAt))) {
      throw log.errorAt(
          line,
          "a line of a PIFF needs a cell's id, its type, and the first and last site along x, y"
              + " and z. Correct it, or save the file again if it is cut off.");
    }
    long id = words.wholeNumber(typeAt - 1);
    String type = words.text(typeAt);
    if (type.equalsIgnoreCase("Medium")) {
      boxes.add(-1);
    } else {
      if (ownerOfId.putIfAbsent(id, owners.size()) == null) {
        owners.add(new SiteGrid.Owner(id, words.wholeNumber(0), type));
      }
      boxes.add(ownerOfId.get(id));
    }
    double sites = 1;
    for (int axis = 0; axis < 3; axis++) {
      double low = words.number(typeAt + 1 + 2 * axis);
      double high = words.number(typeAt + 2 + 2 * axis);
      if (!(low >= 0 && low <= high && high < LARGEST) || low != (int) low || high != (int) high) {
        throw log.errorAt(
            line,
            "the first and last site along %s must be whole numbers from 0 to %,d, in this order."
                + " Correct them.",
            "xyz".charAt(axis),
            LARGEST - 1);
      }
      boxes.add((int) low);
      boxes.add((int) high);
      start[axis] = Math.min(start[axis], (int) low);
      size[axis] = Math.max(size[axis], (int) high + 1);
      sites *= high - low + 1;
    }
    filled += sites;
    if (filled > MOST_FILLED || boxes.size() > WIDTH * MOST_BOXES) {
      throw log.errorAt(
          line,
          "the boxes are past the limit of %,d lines or %,.0f sites. Crop the lattice.",
          MOST_BOXES,
          MOST_FILLED);
    }
  }

  private SiteGrid paint() {
    SiteGrid grid = new SiteGrid(size, start, log);
    owners.forEach(grid::add);
    for (int at = 0; at < boxes.size(); at += WIDTH) {
      int[] box = boxes.toArray(at, WIDTH);
      for (int z = box[5]; z <= box[6]; z++) {
        for (int y = box[3]; y <= box[4]; y++) {
          int row = size[0] * (y + size[1] * z);
          Arrays.fill(grid.labels(), row + box[1], row + box[2] + 1, box[0] + 1);
        }
      }
    }
    return grid;
  }
}
