package medusa.analysis.packing;

import java.util.stream.IntStream;
import medusa.work.Internal;

/**
 * How much the surroundings of each particle of a frame are like FCC and like HCP. The two scores
 * are at least 0 and add up to at most 1. Both are NaN for a particle at the surface.
 */
@Internal
public record StructureScores(float[] fcc, float[] hcp) {
  /** The sum of the scores from which a particle counts as close-packed. */
  private static final double CRYSTALLINE = 0.5;

  public int size() {
    return fcc.length;
  }

  public Structure structure(int particle) {
    if (Float.isNaN(fcc[particle])) {
      return Structure.SURFACE;
    }
    if (fcc[particle] + hcp[particle] < CRYSTALLINE) {
      return Structure.OTHER;
    }
    return fcc[particle] >= hcp[particle] ? Structure.FCC : Structure.HCP;
  }

  public int count(Structure structure) {
    return (int) IntStream.range(0, size()).filter(i -> structure(i) == structure).count();
  }

  /** The colors of FCC, of HCP and of other particles, mixed as the scores say. */
  public int rgb(int particle) {
    if (structure(particle) == Structure.SURFACE) {
      return Structure.SURFACE.rgb();
    }
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int gray = Structure.OTHER.rgb() >> shift & 0xFF;
      float toFcc = fcc[particle] * ((Structure.FCC.rgb() >> shift & 0xFF) - gray);
      float toHcp = hcp[particle] * ((Structure.HCP.rgb() >> shift & 0xFF) - gray);
      rgb |= Math.round(gray + toFcc + toHcp) << shift;
    }
    return rgb;
  }
}
