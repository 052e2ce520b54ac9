package medusa.pipeline.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.io.lineage.SpotGraph;
import medusa.io.reading.ReadLog;
import medusa.pipeline.RunLog;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Quantile;
import medusa.work.Words;

/**
 * Finds the mothers of the cells that a simulation adds, where its files do not name them. The
 * mother has kept her id, as one of the two daughters. Sisters that pass for unrelated would make a
 * clone look like sorting.
 */
final class MotherSearch {
  private static final int CANDIDATES = 12;
  private static final int SAMPLE = 100;

  /** In spacings: how far from a new cell its sister may be, unless their sizes tell. */
  private static final double REACH = 3;

  /** A radius that falls by less than this does not show a division. */
  private static final double SHRUNK = 0.98;

  /** In squared spacings, what it costs that sisters differ in type where no size tells. */
  private static final double OTHER_TYPE = 1;

  /** A spot with its number in the graph. The one before is null at the start of a track. */
  private record Cell(long id, Spot spot, double radius, Cell before) {}

  private final Lattice lattice;
  private final List<Cell> staying;
  private final Map<Double, List<Cell>> byRadius;
  private final KdTree.Search search;
  private final double spacing;

  /** For the cells of one frame. */
  private MotherSearch(List<Cell> cells, Lattice lattice) {
    this.lattice = lattice;
    staying = cells.stream().filter(cell -> cell.before != null).toList();
    byRadius =
        cells.stream().filter(cell -> cell.radius > 0).collect(Collectors.groupingBy(Cell::radius));
    double[] places =
        staying.stream().flatMapToDouble(cell -> DoubleStream.of(cell.spot.place())).toArray();
    search =
        new KdTree(lattice, lattice.wrap(places), IntStream.range(0, staying.size()).toArray())
            .search(CANDIDATES);
    double[] nearest =
        IntStream.iterate(0, i -> i < staying.size(), i -> i + 1 + staying.size() / SAMPLE)
            .mapToDouble(
                i ->
                    around(staying.get(i)) > 1
                        ? Math.sqrt(search.square(1))
                        : Double.POSITIVE_INFINITY)
            .toArray();
    spacing = nearest.length == 0 ? 0 : Quantile.upperMedian(nearest);
  }

  /**
   * The tracks with their likely divisions, unless the files name some. Tells the user.
   *
   * @param counted whether the sizes are counts of sites, which often agree by chance
   */
  static Tracks run(Tracks tracks, boolean counted, RunLog log) {
    int start = tracks.frames()[0];
    long added = tracks.list().stream().filter(track -> track.first().frame() > start).count();
    if (added == 0 || tracks.list().stream().anyMatch(track -> !track.parent().isEmpty())) {
      return tracks;
    }
    SpotGraph graph = new SpotGraph();
    int found = 0;
    for (List<Cell> frame : enter(tracks, graph).tailMap(start, false).values()) {
      log.checkCanceled();
      List<Cell> born = frame.stream().filter(cell -> cell.before == null).toList();
      MotherSearch sisters =
          born.isEmpty() || born.size() == frame.size()
              ? null
              : new MotherSearch(frame, tracks.lattice());
      for (Cell cell : sisters == null ? List.<Cell>of() : born) {
        Optional<Cell> sister =
            sisters.twin(cell).filter(twin -> !counted).or(() -> sisters.likeliest(cell));
        sister.ifPresent(other -> graph.addLink(other.before.id, cell.id));
        found += sister.isPresent() ? 1 : 0;
      }
    }
    if (found == 0) {
      return tracks;
    }
    log.warn(
        "The files name no mothers, so the likeliest was chosen by place and size for %s of %s. If new cells do not come from divisions, give --divisions false."
            .formatted(found, Words.count(added, "new cell")));
    return tracks.rearranged(graph.build(tracks.unit(), new ReadLog("", "frame")).list());
  }

  private static NavigableMap<Integer, List<Cell>> enter(Tracks tracks, SpotGraph graph) {
    NavigableMap<Integer, List<Cell>> frames = new TreeMap<>();
    long id = 0;
    for (Track track : tracks.list()) {
      double[] radii = tracks.hasRadii() ? tracks.radii(track) : null;
      Cell before = null;
      for (int i = 0; i < track.spots().size(); i++) {
        Cell cell =
            new Cell(id++, track.spots().get(i), radii == null ? Double.NaN : radii[i], before);
        graph.addSpot(cell.id, cell.spot, track.name());
        if (before != null) {
          graph.addLink(before.id, cell.id);
        }
        frames.computeIfAbsent(cell.spot.frame(), frame -> new ArrayList<>()).add(cell);
        before = cell;
      }
    }
    return frames;
  }

  private int around(Cell cell) {
    return search.around(lattice.wrap(cell.spot.place()), 0, Double.POSITIVE_INFINITY);
  }

  /** PhysiCell's sisters grow alike to the last digit, however far they move. */
  private Optional<Cell> twin(Cell cell) {
    List<Cell> alike = byRadius.getOrDefault(cell.radius, List.of());
    return alike.stream()
        .filter(
            other ->
                alike.size() == 2
                    && other.before != null
                    && other.spot.type().equals(cell.spot.type()))
        .findFirst();
  }

  /** A mother lay midway between her daughters and, where sizes differ, was larger. */
  private Optional<Cell> likeliest(Cell cell) {
    boolean sized = byRadius.size() > 1 && cell.radius > 0;
    return IntStream.range(0, around(cell))
        .filter(rank -> Math.sqrt(search.square(rank)) <= REACH * spacing)
        .mapToObj(rank -> staying.get(search.point(rank)))
        .filter(
            other ->
                !sized
                    || other.radius < SHRUNK * other.before.radius
                        && other.spot.type().equals(cell.spot.type()))
        .min(Comparator.comparingDouble(other -> cost(cell, other)));
  }

  private double cost(Cell cell, Cell sister) {
    double[] mother = sister.before.spot.place();
    Vector3 middle =
        Vector3.of(lattice.displacement(mother, 0, cell.spot.place(), 0), 0)
            .plus(Vector3.of(lattice.displacement(mother, 0, sister.spot.place(), 0), 0))
            .times(0.5);
    return middle.dot(middle) / (spacing * spacing)
        + (sister.spot.type().equals(cell.spot.type()) ? 0 : OTHER_TYPE);
  }
}
