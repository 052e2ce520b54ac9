package medusa.analysis.grains;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import medusa.analysis.grains.RampFit.Ramp;
import medusa.space.KdTree;
import medusa.space.Vector3;

/**
 * Whether the strain between two scans is gathered in a band.
 *
 * @param band null unless it is
 * @param stray how far particles stray from an even strain together with their neighbors, as a root
 *     mean square. It is 0 if that is lost in their scatter, and NaN if they are too few to tell.
 */
record Localization(ShearBand band, double stray) {
  private static final int FEWEST = 60;

  /** In variances of one coordinate. The best of all ramps gains about 20 from noise alone. */
  private static final double SIGNIFICANT = 50;

  /** In spacings. A smaller slip or stray is not worth a word. */
  private static final double SLIGHT = 0.02;

  /** A band explains at least this share of the straying, and a band that is alone the second. */
  private static final double EXPLAINED = 0.7;

  private static final double ALL_EXPLAINED = 0.9;

  /** The strain within a band is at least so many times that outside. */
  private static final double CONTRAST = 2;

  /** The widest band, as a share of the sample. At its surface, a bent profile passes for one. */
  private static final double WIDEST = 0.5;

  private static final double WIDEST_AT_SURFACE = 0.3;

  /** The least share of the particles on either side of a band's middle. */
  private static final double LEAST_SIDE = 0.06;

  static Localization of(Scans scans, ScanPair pair) {
    if (pair.size() < FEWEST) {
      return new Localization(null, Double.NaN);
    }
    RampFit fit = new RampFit(scans, pair);
    double variance = fit.misses() / fit.size();
    double slight = SLIGHT * scans.spacing();
    if (variance < 0.01 * slight * slight) {
      return new Localization(null, 0);
    }
    Ramp ramp = fit.rough();
    double chance = SIGNIFICANT * variance / scans.dimension();
    ramp = ramp.gain() > chance / 2 ? fit.refined(ramp) : ramp;
    Vector3 slip = fit.slip(ramp);
    Gradient beside = fit.beside(ramp, slip);
    double gain = ramp.gain() / fit.size();
    double left = Math.max(0, variance - gain - scatter(pair, fit, ramp, slip, beside));
    boolean significant = ramp.gain() > chance * (1 - gain / variance);
    if (significant && gain > EXPLAINED * (gain + left) && slip.length() > slight) {
      boolean alone = gain > ALL_EXPLAINED * (gain + left);
      ShearBand band = band(pair, fit, ramp, beside, alone);
      int dimension = scans.dimension();
      if (band.inside().shear(dimension) >= CONTRAST * band.outside().shear(dimension)
          && isNarrow(ramp, fit.heights(ramp.plane()))) {
        return new Localization(band, Math.sqrt(gain + left));
      }
    }
    double stray = Math.sqrt(gain + left);
    return new Localization(null, significant && stray > slight ? stray : 0);
  }

  /** The part of the misses' variance that particles do not share with their nearest neighbors. */
  private static double scatter(
      ScanPair pair, RampFit fit, Ramp ramp, Vector3 slip, Gradient beside) {
    IntToDoubleFunction level =
        i -> ramp.at(Vector3.of(pair.places(), i).minus(fit.center()).dot(ramp.plane().normal()));
    KdTree.Search search = pair.search(4);
    double sum = 0;
    int count = 0;
    for (int i : Scan.sample(pair.size(), fit.size())) {
      search.around(pair.places(), i, Double.POSITIVE_INFINITY);
      for (int j : search.points()) {
        Vector3 apart =
            pair.shift(j)
                .minus(pair.shift(i))
                .minus(
                    beside.apply(Vector3.of(pair.places(), j).minus(Vector3.of(pair.places(), i))))
                .minus(slip.times(level.applyAsDouble(j) - level.applyAsDouble(i)));
        sum += apart.dot(apart);
        count += i == j ? 0 : 2;
      }
    }
    return sum / count;
  }

  private static boolean isNarrow(Ramp ramp, double[] heights) {
    double share = ramp.width() / RampFit.extent(ramp.plane(), heights);
    if (Double.isFinite(ramp.plane().period())) {
      return share <= WIDEST;
    }
    DoubleUnaryOperator lesserSide =
        margin ->
            (double)
                    Math.min(
                        DoubleStream.of(heights).filter(h -> h < ramp.middle() - margin).count(),
                        DoubleStream.of(heights).filter(h -> h > ramp.middle() + margin).count())
                / heights.length;
    boolean within = lesserSide.applyAsDouble(ramp.width() / 2) >= LEAST_SIDE;
    return lesserSide.applyAsDouble(0) >= LEAST_SIDE
        && share <= (within ? WIDEST : WIDEST_AT_SURFACE);
  }

  private static ShearBand band(
      ScanPair pair, RampFit fit, Ramp ramp, Gradient beside, boolean alone) {
    Vector3 normal = ramp.plane().normal();
    Vector3 slip = fit.slip(ramp);
    Gradient across = Gradient.outer(slip, normal);
    double period = ramp.plane().period();
    Gradient outside = Gradient.IDENTITY.plus(beside).plus(across.times(-1 / period));
    double sign = Math.signum(normal.along(DirectionWords.mainAxis(normal)));
    return new ShearBand(
        fit.center().plus(normal.times(ramp.middle())).inBox(pair.lattice()),
        normal.times(sign),
        period,
        ramp.width(),
        slip.times(sign),
        pair.even().after(outside.plus(across.times(1 / ramp.width()))),
        pair.even().after(outside),
        alone);
  }
}
