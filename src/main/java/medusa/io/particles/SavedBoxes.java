package medusa.io.particles;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.table.PlainTable;
import medusa.io.text.Decimals;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.tracks.StatedBox;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.files.FileErrors;

/**
 * Reads {@code boxes.csv}, in which results keep a box that changes. All numbers of a box stand in
 * one field, so that no spreadsheet rounds them.
 */
@Internal
public final class SavedBoxes {
  public static final String NAME = "boxes";
  public static final List<String> COLUMNS = List.of("frame", "lattice", "lattice_origin");

  private static final List<String> KEYS = COLUMNS.stream().map(PlainTable::key).toList();
  private static final String RESTORE = "Restore the file, or analyze the movie again.";

  private SavedBoxes() {}

  public static boolean areIn(Path file) {
    try {
      return InputFiles.signature(file, 200).replace("\0", "").contains(COLUMNS.get(2));
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  /** By frame, and at least one. */
  public static NavigableMap<Integer, Lattice> read(Path file) {
    ReadLog log = new ReadLog(file.toString(), "line");
    return PlainTable.read(
            file, keys -> keys.containsAll(KEYS) ? KEYS.size() : 0, log, SavedBoxes::rows)
        .filter(boxes -> !boxes.isEmpty())
        .orElseThrow(() -> log.error("it lists no box. %s", RESTORE));
  }

  private static NavigableMap<Integer, Lattice> rows(PlainTable table) {
    NavigableMap<Integer, Lattice> boxes = new TreeMap<>();
    while (table.next()) {
      double[] frame = numbers(table, 0);
      double[] edges = numbers(table, 1);
      double[] origin = numbers(table, 2);
      if (table.isCutOff()
          || frame.length != 1
          || frame[0] != (int) frame[0]
          || !List.of(3, 6, 9).contains(edges.length)
          || origin.length != 3) {
        throw damaged(table, "the row is cut off, or is no frame with its edges and its corner");
      }
      Lattice lattice;
      try {
        lattice = Lattice.ofEdges(origin, edges);
      } catch (BadInputException flat) {
        throw damaged(table, "the edges span no box");
      }
      if (boxes.put((int) frame[0], lattice) != null) {
        throw damaged(table, "the frame has a box already");
      }
    }
    return boxes;
  }

  /** None if one of them is no finite number. */
  private static double[] numbers(PlainTable table, int column) {
    double[] numbers =
        Arrays.stream(table.text(table.keys().indexOf(KEYS.get(column))).split(",", -1))
            .mapToDouble(word -> Decimals.parse(word.strip()))
            .toArray();
    return Arrays.stream(numbers).allMatch(Double::isFinite) ? numbers : new double[0];
  }

  private static BadInputException damaged(PlainTable table, String cause) {
    return table.log().errorAt(table.line(), "%s. %s", cause, RESTORE);
  }

  /** As a particle file would state them. */
  public static Map<Integer, StatedBox> asStated(Map<Integer, Lattice> lattices) {
    Map<Integer, StatedBox> boxes = new HashMap<>();
    lattices.forEach((frame, lattice) -> boxes.put(frame, stated(lattice)));
    return boxes;
  }

  /** The axes along which the edges reach least get an open edge. */
  private static StatedBox stated(Lattice lattice) {
    List<Integer> open =
        IntStream.range(0, 3)
            .boxed()
            .sorted(Comparator.comparingDouble(axis -> reachAlong(lattice, axis)))
            .limit(3 - lattice.rank())
            .toList();
    List<Vector3> edges = new ArrayList<>();
    for (int axis = 0, edge = 0; axis < 3; axis++) {
      edges.add(
          open.contains(axis) ? Vector3.ZERO.with(axis, 1) : Vector3.of(lattice.edges(), edge++));
    }
    return new StatedBox(
        Vector3.of(lattice.origin(), 0),
        edges,
        IntStream.range(0, 3).mapToObj(axis -> !open.contains(axis)).toList());
  }

  private static double reachAlong(Lattice lattice, int axis) {
    return IntStream.range(0, lattice.rank())
        .mapToDouble(edge -> Math.abs(lattice.edge(edge)[axis]))
        .sum();
  }
}
