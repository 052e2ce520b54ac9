package medusa.voronoi;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Integrates several functions at once by Gauss's rule, down to rounding. They must be smooth but
 * for square roots at the ends of the range, which the substitution 3u² - 2u³ takes away.
 *
 * @param tolerances the error that each integral may have
 */
record Quadrature(Integrand integrand, double[] tolerances) {
  /** Adds the functions' values at a place, times a weight. */
  interface Integrand {
    void add(double at, double weight, double[] sums);
  }

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10, 0, 1);
  private static final int MOST_HALVINGS = 10;

  void add(double from, double to, double[] sums) {
    refine(from, to - from, 0, 0, estimate(from, to - from, 0, 1), sums);
  }

  private void refine(
      double from, double length, double start, int halvings, double[] coarse, double[] sums) {
    double half = Math.scalb(0.5, -halvings);
    double[] left = estimate(from, length, start, half);
    double[] right = estimate(from, length, start + half, half);
    for (int i = 0; i < sums.length && halvings < MOST_HALVINGS; i++) {
      if (Math.abs(left[i] + right[i] - coarse[i]) > tolerances[i]) {
        refine(from, length, start, halvings + 1, left, sums);
        refine(from, length, start + half, halvings + 1, right, sums);
        return;
      }
    }
    Arrays.setAll(sums, i -> sums[i] + left[i] + right[i]);
  }

  private double[] estimate(double from, double length, double start, double width) {
    double[] sums = new double[tolerances.length];
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      double u = start + width * RULE.getPoint(i);
      double weight = RULE.getWeight(i) * width * length * 6 * u * (1 - u);
      integrand.add(from + length * u * u * (3 - 2 * u), weight, sums);
    }
    return sums;
  }
}
