package medusa.results.saved;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.analysis.sorting.SortingResult;
import medusa.persistence.Bar;
import medusa.persistence.Ends;
import medusa.tracks.Tracks;

/** Reads the types and bars of a table's rows, and refuses those that a movie cannot have. */
final class BarParser {
  static final Comparator<Bar> ORDER =
      Comparator.comparingInt(Bar::dimension).thenComparingDouble(Bar::birth);

  private static final Map<String, Ends> ENDS =
      Stream.of(Ends.values()).collect(Collectors.toMap(Ends::label, ends -> ends));

  private final Map<String, Integer> ranks = new LinkedHashMap<>();
  private final int[] frames;

  /** Only cells that fill a box, which repeats in all of space, have a bar of dimension 3. */
  private final boolean fillable;

  BarParser(Tracks tracks) {
    frames = tracks.frames();
    fillable = tracks.lattice().rank() == 3;
    ranks.put(SortingResult.ALL, 0);
    tracks.types().forEach(type -> ranks.put(type, ranks.size()));
  }

  /** All cells, and then each type. */
  Set<String> types() {
    return ranks.keySet();
  }

  /** The place of a type among {@link #types}. */
  int rank(String type) {
    return ranks.get(type);
  }

  String type(SavedTable row) {
    return row.oneOf("type", types(), "type of tracks.csv");
  }

  Bar bar(SavedTable row) {
    int dimension = row.whole("dimension");
    if (dimension < 0 || dimension > (fillable ? 3 : 2)) {
      throw row.misfit("dimension", fillable ? "not 0, 1, 2 or 3" : "not 0, 1 or 2");
    }
    double birth = time(row, "birth");
    Ends ends = ENDS.get(row.oneOf("ends", ENDS.keySet(), "pair of ends, such as closed-open"));
    return new Bar(dimension, birth, time(row, "death", birth), ends);
  }

  double time(SavedTable row, String column) {
    return time(row, column, frames[0]);
  }

  private double time(SavedTable row, String column, double earliest) {
    double time = row.number(column);
    if (time < earliest || time > frames[frames.length - 1]) {
      throw row.misfit(column, "outside of the movie, or before the birth");
    }
    return time;
  }
}
