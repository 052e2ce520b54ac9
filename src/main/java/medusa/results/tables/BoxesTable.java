package medusa.results.tables;

import java.util.Arrays;
import java.util.stream.Collectors;
import medusa.io.particles.SavedBoxes;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.space.Lattice;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Words;

/** The table of a box that changes, with a row for each frame. */
@Internal
public final class BoxesTable {
  /** The row of the summary that counts the boxes. Only results in a changing box have it. */
  public static final String ROWS = Summary.rowsOf(SavedBoxes.NAME);

  /** A reader of an earlier format would take the first box for all frames. */
  static final int FORMAT = 3;

  private BoxesTable() {}

  public static Table of(Tracks tracks) {
    return new Table(
        SavedBoxes.NAME,
        SavedBoxes.COLUMNS,
        rows -> {
          for (int frame : tracks.frames()) {
            Lattice lattice = tracks.lattice(frame);
            rows.count(frame).text(text(lattice.edges())).text(text(lattice.origin())).endRow();
          }
        });
  }

  private static String text(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(Words::exact).collect(Collectors.joining(","));
  }
}
