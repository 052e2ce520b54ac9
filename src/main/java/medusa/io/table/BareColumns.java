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

/** Tells from the first rows of a table without a header what its columns hold. */
final class BareColumns {
  /** Enough to see past the first plane of a lattice, or the first frame of a movie. */
  private static final int LONG_SAMPLE = 100_000;

  private static final int SHORT_SAMPLE = 100;

  /** A pattern in fewer rows may well be chance. */
  private static final int TELLING = 5;

  private static final List<ColumnRole> OF_PARTICLES =
      List.of(ColumnRole.X, ColumnRole.Y, ColumnRole.Z, ColumnRole.RADIUS);

  private final List<ColumnHeading> named;
  private final List<double[]> rows = new ArrayList<>();
  private final int[] words;

  BareColumns(List<ColumnHeading> headings, RowSource table) {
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
        cells -> {
          double[] row = IntStream.range(0, words.length).mapToDouble(cells::number).toArray();
          if (DoubleStream.of(row).filter(Double::isFinite).count() > 1 && !isComment(cells)) {
            rows.add(row);
            for (int cell = 0; cell < row.length; cell++) {
              words[cell] += Double.isNaN(row[cell]) && isWord(cells.text(cell)) ? 1 : 0;
            }
          }
        });
  }

  private static boolean isComment(RowFields cells) {
    return cells.size() > 0 && cells.contains(0, '#');
  }

  private static boolean isWord(String cell) {
    return !FieldText.read(cell).isEmpty() && Character.isLetter(cell.charAt(0));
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

  /** Whether they are track, frame, (z), y and x, and not spheres at whole coordinates. */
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
        || areNoSpheres(steps);
  }

  /** Spheres on a grid in z = 0, of one size or at random voxels would pass for tracks. */
  private boolean areNoSpheres(double[] steps) {
    double usual = steps[steps.length / 2];
    return values(named.get(2)).anyMatch(z -> z != 0)
        && varies(named.get(3))
        && 3 * steps.length >= rows.size()
        && (usual == 1 || usual == steps[0] && steps.length >= TELLING);
  }

  /** In ascending order, if the first two columns are the track and the frame. */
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
    List<ColumnRole> open = new ArrayList<>(OF_PARTICLES);
    open.removeIf(roles::containsKey);
    long denied = OF_PARTICLES.stream().filter(role -> isDenied(role, roles)).count();
    if (beginsWithTwoCounts(free)) {
      return;
    }
    if (beginsWithWholeNumbers(free)) {
      if (values(free.get(0)).distinct().count() < rows.size()
          || roles.get(ColumnRole.SPOT) != null) {
        return; // Frames or types.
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

  /** As frames and ids do. Spheres of one size with whole x and y are a lattice. */
  private boolean beginsWithTwoCounts(List<ColumnHeading> free) {
    return free.size() > 3
        && free.subList(0, 2).stream().allMatch(column -> isWhole(column) && varies(column))
        && 4 * values(free.get(2)).filter(z -> z != Math.rint(z)).count() > 3L * rows.size()
        && (rows.size() < TELLING || varies(free.get(3)));
  }

  /** Whether whole numbers stand before three coordinates, and are no plane of a lattice. */
  private boolean beginsWithWholeNumbers(List<ColumnHeading> free) {
    return free.size() > 3
        && rows.size() >= TELLING
        && isWhole(free.get(0))
        && free.subList(1, 4).stream().noneMatch(this::isWhole)
        && free.subList(1, 3).stream()
            .allMatch(column -> 2 * values(column).distinct().count() > rows.size());
  }
}
