package medusa.meshing;

import java.util.SplittableRandom;
import medusa.space.Vector3;
import medusa.work.BadInputException;
import medusa.work.Words;

/** Guesses how many nodes a mesh will have, and refuses one that would not fit the memory. */
final class MeshBudget {
  /** For its seven cells in growing arrays, and then for the finished mesh. */
  private static final double BYTES_PER_NODE = 1000;

  private static final double BYTES_PER_CROSSING = 150;

  /** The periodic triangulation takes no more. */
  private static final int MOST_STARTING_NODES = 2_000_000;

  /** The faces of their cells are numbered by an int. */
  private static final int MOST_NODES = 40_000_000;

  private static final int PROBES = 50_000;

  private final long memory;
  private final double expected;
  private final String remedy;

  /** A segment of length l in a volume V meets a surface of area A with the chance A l / 2 V. */
  MeshBudget(SurfaceFinder finder, MeshCriteria criteria, long memory) {
    this.memory = memory;
    PaddedBox box = finder.box;
    remedy =
        box.spacing < criteria.size() * box.scale
            ? "The box is so thin that no --size gives fewer. Crop its longer sides."
            : "Give a larger --size, or crop the image.";
    double volume = box.sides[0] * box.sides[1] * box.sides[2];
    double length = Math.min(box.dummySpacing, Math.max(box.spacing, Math.cbrt(volume) / 300));
    SplittableRandom random = new SplittableRandom(1);
    int crossings = 0;
    int solid = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      Vector3 place =
          new Vector3(random.nextDouble(), random.nextDouble(), random.nextDouble())
              .scaled(box.sides);
      Vector3 direction = SurfaceFinder.DIRECTIONS.get(probe % SurfaceFinder.DIRECTIONS.size());
      int region = finder.region(place);
      solid += region == MeshDomain.VOID ? 0 : 1;
      crossings += finder.region(place.plus(direction.times(length))) == region ? 0 : 1;
    }
    double area = 2 * volume * crossings / (PROBES * length);
    double onSurface = 0.65 * area / (box.spacing * box.spacing);
    double dummies =
        box.periods[0] * box.periods[1] * box.periods[2] / Math.pow(box.dummySpacing, 3);
    double within = 0.55 * volume * solid / PROBES / Math.pow(criteria.cellSize() * box.scale, 3);
    expected = onSurface + dummies + (criteria.volume() ? within : 0);
    check(expected, "about ");
    checkStart(0.7 * onSurface + dummies);
  }

  /** Between 0 and 1. */
  double share(int nodes) {
    return Math.min(1, nodes / expected);
  }

  void checkStart(double nodes) {
    check(nodes, "more than ");
    if (nodes > MOST_STARTING_NODES) {
      throw new BadInputException(
          "The mesh would start from about %s nodes, and the limit is 2,000,000. %s"
              .formatted(Words.rounded(nodes), remedy));
    }
  }

  void checkCrossings(int count) {
    check(count * BYTES_PER_CROSSING / BYTES_PER_NODE, "more than ");
  }

  /** Fine detail can need more nodes than were guessed. */
  void checkNodes(int nodes) {
    check(nodes, "more than ");
  }

  private void check(double nodes, String bound) {
    if (nodes > MOST_NODES || nodes * BYTES_PER_NODE > memory) {
      String limit =
          nodes > MOST_NODES
              ? "the limit is 40,000,000 nodes"
              : Words.rounded(memory / 0x1p30) + " GB are at hand";
      throw new BadInputException(
          "The mesh would have %s%s nodes and need %1$s%s GB of memory, but %s. %s"
              .formatted(
                  bound,
                  Words.rounded(nodes),
                  Words.rounded(nodes * BYTES_PER_NODE / 0x1p30),
                  limit,
                  remedy));
    }
  }
}
