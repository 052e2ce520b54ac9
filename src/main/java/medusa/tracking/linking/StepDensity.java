package medusa.tracking.linking;

import java.util.Arrays;

/**
 * The probability density of how far a spot lands from its expected place, in spacings. It is a
 * mixture of Gaussians of all widths, so it fits cells that rest beside cells that run.
 */
final class StepDensity {
  /** Squares are binned by their binary logarithm, from the least on. */
  private static final int BINS_PER_OCTAVE = 4;

  private static final int LEAST_OCTAVE = -20;
  private static final int BINS = 26 * BINS_PER_OCTAVE;

  /** The variances double from 2^-18 to 1. */
  private static final int WIDTHS = 19;

  /** The density of each Gaussian at the start of each bin, by dimension. */
  private static final double[][][] GAUSSIANS = {null, gaussians(1), gaussians(2), gaussians(3)};

  /** Steps far longer than any seen so far stay possible: as if this many links, and a share. */
  private static final double TAIL_LINKS = 2;

  private static final double TAIL_SHARE = 0.02;

  private final double[] densities = new double[BINS + 1];
  private final double usualSquare;

  /** Fits the mixture to a {@link #histogram} by expectation maximization. */
  StepDensity(double[] histogram, int dimension) {
    double count = histogram[BINS];
    int median = 0;
    for (double below = histogram[0]; below < count / 2; below += histogram[median]) {
      median++;
    }
    usualSquare = count == 0 ? 0.1 : Math.min(square(median + 1), 1) / dimension;
    double[] tail = new double[WIDTHS];
    Arrays.setAll(tail, k -> variance(k) < usualSquare / 2 ? 0 : usualSquare / variance(k));
    scale(tail, TAIL_LINKS + TAIL_SHARE * count);
    double[] shares = new double[WIDTHS];
    Arrays.setAll(shares, k -> Math.min(variance(k) / usualSquare, usualSquare / variance(k)));
    double[][] gaussians = GAUSSIANS[dimension];
    for (int round = 0; round < 25; round++) {
      double[] next = tail.clone();
      for (int bin = 0; bin < BINS; bin++) {
        double density = histogram[bin] > 0 ? mix(gaussians[bin], shares) : 0;
        for (int k = 0; density > 0 && k < WIDTHS; k++) {
          next[k] += histogram[bin] * (shares[k] * gaussians[bin][k] / density);
        }
      }
      scale(next, 1);
      System.arraycopy(next, 0, shares, 0, WIDTHS);
    }
    Arrays.setAll(densities, bin -> mix(gaussians[bin], shares));
  }

  /** Counts squared distances by size. The last entry is their number. */
  static double[] histogram(double[] squares) {
    double[] histogram = new double[BINS + 1];
    for (double square : squares) {
      histogram[(int) Math.min(BINS - 1, bin(square) + 0.5)]++;
    }
    histogram[BINS] = squares.length;
    return histogram;
  }

  /** The density at a squared distance. */
  double density(double square) {
    double position = bin(square);
    int bin = (int) position;
    return bin >= BINS
        ? 0
        : densities[bin] + (position - bin) * (densities[bin + 1] - densities[bin]);
  }

  /** About the variance along one axis of the common steps. */
  double usualSquare() {
    return usualSquare;
  }

  /** The bits of a double are a logarithm that is linear within each octave. */
  private static double bin(double square) {
    double octave = Double.doubleToRawLongBits(square) * 0x1p-52 - Double.MAX_EXPONENT;
    return octave > LEAST_OCTAVE ? (octave - LEAST_OCTAVE) * BINS_PER_OCTAVE : 0;
  }

  private static double square(int bin) {
    double mantissa = 1 + (double) (bin % BINS_PER_OCTAVE) / BINS_PER_OCTAVE;
    return Math.scalb(mantissa, LEAST_OCTAVE + bin / BINS_PER_OCTAVE);
  }

  private static double variance(int k) {
    return Math.scalb(1.0, k + 1 - WIDTHS);
  }

  private static double[][] gaussians(int dimension) {
    double[][] table = new double[BINS + 1][WIDTHS];
    for (int k = 0; k < WIDTHS; k++) {
      double peak = StrictMath.pow(2 * Math.PI * variance(k), -dimension / 2.0);
      for (int bin = 0; bin <= BINS; bin++) {
        double exponent = square(bin) / (2 * variance(k));
        table[bin][k] = exponent > 200 ? 0 : peak * StrictMath.exp(-exponent);
      }
    }
    return table;
  }

  private static double mix(double[] gaussians, double[] shares) {
    double sum = 0;
    for (int k = 0; k < WIDTHS; k++) {
      sum += shares[k] * gaussians[k];
    }
    return sum;
  }

  private static void scale(double[] values, double total) {
    double sum = Arrays.stream(values).sum();
    Arrays.setAll(values, k -> values[k] * total / sum);
  }
}
