package medusa.tracking.linking;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import medusa.space.KdTree;

/**
 * Whether a movie has divisions at all, judged from links that were made without them.
 *
 * <p>Where a cell divides, a new track begins, and the cell seems to leap just as far the other
 * way. Chance and faulty detection make that pattern too, but as often backward in time, where a
 * track ends. So the evidence for divisions must well exceed the same evidence for fusions.
 */
final class DivisionEvidence {
  /** The logarithm of the Bayes factor that divisions need, beyond twice that of fusions. */
  private static final double NEEDED = 2;

  /** Where no cell is ever lost, one that appears is far more likely a daughter to begin with. */
  private static final double NEEDED_IF_NONE_ENDS = 0.5;

  /** A track that begins within this many spacings of one that ends may be the same cell. */
  private static final double BREAK = 2.5;

  private final SpotFrames frames;
  private final Links links;
  private final MotionModel motion;
  private final SisterModel sisters;

  /** For each track that begins or ends: how much better a sister explains that than chance. */
  private final TDoubleArrayList splits = new TDoubleArrayList();

  private final TDoubleArrayList fusions = new TDoubleArrayList();

  private final boolean clear;

  DivisionEvidence(SpotFrames frames, LinkEstimate plain) {
    this.frames = frames;
    links = plain.links();
    motion = plain.motion();
    sisters = new SisterModel(frames, links);
    TrackStages futures = TrackStages.ahead(frames, links);
    TrackStages pasts = new TrackStages(links.size());
    for (int f = 0; f + 1 < frames.count(); f++) {
      TIntArrayList ends = new TIntArrayList();
      for (int i = 0; i < frames.get(f).size(); i++) {
        int id = frames.firstId(f) + i;
        pasts.lookBack(frames, links, id);
        if (links.after(id) == Links.NONE && pasts.lasts(id)) {
          ends.add(i);
          fusions.add(fusion(f, i));
        }
      }
      KdTree.Search ending =
          new KdTree(frames.space().lattice(), frames.get(f).points(), ends.toArray()).search(1);
      SpotFrame next = frames.get(f + 1);
      for (int j = 0; j < next.size(); j++) {
        int id = frames.firstId(f + 1) + j;
        if (links.before(id) == Links.NONE && futures.lasts(id)) {
          boolean broken = ending.around(next.points(), j, BREAK * frames.spacing(f + 1)) > 0;
          splits.add(broken ? Math.min(1, split(f + 1, j)) : split(f + 1, j));
        }
      }
    }
    double needed =
        fusions.isEmpty() && frames.count() > 2
            ? NEEDED_IF_NONE_ENDS
            : NEEDED + 2 * Math.max(0, evidence(fusions));
    clear = evidence(splits) > needed;
  }

  /** Whether the way in which tracks begin shows divisions. */
  boolean isClear() {
    return clear;
  }

  /** The number of lasting tracks that begin after the first frame. */
  int begun() {
    return splits.size();
  }

  /** Whether far more tracks begin than end. Where cells move much, that is the only sign. */
  boolean grows() {
    return splits.size() > 4 * fusions.size();
  }

  private double split(int f, int i) {
    SpotFrame frame = frames.get(f);
    double[] apart = new double[3];
    double ratio = 0;
    for (int k = 0; k < frame.degree(); k++) {
      int sister = frame.neighbor(i, k);
      int mother = links.before(frames.firstId(f) + sister) - frames.firstId(f - 1);
      if (mother >= 0) {
        frames.space().displacement(frame.points(), sister, frame.points(), i, apart);
        ratio += ratio(f - 1, motion.residual(links, f - 1, mother, sister), apart);
      }
    }
    return ratio;
  }

  private double fusion(int f, int i) {
    SpotFrame frame = frames.get(f);
    double[] apart = new double[3];
    double ratio = 0;
    for (int k = 0; k < frame.degree(); k++) {
      int other = frame.neighbor(i, k);
      int next = links.after(frames.firstId(f) + other) - frames.firstId(f + 1);
      if (next >= 0 && next < frames.get(f + 1).size()) {
        frames.space().displacement(frame.points(), i, frame.points(), other, apart);
        ratio += ratio(f, motion.residual(links, f, other, next), apart);
      }
    }
    return ratio;
  }

  /** How much likelier a link's residual is if the link leads to the middle of a pair. */
  private double ratio(int f, double[] residual, double[] apart) {
    Arrays.setAll(apart, axis -> apart[axis] / frames.spacing(f + 1));
    double[] middle = new double[3];
    Arrays.setAll(middle, axis -> residual[axis] + apart[axis] / 2);
    long elapsed = frames.elapsed(f, f + 1);
    double alone = motion.density(f, residual, elapsed);
    double paired = motion.density(f, middle, motion.pairWidening(f, elapsed, apart));
    // The sisters' density counts both orders, and the links have settled on one of them.
    return alone > 0 ? sisters.density(apart) / 2 * paired / alone : 0;
  }

  /** The logarithm of the Bayes factor, where any share of the tracks may have a sister. */
  static double evidence(TDoubleArrayList ratios) {
    double[] logs = new double[40];
    for (int k = 0; k < logs.length; k++) {
      double high = Math.scalb(k % 2 == 0 ? 1 : 0.75, -k / 2);
      double low = high * (k % 2 == 0 ? 0.75 : 2.0 / 3);
      double share = (high + low) / 2;
      logs[k] = StrictMath.log(high - low);
      for (int i = 0; i < ratios.size(); i++) {
        logs[k] += StrictMath.log(1 - share + share * ratios.getQuick(i));
      }
    }
    double most = Arrays.stream(logs).max().orElseThrow();
    return most + StrictMath.log(Arrays.stream(logs).map(log -> StrictMath.exp(log - most)).sum());
  }
}
