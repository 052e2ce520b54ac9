package medusa.results.saved;

import java.util.Arrays;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.results.Summary;
import medusa.space.Lattice;
import medusa.work.BadInputException;

/** Reads the space of saved results from their summary. */
final class SavedLattice {
  private SavedLattice() {}

  /** Open space, unless the summary tells of another. */
  static Lattice of(SavedFolder folder) {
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
