package medusa.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.io.text.FieldText;
import medusa.io.text.RowFields;
import medusa.work.Quantile;

/** Guesses from the first rows of a table without a header what its columns hold. */
final class HeaderlessColumns {
  /** Enough to see past the first plane of a lattice, or the first frame of a movie. */
  private static final int LONG_SAMPLE = 100_000;

  private static final int SHORT_SAMPLE = 100;

  /** A pattern in fewer rows may well be chance. */
  private static final int FEWEST_ROWS = 5;

  private static final List<ColumnRole> PARTICLE_ROLES =
      List.of(ColumnRole.X, ColumnRole.Y, ColumnRole.Z, ColumnRole.RADIUS);

  private final List<ColumnHeading> named;
  private final List<double[]> rows = new ArrayList<>();
  private final int[] words;

  HeaderlessColumns(List<ColumnHeading> headings, RowSource table) {
    named = headings.stream().filter(each -> !each.text().isEmpty()).toList();
    words = new int[headings.size()];
    sample(table, SHORT_SAMPLE);
    if (named.size() > 3 && named.size() < 7 && isWhole(named.get(0))) {
      sample(table, LONG_SAMPLE);
    }
  }

  private void sample(RowSource table, int size) {
    rows.clear();
    Arrays.fill(words, 0);
    table.peek(
        size,
        fields -> {
          double[] row = IntStream.range(0, words.length).mapToDouble(fields::number).toArray();
          if (DoubleStream.of(row).filter(Double::isFinite).count() > 1 && !isComment(fields)) {
            rows.add(row);
            for (int field = 0; field < row.length; field++) {
              words[field] += Double.isNaN(row[field]) && isWord(fields.text(field)) ? 1 : 0;
            }
          }
        });
  }

  private static boolean isComment(RowFields fields) {
    return fields.size() > 0 && fields.contains(0, '#');
  }

  private static boolean isWord(String field) {
    return !FieldText.read(field).isEmpty() && Character.isLetter(field.charAt(0));
  }

  private DoubleStream values(ColumnHeading column) {
    return rows.stream().mapToDouble(row -> row[column.index()]).filter(Double::isFinite);
  }

  private boolean isWhole(ColumnHeading column) {
    return !holdsWords(column) && values(column).allMatch(value -> value == Math.rint(value));
  }

  private boolean holdsWords(ColumnHeading column) {
    return 2 * words[column.index()] > rows.size();
  }

  private boolean varies(ColumnHeading column) {
    return values(column).distinct().limit(2).count() > 1;
  }

  /**
   * Whether the columns are napari's track, frame, (z), y and x, and not spheres at whole
   * coordinates.
   */
  boolean areNapariTracks(ColumnChoices choices) {
    if (named.size() != 4 && named.size() != 5
        || choices.names().containsKey(ColumnRole.RADIUS)
        || holdsWords(named.get(named.size() - 1)) && !choices.names().containsKey(ColumnRole.TRACK)
        || !isWhole(named.get(1))
        || !isWhole(named.get(0)) && !holdsWords(named.get(0))) {
      return false;
    }
    if (choices.names().containsKey(ColumnRole.TRACK)) {
      return true;
    }
    double[] steps = stepsAlongTracks();
    if (steps.length == 0 || steps[0] == 0) {
      return false;
    }
    return named.size() == 5
        || values(named.get(3)).anyMatch(radius -> radius < 0)
        || areUnlikeSpheres(steps);
  }

  /**
   * Rules out what else would pass for tracks: spheres on a grid in z = 0, of one size, or at
   * random voxels.
   */
  private boolean areUnlikeSpheres(double[] steps) {
    double usual = Quantile.upperMedian(steps);
    return values(named.get(2)).anyMatch(z -> z != 0)
        && varies(named.get(3))
        && 3 * steps.length >= rows.size()
        && (usual == 1 || usual == steps[0] && steps.length >= FEWEST_ROWS);
  }

  /**
   * The sorted steps in frame along the tracks, supposing that the first two columns are the track
   * and the frame.
   */
  private double[] stepsAlongTracks() {
    int track = named.get(0).index();
    int frame = named.get(1).index();
    List<double[]> sorted = new ArrayList<>(rows);
    sorted.sort(
        Comparator.<double[]>comparingDouble(row -> row[track])
            .thenComparingDouble(row -> row[frame]));
    return IntStream.range(1, sorted.size())
        .filter(i -> sorted.get(i)[track] == sorted.get(i - 1)[track])
        .mapToDouble(i -> sorted.get(i)[frame] - sorted.get(i - 1)[frame])
        .sorted()
        .toArray();
  }

  /**
   * Gives the columns that the user left open to an id, a type, x, y, z and the radius. Gives none
   * if that leaves a doubt.
   */
  void assign(Map<ColumnRole, ColumnHeading> roles) {
    List<ColumnHeading> free = new ArrayList<>(named);
    free.removeIf(roles::containsValue);
    List<ColumnHeading> worded = free.stream().filter(this::holdsWords).toList();
    free.removeAll(worded);
    List<ColumnRole> open = new ArrayList<>(PARTICLE_ROLES);
    open.removeIf(roles::containsKey);
    long denied = PARTICLE_ROLES.stream().filter(role -> isDenied(role, roles)).count();
    if (beginsWithFrameAndId(free)) {
      return;
    }
    if (beginsWithWholeNumbers(free)) {
      if (values(free.get(0)).distinct().count() < rows.size()
          || roles.get(ColumnRole.SPOT) != null) {
        return; // They repeat, as frames or types do.
      }
      open.add(0, ColumnRole.SPOT);
    }
    if (worded.size() > 1 || free.size() > open.size() + denied) {
      return;
    }
    for (int i = 0; i < Math.min(free.size(), open.size()); i++) {
      roles.putIfAbsent(open.get(i), free.get(i));
    }
    if (!worded.isEmpty() && !roles.containsKey(ColumnRole.TYPE)) {
      roles.put(ColumnRole.TYPE, worded.get(0));
    }
  }

  private static boolean isDenied(ColumnRole role, Map<ColumnRole, ColumnHeading> roles) {
    return roles.containsKey(role) && roles.get(role) == null;
  }

  /**
   * Whether two columns of whole numbers precede coordinates. Spheres of one size with whole x and
   * y are taken for a lattice instead.
   */
  private boolean beginsWithFrameAndId(List<ColumnHeading> free) {
    return free.size() > 3
        && free.subList(0, 2).stream().allMatch(column -> isWhole(column) && varies(column))
        && 4 * values(free.get(2)).filter(z -> z != Math.rint(z)).count() > 3L * rows.size()
        && (rows.size() < FEWEST_ROWS || varies(free.get(3)));
  }

  /** Whether whole numbers stand before three coordinates, and are no plane of a lattice. */
  private boolean beginsWithWholeNumbers(List<ColumnHeading> free) {
    return free.size() > 3
        && rows.size() >= FEWEST_ROWS
        && isWhole(free.get(0))
        && free.subList(1, 4).stream().noneMatch(this::isWhole)
        && free.subList(1, 3).stream()
            .allMatch(column -> 2 * values(column).distinct().count() > rows.size());
  }
}
