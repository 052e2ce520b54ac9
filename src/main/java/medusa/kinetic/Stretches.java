package medusa.kinetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The stretches of a line that cells pass. A band is a group of them that no gap divides. */
record Stretches(double[] from, double[] to) {
  /** Those of a frame's cells on their way to the next frame, along a unit vector. */
  static Stretches of(Trajectories all, int frame, Vector3D along) {
    int[] cells = all.at(frame);
    double[] from = new double[cells.length];
    double[] to = new double[cells.length];
    for (int i = 0; i < cells.length; i++) {
      Trajectory cell = all.get(cells[i]);
      from[i] = along.dotProduct(new Vector3D(cell.place(frame, 0)));
      to[i] = along.dotProduct(new Vector3D(cell.place(Math.min(frame + 1, cell.lastFrame()), 0)));
    }
    return new Stretches(from, to);
  }

  double low(int cell) {
    return Math.min(from[cell], to[cell]);
  }

  double high(int cell) {
    return Math.max(from[cell], to[cell]);
  }

  /** The bands of each group of cells. */
  List<int[]> split(List<int[]> groups, double gap) {
    return groups.stream().flatMap(group -> bands(group, gap).stream()).toList();
  }

  /** The bands, and the cells in each, are in the order of their low ends. */
  private List<int[]> bands(int[] cells, double gap) {
    int[] order =
        Arrays.stream(cells)
            .boxed()
            .sorted(Comparator.comparingDouble(this::low))
            .mapToInt(Integer::intValue)
            .toArray();
    List<int[]> bands = new ArrayList<>();
    double reached = Double.NEGATIVE_INFINITY;
    for (int first = 0, end = 1; end <= order.length; end++) {
      reached = Math.max(reached, high(order[end - 1]) + gap);
      if (end == order.length || low(order[end]) > reached) {
        bands.add(Arrays.copyOfRange(order, first, end));
        first = end;
      }
    }
    return bands;
  }

  private double width(int[] band) {
    return Arrays.stream(band).mapToDouble(this::high).max().orElseThrow() - low(band[0]);
  }

  /** What the bands of some cells take up, with one gap after each. */
  double length(int[] cells, double gap) {
    return bands(cells, gap).stream().mapToDouble(band -> width(band) + gap).sum();
  }

  /**
   * Writes how far each of some cells must move to leave just one gap between their bands. The band
   * with the most cells stays where it is.
   */
  void pushTogether(int[] cells, double gap, double[] shifts) {
    double length = 0;
    double staying = 0;
    int most = 0;
    for (int[] band : bands(cells, gap)) {
      double shift = length - low(band[0]);
      Arrays.stream(band).forEach(cell -> shifts[cell] = shift);
      length += width(band) + gap;
      staying = band.length > most ? shift : staying;
      most = Math.max(most, band.length);
    }
    for (int cell : cells) {
      shifts[cell] -= staying;
    }
  }
}
