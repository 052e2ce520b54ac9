package medusa.analysis.features;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import gnu.trove.list.array.TLongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.kinetic.Trajectories;
import medusa.persistence.Homology;
import medusa.space.MovingLattice;
import medusa.space.Windings;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.work.Progress;

/**
 * Finds exactly when each type winds around the box, by halving time. A span is settled once the
 * edges that last through it wind in as many directions as all that occur in it.
 */
final class PercolationSearch {
  private final Medusa medusa;
  private final Progress progress;
  private final Windings windings;
  private final List<Percolation> found = new ArrayList<>();

  // For each span of time in which an edge is in the complex.
  private final TIntArrayList ends = new TIntArrayList();
  private final TLongArrayList translations = new TLongArrayList();
  private final TDoubleArrayList spans = new TDoubleArrayList();

  PercolationSearch(Medusa medusa, Progress progress) {
    this.medusa = medusa;
    this.progress = progress;
    windings = new Windings(medusa.trajectories().count());
  }

  List<Percolation> find() {
    Trajectories all = medusa.trajectories();
    progress.report("Finding what winds around the box", 0);
    medusa.forEachEdge(this::add);
    int[] types = medusa.typeNumbers();
    TIntArrayList[] byType = new TIntArrayList[medusa.types().size()];
    Arrays.setAll(byType, type -> new TIntArrayList());
    for (int edge = 0; edge < translations.size(); edge++) {
      int type = types[ends.get(2 * edge)];
      if (type >= 0 && type == types[ends.get(2 * edge + 1)]) {
        byType[type].add(edge);
      }
    }
    double first = all.frameNumber(0);
    double last = all.frameNumber(all.frameCount() - 1);
    search(Spot.ALL_TYPES, IntStream.range(0, translations.size()).toArray(), first, last);
    for (int type = 0; type < byType.length; type++) {
      search(medusa.types().get(type), byType[type].toArray(), first, last);
    }
    found.removeIf(one -> first < last && one.end() - one.start() <= Homology.SHORTEST_BAR);
    return found;
  }

  private void add(int one, int other, double start, double end) {
    Trajectories all = medusa.trajectories();
    if (start < end || all.frameCount() == 1) {
      int frame = all.frameAt(start);
      double share = all.shareAfter(frame, start);
      double[] from = all.get(one).place(frame, share);
      double[] to = all.get(other).place(frame, share);
      ends.add(one);
      ends.add(other);
      translations.add(Windings.pack(all.boxes().stepsBetween(from, to, start)));
      spans.add(start);
      spans.add(end);
    }
  }

  /** Takes the edges that occur in a span, and are not joined yet. */
  private void search(String type, int[] edges, double start, double end) {
    progress.checkCanceled();
    int before = windings.mark();
    TIntArrayList passing = new TIntArrayList();
    for (int i = 0; i < edges.length && !isFull(); i++) {
      if (startOf(edges[i]) <= start && endOf(edges[i]) >= end) {
        join(edges[i]);
      } else {
        passing.add(edges[i]);
      }
    }
    int[] others = passing.toArray();
    if (addDirections(others)) {
      double cut = cut(others, start, end);
      search(type, Arrays.stream(others).filter(edge -> startOf(edge) < cut).toArray(), start, cut);
      search(type, Arrays.stream(others).filter(edge -> endOf(edge) > cut).toArray(), cut, end);
    } else if (windings.rank() > 0) {
      record(new Percolation(type, start, end, windings.rank(), axes(start, end)));
    }
    windings.undo(before);
  }

  /** The start or end of an edge that is nearest the middle of a span. Each has one within it. */
  private double cut(int[] edges, double start, double end) {
    double middle = (start + end) / 2;
    double best = Double.POSITIVE_INFINITY;
    for (int edge : edges) {
      for (int side = 0; side < 2; side++) {
        double time = spans.getQuick(2 * edge + side);
        best =
            start < time && time < end && Math.abs(time - middle) < Math.abs(best - middle)
                ? time
                : best;
      }
    }
    return best;
  }

  /** Whether these edges together would wind in one more direction. */
  private boolean addDirections(int[] edges) {
    int before = windings.mark();
    int rank = windings.rank();
    for (int i = 0; i < edges.length && windings.rank() == rank && !isFull(); i++) {
      join(edges[i]);
    }
    boolean more = windings.rank() > rank;
    windings.undo(before);
    return more;
  }

  private boolean isFull() {
    return windings.rank() == medusa.lattice().rank();
  }

  private double startOf(int edge) {
    return spans.getQuick(2 * edge);
  }

  private double endOf(int edge) {
    return spans.getQuick(2 * edge + 1);
  }

  private void join(int edge) {
    windings.join(
        ends.getQuick(2 * edge), ends.getQuick(2 * edge + 1), translations.getQuick(edge));
  }

  /**
   * The axes along which some loop advances. Less than a millionth of the box counts as rounding.
   */
  private String axes(double start, double end) {
    MovingLattice lattice = medusa.trajectories().boxes();
    List<double[]> loops =
        IntStream.range(0, windings.rank())
            .mapToObj(i -> Arrays.copyOf(windings.direction(i), medusa.lattice().rank()))
            .flatMap(steps -> Stream.of(start, end).map(time -> lattice.translation(steps, time)))
            .toList();
    return IntStream.range(0, 3)
        .filter(
            axis ->
                loops.stream().anyMatch(loop -> Math.abs(loop[axis]) > 1e-6 * lattice.shortest()))
        .mapToObj(axis -> "xyz".substring(axis, axis + 1))
        .collect(Collectors.joining());
  }

  private void record(Percolation next) {
    Percolation last = found.isEmpty() ? null : found.get(found.size() - 1);
    if (last != null
        && last.type().equals(next.type())
        && last.directions() == next.directions()
        && last.axes().equals(next.axes())
        && next.start() - last.end() <= Homology.SHORTEST_BAR) {
      found.set(
          found.size() - 1,
          new Percolation(last.type(), last.start(), next.end(), last.directions(), last.axes()));
    } else {
      found.add(next);
    }
  }
}
