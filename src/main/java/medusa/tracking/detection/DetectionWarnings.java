package medusa.tracking.detection;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.List;
import medusa.work.Quantile;
import medusa.work.Words;

/** Gathers the signs that a search does not fit its movie, and puts them into words. */
final class DetectionWarnings {
  /** Bounds on the particles' median radius, in diameters. */
  private static final double SMALL = 0.22;

  private static final double LARGE = 0.7;

  /**
   * With separate particles, the skewness of the response exceeds this, with the sign of their
   * contrast.
   */
  private static final double SKEWED = 0.9;

  private final TDoubleArrayList radii = new TDoubleArrayList();
  private final TDoubleArrayList skews = new TDoubleArrayList();
  private long particles;
  private long specks;
  private long mottles;

  void addParticles(List<MeasuredParticle> found) {
    particles += found.size();
    if (!found.isEmpty()) {
      radii.add(
          Quantile.upperMedian(found.stream().mapToDouble(MeasuredParticle::radius).toArray()));
    }
  }

  void addSpecks(long count) {
    specks += count;
  }

  /** Particles that were kept, though they may be mottles. */
  void addMottles(long count) {
    mottles += count;
  }

  void addSkew(double skew) {
    skews.add(skew);
  }

  void tell(SearchSettings search, DetectionNotes notes) {
    if (Quantile.upperMedian(skews.toArray()) < -SKEWED) {
      notes.warn(
          search.dark()
              ? "The image seems to show bright particles. If so, leave out --dark."
              : "The image seems to show dark particles. If so, give --dark true.");
    }
    if (specks > 2 * particles) {
      notes.warn(
          "%,d specks were left out, which are less than a third as wide as --diameter. If they"
              + " are the particles, lower it.",
          specks);
    }
    double radius = Quantile.upperMedian(radii.toArray());
    if (particles == 0) {
      notes.warn(
          "Nothing of this size %s. Check --diameter, the voxel size,"
              + " --dark and --channel, or give a %s--threshold.",
          Double.isNaN(search.threshold()) ? "stands out from the noise" : "passes --threshold",
          Double.isNaN(search.threshold()) ? "" : "different ");
    } else if (radius < SMALL || radius > LARGE) {
      notes.warn(
          "The particles measure about %s across, so that value may suit --diameter better.",
          Words.rounded(2 * radius * search.diameter()[0]));
    } else if (2 * mottles > particles) {
      notes.warn(
          "The particles hardly stand out from the background, so many may be false. Check them on"
              + " the image, and give --threshold or another --diameter.");
    }
  }
}
