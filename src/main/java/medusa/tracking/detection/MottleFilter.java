package medusa.tracking.detection;

import java.util.Comparator;
import java.util.List;
import medusa.tracking.detection.BlobClassifier.Candidate;
import medusa.work.Quantile;

/**
 * Tells particles from the mottles of smoothed noise or of a cloudy background, which have higher
 * peaks than white noise. Mottles are weak, rough, unround and of any size. No single one can be
 * told from a dim particle, so the peaks vote on the quality below which mottles prevail.
 */
final class MottleFilter {
  /**
   * The values that divide particles from mottles: of the quality over the roughness, and of the
   * unroundness.
   */
  private static final double SMOOTH = 3.6;

  private static final double ROUND = 0.22;

  /** The same for the logarithm of the factor by which the radius differs from the typical one. */
  private static final double ODD_SIZE = 0.2;

  /** A peak of this share of a typical particle's quality is never left out. */
  private static final double COMPARABLE = 0.45;

  /**
   * A peak below this share of the median quality is always left out. Images without noise have
   * such peaks.
   */
  private static final double NEGLIGIBLE = 0.01;

  /** Weakest first. */
  private final List<Candidate> sorted;

  /** From this height on, a peak stands out of all of the response, and is never left out. */
  private final double outstanding;

  private final double typicalQuality;
  private final double typicalRadius;
  private final int firstParticle;

  MottleFilter(List<Candidate> candidates, WorkingGrid grid) {
    sorted = candidates.stream().sorted(Comparator.comparingDouble(MottleFilter::quality)).toList();
    outstanding =
        NoisePeakCount.level(sorted.stream().mapToDouble(c -> c.peak().overAll()).toArray(), grid);
    List<Candidate> best = sorted.stream().filter(this::standsOut).toList();
    if (best.isEmpty()) {
      best = sorted.subList(sorted.size() * 4 / 5, sorted.size());
    }
    typicalQuality =
        Quantile.upperMedian(best.stream().mapToDouble(MottleFilter::quality).toArray());
    typicalRadius = Quantile.upperMedian(best.stream().mapToDouble(MottleFilter::radius).toArray());
    firstParticle = firstParticle();
  }

  List<Blob> particles() {
    return sorted.stream().skip(firstParticle).map(Candidate::blob).toList();
  }

  /** How many of the particles look like mottles. */
  long suspects() {
    return sorted.stream()
        .skip(firstParticle)
        .filter(
            candidate -> candidate.peak().overAll() < NoisePeakCount.LEAST && vote(candidate) > 0)
        .count();
  }

  private int firstParticle() {
    int first = 0;
    double votes = 0;
    double most = 0;
    for (int i = 0; i < sorted.size(); i++) {
      Candidate candidate = sorted.get(i);
      if (quality(candidate) < NEGLIGIBLE * quality(sorted.get(sorted.size() / 2))) {
        first = i + 1;
      } else if (quality(candidate) > COMPARABLE * typicalQuality || standsOut(candidate)) {
        break;
      } else {
        votes += vote(candidate);
        first = votes > most ? i + 1 : first;
        most = Math.max(most, votes);
      }
    }
    return first;
  }

  /** From 1 for a mottle to -1 for a particle. */
  private double vote(Candidate candidate) {
    Blob blob = candidate.blob();
    double rough = StrictMath.log(SMOOTH * blob.roughness() / quality(candidate));
    double unround = StrictMath.log(blob.unroundness() / ROUND) / 2;
    double odd = 2 * (Math.abs(StrictMath.log(radius(candidate) / typicalRadius)) - ODD_SIZE);
    return Math.max(-1, Math.min(1, rough + unround + odd));
  }

  private boolean standsOut(Candidate candidate) {
    return candidate.peak().overAll() >= outstanding;
  }

  private static double quality(Candidate candidate) {
    return candidate.peak().quality();
  }

  private static double radius(Candidate candidate) {
    return candidate.blob().particle().radius();
  }
}
