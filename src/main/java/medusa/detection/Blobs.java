package medusa.detection;

import java.util.ArrayList;
import java.util.List;
import medusa.detection.Outline.Blob;
import medusa.detection.Peaks.Peak;

/** Decides which peaks are particles. */
final class Blobs {
  /** Standard deviations of noise that a particle must stand out by. */
  static final double SIGNIFICANT = 5;

  /** What is smaller, in diameters, is a speck: dust, or a hot pixel. */
  static final double LEAST_RADIUS = 0.15;

  private Blobs() {}

  /** Measures the peaks, and leaves out specks and those too near a better one. */
  static List<Blob> measure(List<Peak> peaks, Volume image, double separation, Crew crew) {
    List<Blob> blobs =
        crew.collect(
            peaks.size(),
            (from, to) -> {
              Outline outline = new Outline(image);
              List<Blob> found = new ArrayList<>();
              for (Peak peak : peaks.subList(from, to)) {
                Blob blob = outline.around(peak);
                if (blob != null && blob.particle().radius() >= LEAST_RADIUS) {
                  found.add(blob);
                }
              }
              return found;
            });
    return Neighbors.thin(blobs, Blob::particle, separation);
  }

  static List<Peak> distinct(List<Peak> peaks) {
    if (peaks.isEmpty()) {
      return peaks;
    }
    double typical = Statistics.quantile(peaks.stream().mapToDouble(Peak::quality).toArray(), 0.9);
    return peaks.stream()
        .filter(peak -> peak.quality() > Math.min(SIGNIFICANT * peak.spread(), 0.2 * typical))
        .toList();
  }
}
