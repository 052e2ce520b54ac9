package medusa.analysis.sorting;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Fits a power law to the domain size, between its first rise and its plateau. */
final class GrowthFit {
  /** The fit begins at this multiple of the first size, which is no part of any power law. */
  private static final double ONSET = 1.1;

  private static final double LEAST_GROWTH = 1.25;

  /** The fit ends at this share of the largest size, where the specimen's own size stops it. */
  private static final double PLATEAU = 0.95;

  private static final int FEWEST_FRAMES = 5;
  private static final double LEAST_EXPLAINED = 0.8;

  private GrowthFit() {}

  /** Takes the rows of all cells, up to the end frame. */
  static DomainGrowth of(List<TimelineRow> timeline, int dimension) {
    List<TimelineRow> rows = timeline.stream().filter(row -> width(row, dimension) > 0).toList();
    if (rows.size() <= FEWEST_FRAMES) {
      return none("there are too few frames");
    }
    double[] sizes = rows.stream().mapToDouble(row -> width(row, dimension)).toArray();
    if (sizes[sizes.length - 1] < LEAST_GROWTH * sizes[0]) {
      return none("the domains hardly grow");
    }
    double largest = rows.stream().mapToDouble(row -> width(row, dimension)).max().orElseThrow();
    int first = firstReaching(sizes, ONSET * sizes[0]);
    int last = firstReaching(sizes, PLATEAU * largest);
    if (last - first + 1 < FEWEST_FRAMES) {
      return none("the domains grow within too few frames");
    }
    SimpleRegression line = new SimpleRegression();
    for (int i = first; i <= last; i++) {
      line.addData(
          Math.log((double) rows.get(i).frame() - rows.get(0).frame()), Math.log(sizes[i]));
    }
    if (!(line.getRSquare() >= LEAST_EXPLAINED && line.getSlope() > 0)) {
      return none("the growth follows no power law");
    }
    return new DomainGrowth(line.getSlope(), rows.get(first).frame(), rows.get(last).frame(), "");
  }

  static DomainGrowth none(String obstacle) {
    return new DomainGrowth(Double.NaN, 0, 0, obstacle);
  }

  /** The domain size in cell widths, since the cells of an embryo shrink as they divide. */
  static double width(TimelineRow row, int dimension) {
    return row.value(Measure.DOMAIN_SIZE)
        / Math.pow(row.value(Measure.VOLUME) / row.cells(), 1.0 / dimension);
  }

  private static int firstReaching(double[] sizes, double size) {
    int i = 0;
    while (sizes[i] < size) {
      i++;
    }
    return i;
  }
}
