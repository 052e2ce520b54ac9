package medusa.tracking.linking;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds uneven divisions, in which one daughter stays where her mother was and the other, the
 * <i>bud</i>, appears beside her. They show only together: tracks begin much closer to another cell
 * than chance would put them, and do not end so.
 */
final class UnevenDivisions {
  /** The logarithm of the Bayes factor that buds need, beyond twice that of the tracks' ends. */
  private static final double NEEDED = 5;

  /** The nearest neighbor's distance is compared with that of the neighbor of this rank. */
  private static final int RANK = 4;

  /** Buds are this many times as likely as chance to lie very close. */
  private static final int CLOSER = 6;

  /** A start that is less likely a bud than this stays without a mother. */
  private static final double LEAST_RATIO = 0.5;

  /** The share of the starts that must pass. Of particles that enter the field, about half do. */
  private static final double MOSTLY = 0.75;

  private UnevenDivisions() {}

  static void add(SpotFrames frames, Links links) {
    TrackStages futures = TrackStages.ahead(frames, links);
    TrackStages pasts = new TrackStages(links.size());
    TDoubleArrayList starts = new TDoubleArrayList();
    TDoubleArrayList ends = new TDoubleArrayList();
    TIntArrayList mothersAndBuds = new TIntArrayList();
    // Few frames of a clean movie have a start or an end, and only those need this.
    Map<Integer, Double> usual = new HashMap<>();
    IntToDoubleFunction usualIn = f -> usual.computeIfAbsent(f, key -> usualRatio(frames, key));
    for (int f = 0; f < frames.count(); f++) {
      for (int id = frames.firstId(f); id < frames.firstId(f + 1); id++) {
        pasts.lookBack(frames, links, id);
        if (f + 1 < frames.count() && links.after(id) == Links.NONE && pasts.lasts(id)) {
          ends.add(ratio(frames, f, id) / usualIn.applyAsDouble(f));
        }
        if (f > 0 && links.before(id) == Links.NONE && futures.lasts(id)) {
          double ratio = ratio(frames, f, id) / usualIn.applyAsDouble(f);
          starts.add(ratio);
          int sister = ratio < LEAST_RATIO ? id : neighbor(frames, f, id, 0);
          if (links.before(sister) >= frames.firstId(f - 1) && futures.lasts(sister)) {
            mothersAndBuds.add(new int[] {links.before(sister), id});
          }
        }
      }
    }
    if (prevail(starts, ends)) {
      for (int i = 0; i < mothersAndBuds.size(); i += 2) {
        if (!links.divides(mothersAndBuds.get(i))) {
          links.add(mothersAndBuds.get(i), mothersAndBuds.get(i + 1));
        }
      }
    }
  }

  private static boolean prevail(TDoubleArrayList starts, TDoubleArrayList ends) {
    return starts.size() > 2 * ends.size()
        && starts.grep(ratio -> ratio >= LEAST_RATIO).size() >= MOSTLY * starts.size()
        && DivisionEvidence.evidence(starts)
            > NEEDED + 2 * Math.max(0, DivisionEvidence.evidence(ends));
  }

  /** Chance gives a mean of 1, but more where the cells lie in a sheet, a thread or clumps. */
  private static double usualRatio(SpotFrames frames, int f) {
    return Math.max(
        1,
        IntStream.range(frames.firstId(f), frames.firstId(f + 1))
            .mapToDouble(id -> ratio(frames, f, id))
            .average()
            .orElseThrow());
  }

  private static int neighbor(SpotFrames frames, int f, int id, int rank) {
    return frames.firstId(f) + frames.get(f).neighbor(id - frames.firstId(f), rank);
  }

  /** How much likelier than chance it is that a bud lies as close to its nearest neighbor. */
  private static double ratio(SpotFrames frames, int f, int id) {
    int others = Math.min(RANK, frames.get(f).degree()) - 1;
    if (others < 1) {
      return 0;
    }
    double[] nearest = new double[3];
    double[] farthest = new double[3];
    frames.displacement(id, neighbor(frames, f, id, 0), nearest);
    frames.displacement(id, neighbor(frames, f, id, others), farthest);
    double share =
        StrictMath.pow(
            LinkingSpace.square(nearest) / LinkingSpace.square(farthest),
            frames.coordinates().dimension() / 2.0);
    // By chance, none of the others lies within that share of the ball this often.
    double empty = StrictMath.pow(1 - share, others);
    return CLOSER * StrictMath.pow(empty, CLOSER - 1);
  }
}
