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

  /** The response to particles that are apart leans their way by more than this. */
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

  void tell(SearchSettings search, DetectionNotes account) {
    if (Quantile.upperMedian(skews.toArray()) < -SKEWED) {
      account.warn(
          search.dark()
              ? "The image seems to show bright particles. If so, leave out --dark."
              : "The image seems to show dark particles. If so, give --dark true.");
    }
    if (specks > 2 * particles) {
      account.warn(
          "%,d specks were left out, which are less than a third as wide as --diameter. If they"
              + " are the particles, lower it.",
          specks);
    }
    double radius = Quantile.upperMedian(radii.toArray());
    if (particles == 0) {
      account.warn(
          "Nothing of this size %s. Check --diameter, the voxel size,"
              + " --dark and --channel, or give a %s--threshold.",
          Double.isNaN(search.threshold()) ? "stands out from the noise" : "passes --threshold",
          Double.isNaN(search.threshold()) ? "" : "different ");
    } else if (radius < SMALL || radius > LARGE) {
      account.warn(
          "The particles measure about %s across, so that value may suit --diameter better.",
          Words.rounded(2 * radius * search.diameter()[0]));
    } else if (2 * mottles > particles) {
      account.warn(
          "The particles hardly stand out from the background, so many may be false. Check them on"
              + " the image, and give --threshold or another --diameter.");
    }
  }
}
