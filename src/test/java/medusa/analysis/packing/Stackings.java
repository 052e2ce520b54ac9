package medusa.analysis.packing;

import java.util.Arrays;
import java.util.Random;
import medusa.delaunay.PointCloud;

/** Blocks of close-packed layers along z. */
public final class Stackings {
  private Stackings() {}

  /** Of spheres of diameter 1, with Gaussian noise on each coordinate. Layers come one by one. */
  public static PointCloud block(String stacking, int side, int layers, double noise) {
    Random random = new Random(1);
    double[] centers = new double[3 * side * side * layers];
    for (int i = 0; i < centers.length / 3; i++) {
      int layer = i / (side * side);
      int row = i / side % side;
      int kind = stacking.charAt(layer % stacking.length()) - 'A';
      centers[3 * i] = i % side + (row + kind) % 2 / 2.0 + noise * random.nextGaussian();
      centers[3 * i + 1] = (row + kind / 3.0) * Math.sqrt(0.75) + noise * random.nextGaussian();
      centers[3 * i + 2] = layer * Math.sqrt(2 / 3.0) + noise * random.nextGaussian();
    }
    return new PointCloud(3, centers, null);
  }

  /**
   * In whole numbers, so that all ties are exact. The layers lie across the cube's diagonal, and
   * the diameter is the root of 18.
   */
  static PointCloud exactBlock(String stacking, int side, int layers) {
    double[] centers = new double[3 * side * side * layers];
    for (int i = 0; i < centers.length / 3; i++) {
      int layer = i / (side * side);
      int row = i / side % side;
      int column = i % side - row / 2;
      int kind = stacking.charAt(layer % stacking.length()) - 'A';
      centers[3 * i] = 3 * column + 3 * row + 2 * kind + 2 * layer;
      centers[3 * i + 1] = -3 * column - kind + 2 * layer;
      centers[3 * i + 2] = -3 * row - kind + 2 * layer;
    }
    return new PointCloud(3, centers, null);
  }

  /** Whether a layer lies between two of one kind. */
  static boolean isHexagonal(String stacking, int layer) {
    int size = stacking.length();
    return stacking.charAt((layer + size - 1) % size) == stacking.charAt((layer + 1) % size);
  }

  /** Judged particles of one structure, in no grain. */
  public static StructureScores allOf(Structure structure, int size) {
    Structure[] matches = new Structure[size];
    Arrays.fill(matches, structure);
    return new StructureScores(new float[size], new float[size], matches, new int[size]);
  }
}
