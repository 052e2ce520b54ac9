package medusa.analysis.causes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.analysis.selection.SelectedCells;
import medusa.kinetic.Trajectories;
import medusa.space.BoundingBox;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.spacetime.Medusa;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Quantile;

/** Where each trajectory comes from, and how it ends. */
@Internal
public final class CellFates {
  /** A broken track goes on within this many frames. */
  private static final int LONGEST_BREAK = 3;

  /**
   * In balls of the usual cell, how near it goes on. The neighbors' centers are about 1.25 away.
   */
  private static final double SAME_PLACE = 0.6;

  private final Trajectories cells;
  private final int[] predecessors;
  private final Fate[] fates;
  private final BitSet switching = new BitSet();

  public CellFates(Medusa medusa, SelectedCells selected) {
    cells = medusa.trajectories();
    predecessors = predecessors(selected.tracks());
    int[] successors = new int[cells.count()];
    for (int cell = 0; cell < successors.length; cell++) {
      int before = predecessors[cell];
      if (before >= 0) {
        successors[before]++;
        String type = cells.get(cell).type();
        if (!type.isEmpty() && !type.equals(cells.get(before).type())) {
          switching.set(before);
        }
      }
    }
    fates = new Fate[successors.length];
    Arrays.setAll(
        fates,
        cell ->
            successors[cell] > 1
                ? Fate.DIVIDES
                : successors[cell] == 1 || cells.get(cell).lastFrame() == cells.frameCount() - 1
                    ? Fate.LASTS
                    : selected.leaving().contains(cells.get(cell).track())
                        ? Fate.LEAVES
                        : Fate.DIES);
    int[] ending =
        IntStream.range(0, fates.length).filter(cell -> fates[cell] == Fate.DIES).toArray();
    if (ending.length > 0) {
      explain(
          ending,
          selected.image(),
          medusa.triangulator().usualBall(cells.frameNumber(cells.frameCount() / 2)));
    }
  }

  /** The trajectories of a track follow each other. */
  private int[] predecessors(Tracks tracks) {
    Map<String, Integer> lastOfTrack = new HashMap<>();
    IntStream.range(0, cells.count())
        .forEach(cell -> lastOfTrack.put(cells.get(cell).track(), cell));
    Map<String, String> mothers = new HashMap<>();
    tracks.list().forEach(track -> mothers.put(track.name(), track.parent()));
    return IntStream.range(0, cells.count())
        .map(
            cell -> {
              String track = cells.get(cell).track();
              if (!cells.get(cell).borrows()) {
                return -1;
              }
              return cell > 0 && cells.get(cell - 1).track().equals(track)
                  ? cell - 1
                  : lastOfTrack.get(mothers.get(track));
            })
        .toArray();
  }

  /** Finds the ends that are no deaths. */
  private void explain(int[] ending, Optional<BoundingBox> image, double ball) {
    Map<Integer, List<Integer>> starts =
        IntStream.range(0, fates.length)
            .filter(this::arrives)
            .boxed()
            .collect(Collectors.groupingBy(cell -> cells.get(cell).firstFrame()));
    List<double[]> looseEnds =
        new ArrayList<>(IntStream.of(ending).mapToObj(this::lastPlace).toList());
    starts.values().forEach(own -> own.forEach(cell -> looseEnds.add(firstPlace(cell))));
    FieldOfView view = new FieldOfView(cells, image, looseEnds, Math.max(ball, 2 * usualStep()));
    IntStream.of(ending)
        .filter(cell -> view.isAtEdge(lastPlace(cell)))
        .forEach(cell -> fates[cell] = Fate.LEAVES);
    Map<Integer, KdTree.Search> searches = new HashMap<>();
    BitSet taken = new BitSet();
    for (int gap = 1; gap <= LONGEST_BREAK; gap++) {
      for (int cell : ending) {
        int frame = cells.get(cell).lastFrame() + gap;
        List<Integer> later = starts.get(frame);
        if (fates[cell] != Fate.DIES || later == null) {
          continue;
        }
        KdTree.Search search =
            searches.computeIfAbsent(frame, any -> searchAmong(later, cells.lattice(frame)));
        int next =
            search.around(carriedTo(frame, cell), 0, SAME_PLACE * ball) == 0
                ? -1
                : later.get(search.point(0));
        if (next >= 0
            && !taken.get(next)
            && cells.get(next).type().equals(cells.get(cell).type())) {
          taken.set(next);
          fates[cell] = Fate.BREAKS;
        }
      }
    }
  }

  /** Where the box takes a trajectory's last place in a later frame. */
  private double[] carriedTo(int frame, int cell) {
    Vector3 last = Vector3.of(lastPlace(cell), 0);
    int from = cells.frameNumber(cells.get(cell).lastFrame());
    return cells
        .lattice(frame)
        .wrap(cells.boxes().carry(last, from, cells.frameNumber(frame)).toArray());
  }

  private KdTree.Search searchAmong(List<Integer> starting, Lattice lattice) {
    double[] places =
        starting.stream().map(this::firstPlace).flatMapToDouble(Arrays::stream).toArray();
    return new KdTree(lattice, lattice.wrap(places), IntStream.range(0, starting.size()).toArray())
        .search(1);
  }

  /** The median of each trajectory's last. */
  private double usualStep() {
    double[] steps =
        cells.allCenters().stream()
            .filter(own -> own.length > 3)
            .mapToDouble(
                own ->
                    Vector3.of(own, own.length / 3 - 1)
                        .minus(Vector3.of(own, own.length / 3 - 2))
                        .length())
            .toArray();
    return steps.length == 0 ? 0 : Quantile.upperMedian(steps);
  }

  private double[] firstPlace(int cell) {
    return cells.get(cell).place(cells.get(cell).firstFrame(), 0);
  }

  private double[] lastPlace(int cell) {
    return cells.get(cell).place(cells.get(cell).lastFrame(), 0);
  }

  /** The trajectory at whose end this one begins, or -1. */
  public int predecessor(int cell) {
    return predecessors[cell];
  }

  /** Whether it begins during the movie, out of no other. */
  boolean arrives(int cell) {
    return predecessors[cell] < 0 && cells.get(cell).firstFrame() > 0;
  }

  /** What becomes of a trajectory right after a frame. */
  Fate after(int cell, int frame) {
    return cells.get(cell).lastFrame() == frame ? fates[cell] : Fate.LASTS;
  }

  /** Whether it, or a daughter, has another type in the next frame. */
  boolean switchesAfter(int cell, int frame) {
    return switching.get(cell) && cells.get(cell).lastFrame() == frame;
  }
}
