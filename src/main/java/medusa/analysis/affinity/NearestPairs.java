package medusa.analysis.affinity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import medusa.analysis.affinity.StepFrame.Cell;
import medusa.analysis.affinity.StepFrame.Step;
import medusa.space.KdTree;
import medusa.space.MovingLattice;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.Workers;

/**
 * What the cells and their nearest neighbors show: how far apart they are, how many different pairs
 * they form, and whether those ever part.
 */
final class NearestPairs {
  /** With fewer different pairs of cells, nothing is said of two types. */
  private static final int FEWEST_PAIRS = 20;

  /** In nearest distances. Cells this far apart no longer touch. */
  private static final double PARTED = 1.5;

  /** If fewer neighbors part, the cells' places show how they were put, and not their forces. */
  private static final double LEAST_PARTING = 0.04;

  /** In standard errors of that share. */
  private static final double SURE = 3;

  /** No pair of types is nearer or farther than the usual pair by a greater factor. */
  private static final double MOST_FACTOR = 2.5;

  /** The share of the nearest neighbors that are too few to tell the force at their distance. */
  private static final double RARE = 0.05;

  /** The distance is over the sum of the two radii. */
  private record Pair(Cell cell, Cell other, double distance) {
    long key() {
      return (long) Math.min(cell.number(), other.number()) << 32
          | Math.max(cell.number(), other.number());
    }
  }

  private final MovingLattice boxes;
  private final double[][] distances;
  private final double[][] least;
  private final boolean[][] meet;
  private final boolean[] leave;

  NearestPairs(StepSample sample, int threads, Progress progress) {
    boxes = sample.boxes();
    int kinds = sample.kinds();
    List<Pair> all = new ArrayList<>();
    Workers.map(sample.frames().size(), threads, progress, (i, own) -> in(sample.frames().get(i)))
        .forEach(all::addAll);
    List<List<Pair>> byKinds = byKinds(all, kinds);
    double usual = Quantile.upperMedian(distances(all));
    distances = new double[kinds][kinds];
    least = new double[kinds][kinds];
    meet = new boolean[kinds][kinds];
    for (int kind = 0; kind < kinds; kind++) {
      for (int other = 0; other <= kind; other++) {
        List<Pair> pairs = new ArrayList<>(byKinds.get(kind * kinds + other));
        if (other < kind) {
          pairs.addAll(byKinds.get(other * kinds + kind));
        }
        boolean enough =
            pairs.stream().map(Pair::key).distinct().limit(FEWEST_PAIRS).count() == FEWEST_PAIRS;
        double[] apart = distances(pairs);
        double own = enough ? Quantile.upperMedian(apart) : usual;
        distances[kind][other] = Math.max(usual / MOST_FACTOR, Math.min(usual * MOST_FACTOR, own));
        distances[other][kind] = distances[kind][other];
        least[kind][other] = enough ? Math.min(1, Quantile.upper(apart, RARE) / own) : 1;
        least[other][kind] = least[kind][other];
        meet[kind][other] = enough;
        meet[other][kind] = enough;
      }
    }
    leave = new boolean[kinds];
    for (int kind = 0; kind < kinds; kind++) {
      leave[kind] =
          surelyPart(byKinds.subList(kind * kinds, (kind + 1) * kinds), sample.trackCount());
    }
  }

  /** By the kind of the cell, and then that of its neighbor. */
  private static List<List<Pair>> byKinds(List<Pair> all, int kinds) {
    List<List<Pair>> groups =
        Stream.<List<Pair>>generate(ArrayList::new).limit(kinds * kinds).toList();
    for (Pair pair : all) {
      groups.get(pair.cell.kind() * kinds + pair.other.kind()).add(pair);
    }
    return groups;
  }

  /** A track's pairs are much the same in all frames, and its neighbor may list them again. */
  private boolean surelyPart(List<List<Pair>> groups, int tracks) {
    int[] parted = new int[tracks];
    int[] counts = new int[tracks];
    for (List<Pair> pairs : groups) {
      for (Pair pair : pairs) {
        parted[pair.cell.number()] += parts(pair.cell, pair.other);
        counts[pair.cell.number()]++;
      }
    }
    double sum = Arrays.stream(parted).sum();
    double share = sum / Arrays.stream(counts).sum();
    double squares = 0;
    for (int track = 0; track < tracks; track++) {
      squares += Math.pow(parted[track] - share * counts[track], 2);
    }
    return share >= LEAST_PARTING && sum > SURE * Math.sqrt(2 * squares);
  }

  private List<Pair> in(StepFrame frame) {
    List<Pair> pairs = new ArrayList<>();
    KdTree.Search search = frame.search(1);
    search.skipWithin(1e-9 * boxes.first().reach());
    for (Step step : frame.steps()) {
      if (search.around(frame.centers(), step.cell(), Double.POSITIVE_INFINITY) > 0) {
        Cell cell = frame.cells().get(step.cell());
        Cell other = frame.cells().get(search.point(0));
        pairs.add(
            new Pair(cell, other, Math.sqrt(search.square(0)) / (cell.radius() + other.radius())));
      }
    }
    return pairs;
  }

  private static double[] distances(List<Pair> pairs) {
    double[] distances = new double[pairs.size()];
    for (int i = 0; i < distances.length; i++) {
      distances[i] = pairs.get(i).distance;
    }
    return distances;
  }

  /**
   * 1 if two cells are apart when last seen together, less 1 if they are apart in the next frame.
   * Noise in the centers adds as much to the one as to the other.
   */
  private int parts(Cell cell, Cell other) {
    int last = Math.min(cell.track().last().frame(), other.track().last().frame());
    Spot soon = spotIn(other, cell.spot(1).frame());
    Spot late = spotIn(cell, last);
    Spot otherLate = spotIn(other, last);
    if (soon == null || late == null || otherLate == null) {
      return 0;
    }
    double limit = PARTED * unit(cell, other);
    return apart(late, otherLate, limit) - apart(cell.spot(1), soon, limit);
  }

  private int apart(Spot one, Spot other, double limit) {
    double[] way = boxes.at(one.frame()).displacement(one.place(), 0, other.place(), 0);
    return Vector3.of(way, 0).length() > limit ? 1 : 0;
  }

  /** Null if the cell's track has none in that frame. */
  private static Spot spotIn(Cell cell, int frame) {
    List<Spot> spots = cell.track().spots();
    long withoutGaps = (long) frame - spots.get(0).frame();
    if (withoutGaps >= 0
        && withoutGaps < spots.size()
        && spots.get((int) withoutGaps).frame() == frame) {
      return spots.get((int) withoutGaps);
    }
    int index =
        Collections.binarySearch(
            spots, new Spot(frame, 0, 0, 0, ""), Comparator.comparingInt(Spot::frame));
    return index < 0 ? null : spots.get(index);
  }

  /** How far apart two such cells usually are, if one is the other's nearest neighbor. */
  double unit(Cell cell, Cell other) {
    return distances[cell.kind()][other.kind()] * (cell.radius() + other.radius());
  }

  /** The same for two kinds, over the sum of the two radii. */
  double distance(int kind, int other) {
    return distances[kind][other];
  }

  /**
   * In units of their {@link #distance}, how near two kinds come often enough to tell the force.
   */
  double least(int kind, int other) {
    return Math.max(ForceShape.NEAR, least[kind][other]);
  }

  /** Whether enough different cells of two kinds were nearest neighbors. */
  boolean meet(int kind, int other) {
    return meet[kind][other];
  }

  /** Whether enough cells of a kind leave their nearest neighbors in time. */
  boolean leaves(int kind) {
    return leave[kind];
  }
}
