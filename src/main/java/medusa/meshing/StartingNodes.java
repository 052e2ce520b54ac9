package medusa.meshing;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.hash.TLongIntHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import medusa.space.Vector3;
import medusa.work.Progress;

/**
 * The nodes with which refinement starts: a thinned scan of the surface with its creases, and the
 * dummy points of the thesis's 2.3.1. A dummy point near the surface gives way to a node on it.
 */
final class StartingNodes {
  private static final double MOST_PROBES = 1 << 25;

  /** The least distances from earlier nodes, in spacings. */
  private static final double APART = 1.2;

  private static final double APART_ON_CREASE = 0.8;
  private static final double APART_AT_CORNER = 0.3;

  private final SurfaceFinder finder;
  private final PaddedBox box;
  // Jitter keeps flat surfaces from getting a grid of nodes, which is full of ties.
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<SurfacePoint> nodes = new ArrayList<>();
  private final TLongIntHashMap lastInBin = new TLongIntHashMap(1 << 10, 0.5f, -1, -1);
  private final TIntArrayList earlierInBin = new TIntArrayList();
  private final long[] bins = new long[3];

  private StartingNodes(SurfaceFinder finder) {
    this.finder = finder;
    box = finder.box;
    for (int axis = 0; axis < 3; axis++) {
      bins[axis] = (long) (box.periods[axis] / (2 * APART * box.spacing));
    }
  }

  static List<SurfacePoint> of(SurfaceFinder finder, MeshBudget budget, Progress progress) {
    StartingNodes start = new StartingNodes(finder);
    List<SurfacePoint> found = start.scan(budget, progress);
    found.sort(Comparator.comparingInt(point -> -Integer.bitCount(point.patches())));
    for (SurfacePoint point : found) {
      progress.checkCanceled();
      int patches = Integer.bitCount(point.patches());
      double apart = patches == 1 ? APART : patches == 2 ? APART_ON_CREASE : APART_AT_CORNER;
      if (start.isClear(point.place(), apart)) {
        start.add(point);
      }
    }
    start.addDummies(progress);
    budget.checkStart(start.nodes.size());
    return start.nodes;
  }

  /** The crossings on the edges of a grid that reaches beyond the walls. */
  private List<SurfacePoint> scan(MeshBudget budget, Progress progress) {
    double volume = box.sides[0] * box.sides[1] * box.sides[2];
    double step = Math.max(box.spacing, Math.cbrt(volume / MOST_PROBES));
    int[] counts = new int[3];
    double[] steps = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      counts[axis] = (int) Math.ceil(box.sides[axis] / step) + 2;
      steps[axis] = box.sides[axis] / (counts[axis] - 2);
    }
    List<SurfacePoint> found = new ArrayList<>();
    Vector3[] places = new Vector3[counts[0] * counts[1]];
    int[] regions = new int[places.length];
    for (int z = 0; z < counts[2]; z++) {
      progress.checkCanceled();
      progress.report("Finding the surface", (double) z / counts[2]);
      for (int at = 0; at < places.length; at++) {
        int x = at % counts[0];
        Vector3 place = jittered(x - 1, at / counts[0] - 1, z - 1, 0.2).scaled(steps);
        int region = finder.region(place);
        // Until it is overwritten, its own entry holds the layer below.
        for (int before : new int[] {x > 0 ? at - 1 : -1, at - counts[0], z > 0 ? at : -1}) {
          if (before >= 0 && regions[before] != region) {
            SurfacePoint point = finder.crossing(place, places[before]);
            found.add(point);
            found.addAll(finder.creases(point, 0, box.spacing));
          }
        }
        places[at] = place;
        regions[at] = region;
      }
      budget.checkCrossings(found.size());
    }
    return found;
  }

  /** Near the middle of a unit cube. */
  private Vector3 jittered(int x, int y, int z, double jitter) {
    return new Vector3(
        x + 0.5 + random.nextDouble(-jitter, jitter),
        y + 0.5 + random.nextDouble(-jitter, jitter),
        z + 0.5 + random.nextDouble(-jitter, jitter));
  }

  /**
   * Every place is within 0.96 steps of a dummy point, and that within a step of a node. So no
   * empty ball has a radius of two steps, which is a quarter of a period at most.
   */
  private void addDummies(Progress progress) {
    int[] counts = new int[3];
    double[] steps = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      counts[axis] = (int) Math.ceil(box.periods[axis] / box.dummySpacing);
      steps[axis] = box.periods[axis] / counts[axis];
    }
    for (int at = 0; at < counts[0] * counts[1] * counts[2]; at++) {
      progress.checkCanceled();
      int row = at / counts[0];
      Vector3 inGrid = jittered(at % counts[0], row % counts[1], row / counts[1], 0.05);
      Vector3 place = inGrid.scaled(steps).plus(Vector3.of(box.starts, 0));
      if (isClear(place, 1)) {
        SurfacePoint point = dummyAt(place);
        if (isClear(point.place(), 0.7)) {
          add(point);
        }
      }
    }
  }

  private SurfacePoint dummyAt(Vector3 place) {
    int region = finder.region(place);
    for (Vector3 direction : SurfaceFinder.DIRECTIONS) {
      Vector3 probe = place.plus(direction.times(0.8 * box.spacing));
      if (finder.region(probe) != region) {
        return finder.crossing(place, probe);
      }
    }
    return new SurfacePoint(place, 0);
  }

  private void add(SurfacePoint point) {
    earlierInBin.add(lastInBin.put(bin(point.place(), 0, 0), nodes.size()));
    nodes.add(new SurfacePoint(box.rounded(point.place()), point.patches()));
  }

  /** Whether no node is within so many spacings. */
  private boolean isClear(Vector3 place, double apart) {
    for (int corner = 0; corner < 8; corner++) {
      int node = lastInBin.get(bin(place, -0.5, corner));
      for (; node >= 0; node = earlierInBin.get(node)) {
        if (box.between(place, nodes.get(node).place()).length() < apart * box.spacing) {
          return false;
        }
      }
    }
    return true;
  }

  private long bin(Vector3 place, double shift, int corner) {
    long key = 0;
    for (int axis = 0; axis < 3; axis++) {
      long own = (long) Math.floor(place.along(axis) / box.periods[axis] * bins[axis] + shift);
      key = key * bins[axis] + Math.floorMod(own + (corner >> axis & 1), bins[axis]);
    }
    return key & Long.MAX_VALUE;
  }
}
