package medusa.results.saved;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.NavigableMap;
import medusa.io.particles.SavedBoxes;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.results.Summary;
import medusa.results.tables.BoxesTable;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.work.BadInputException;

/** Reads the space of saved results from their summary and, if it changes, their boxes. */
final class SavedLattice {
  private SavedLattice() {}

  /** Open space, unless the summary tells of another. */
  static MovingLattice of(SavedFolder folder) {
    Lattice first = first(folder);
    if (!folder.summary().has(BoxesTable.ROWS)
        && SavedFolder.listedIn(folder.summary(), SavedBoxes.NAME + ".csv").isEmpty()) {
      return MovingLattice.fixed(first);
    }
    Path file = folder.required(SavedBoxes.NAME);
    NavigableMap<Integer, Lattice> boxes = SavedBoxes.read(file);
    folder.checkCount(file, BoxesTable.ROWS, boxes.size());
    if (!boxes.firstEntry().getValue().equals(first)) {
      throw SavedFolder.ofAnotherRun(file, folder.summaryFile(), "whose lattice is not its first");
    }
    try {
      return MovingLattice.of(boxes);
    } catch (BadInputException unfit) {
      throw SavedFolder.error(file, "its boxes are not those of one movie. " + SavedTable.RESTORE);
    }
  }

  private static Lattice first(SavedFolder folder) {
    Summary summary = folder.summary();
    if (!summary.has(Summary.LATTICE) && !summary.has(Summary.LATTICE_ORIGIN)) {
      return Lattice.NONE;
    }
    double[] edges = vectors(folder, Summary.LATTICE, 3, "3, 6 or 9");
    double[] origin = vectors(folder, Summary.LATTICE_ORIGIN, 1, "3");
    try {
      return Lattice.ofEdges(origin, edges);
    } catch (BadInputException flat) {
      throw misfit(folder, Summary.LATTICE, "whose edges span no box");
    }
  }

  private static double[] vectors(SavedFolder folder, String row, int most, String counts) {
    if (!folder.summary().has(row)) {
      throw error(folder, "the row " + row + " is missing.");
    }
    double[] numbers =
        Arrays.stream(folder.summary().text(row).split(",", -1))
            .mapToDouble(word -> Decimals.parse(word.strip()))
            .toArray();
    if (numbers.length % 3 != 0
        || numbers.length > 3 * most
        || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw misfit(folder, row, "but must be " + counts + " numbers between commas");
    }
    return numbers;
  }

  static BadInputException misfit(SavedFolder folder, String row, String fault) {
    String text = ReadLog.quote(folder.summary().text(row));
    return error(folder, "the row %s is %s, %s.".formatted(row, text, fault));
  }

  private static BadInputException error(SavedFolder folder, String cause) {
    return SavedFolder.error(folder.path().resolve(Summary.FILE), cause + " " + SavedTable.RESTORE);
  }
}
