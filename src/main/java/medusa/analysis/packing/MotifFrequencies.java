package medusa.analysis.packing;

import medusa.work.Internal;

/**
 * The {@link Motif}s for each sphere, and the shares of FCC and HCP that explain them best (Osang
 * 2021, section 6.2.2). FCC has them at 0:2:1, and HCP at 1:1:1. All are NaN without a sphere.
 */
@Internal
public record MotifFrequencies(double faceTetra, double edgeTetra, double octaTetra) {
  /** By least squares, with neither share below 0. */
  public double fcc() {
    return freeHcp() < 0 ? (2 * edgeTetra + octaTetra) / 5 : Math.max(0, freeFcc());
  }

  /** By least squares, with neither share below 0. */
  public double hcp() {
    return freeFcc() < 0 ? (faceTetra + edgeTetra + octaTetra) / 3 : Math.max(0, freeHcp());
  }

  private double freeFcc() {
    return (edgeTetra - faceTetra) / 2;
  }

  private double freeHcp() {
    return (5 * faceTetra - edgeTetra + 2 * octaTetra) / 6;
  }
}
