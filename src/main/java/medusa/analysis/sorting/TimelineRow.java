package medusa.analysis.sorting;

import medusa.work.Internal;

/**
 * One cell type, or all cells, in one frame.
 *
 * @param contacts the alpha edges at a cell of the type
 * @param measures in the order of {@link Measure}
 */
@Internal
public record TimelineRow(
    int frame,
    String type,
    double radius,
    int cells,
    int tunnels,
    int cavities,
    int contacts,
    double[] measures) {
  /** NaN if it is undefined. */
  public double value(Measure measure) {
    return measures[measure.ordinal()];
  }

  public int clusters() {
    return (int) value(Measure.CLUSTERS);
  }

  /** Those of the contacts that join two types. */
  public int mixedContacts() {
    return (int) value(Measure.MIXED_CONTACTS);
  }
}
