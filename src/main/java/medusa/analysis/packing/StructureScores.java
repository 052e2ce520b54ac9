package medusa.analysis.packing;

import java.util.stream.IntStream;
import medusa.work.Internal;

/**
 * What is known of each particle of a frame, for tables and pictures.
 *
 * @param fcc how much the holes around it are like those of FCC, or NaN if it is not judged
 * @param hcp likewise. The two scores are at least 0 and add up to at most 1.
 * @param matches as in {@link CrystalOrder}, also near the surface
 * @param grains the number of its grain, from 1, or 0 for none
 */
@Internal
public record StructureScores(float[] fcc, float[] hcp, Structure[] matches, int[] grains) {
  /** Grains beyond these start anew with the first. None is gray, or the color of a structure. */
  private static final int[] GRAIN_COLORS = {
    0x332288, 0xE69F00, 0x56B4E9, 0xCC6677, 0x999933, 0xAA4499, 0x44AA99, 0x882255, 0xDDCC77,
    0x8C510A
  };

  public int size() {
    return fcc.length;
  }

  /** As it is counted: a particle that is not judged is surface, whatever it matches. */
  public Structure structure(int particle) {
    return Float.isNaN(fcc[particle]) ? Structure.SURFACE : matches[particle];
  }

  public int count(Structure structure) {
    return (int) IntStream.range(0, size()).filter(i -> structure(i) == structure).count();
  }

  /** As it is drawn: a crystal shows near the surface too, where it often starts to grow. */
  public Structure shown(int particle) {
    return matches[particle].isCrystal() ? matches[particle] : structure(particle);
  }

  public int countShown(Structure structure) {
    return (int) IntStream.range(0, size()).filter(i -> shown(i) == structure).count();
  }

  /** The color of its structure. */
  public int rgb(int particle) {
    return shown(particle).rgb();
  }

  /** The color of its grain, or else that of other particles or of the surface. */
  public int rgbByGrain(int particle) {
    if (grains[particle] > 0) {
      return rgbOfGrain(grains[particle]);
    }
    return matches[particle].isCrystal() ? Structure.OTHER.rgb() : rgb(particle);
  }

  /** Of the grain with this number, from 1. */
  public static int rgbOfGrain(int number) {
    return GRAIN_COLORS[(number - 1) % GRAIN_COLORS.length];
  }
}
