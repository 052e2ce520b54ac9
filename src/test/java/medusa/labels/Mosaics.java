package medusa.labels;

import ij.IJ;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Label images in which each voxel belongs to the nearest seed, and what plain counting finds in
 * them.
 */
final class Mosaics {
  /** The value of a voxel. Channels and frames count from 0. */
  interface Voxels {
    int at(int x, int y, int z, int channel, int frame);
  }

  private Mosaics() {}

  static ImagePlus image(int[] size, int channels, int frames, Voxels voxels) {
    ImagePlus image =
        IJ.createHyperStack("labels", size[0], size[1], channels, size[2], frames, 16);
    for (int plane = 0; plane < image.getStackSize(); plane++) {
      short[] pixels = (short[]) image.getStack().getPixels(plane + 1);
      int z = plane / channels % size[2];
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] =
            (short)
                voxels.at(
                    i % size[0], i / size[0], z, plane % channels, plane / channels / size[2]);
      }
    }
    return image;
  }

  /** One in each cube of a grid, some way off its middle. */
  static double[][] seeds(int[] size, int spacing, long seed) {
    Random random = new Random(seed);
    List<double[]> seeds = new ArrayList<>();
    for (int z = 0; z < size[2]; z += spacing) {
      for (int y = 0; y < size[1]; y += spacing) {
        for (int x = 0; x < size[0]; x += spacing) {
          int[] corner = {x, y, z};
          seeds.add(
              IntStream.range(0, 3)
                  .mapToDouble(
                      axis ->
                          size[axis] == 1
                              ? 0
                              : corner[axis] + spacing * random.nextDouble(0.2, 0.8))
                  .toArray());
        }
      }
    }
    return seeds.toArray(double[][]::new);
  }

  /**
   * The label of the nearest seed, counted from 1. The period is 0 along an axis that does not
   * repeat.
   */
  static int nearest(double[][] seeds, int[] period, double... place) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int seed = 0; seed < seeds.length; seed++) {
      double square = 0;
      for (int axis = 0; axis < 3; axis++) {
        double step = place[axis] - seeds[seed][axis];
        step -= period[axis] == 0 ? 0 : period[axis] * Math.rint(step / period[axis]);
        square += step * step;
      }
      if (square < least) {
        least = square;
        nearest = seed;
      }
    }
    return nearest + 1;
  }

  /**
   * Visits every face of every labeled voxel. The keys are as "volume 7", "free_surface 7",
   * "edge_surface 7" and "area 7 9", with the lower label first.
   */
  static Map<String, Double> count(
      Voxels voxels, int frame, int[] size, int[] period, double[] voxel) {
    Map<String, Double> sums = new TreeMap<>();
    double volume = voxel[0] * voxel[1] * (size[2] > 1 ? voxel[2] : 1);
    for (int i = 0; i < size[0] * size[1] * size[2]; i++) {
      int[] at = {i % size[0], i / size[0] % size[1], i / size[0] / size[1]};
      int own = voxels.at(at[0], at[1], at[2], 0, frame);
      for (int side = 0; side < (size[2] > 1 ? 6 : 4) && own != 0; side++) {
        int axis = side / 2;
        int[] to = at.clone();
        to[axis] += side % 2 == 0 ? 1 : -1;
        boolean beyond = period[axis] == 0 && (to[axis] < 0 || to[axis] == size[axis]);
        to[axis] = Math.floorMod(to[axis], size[axis]);
        int other = voxels.at(to[0], to[1], to[2], 0, frame);
        if (beyond || other == 0) {
          sums.merge(
              (beyond ? "edge_surface " : "free_surface ") + own,
              volume / voxel[axis],
              Double::sum);
        } else if (own < other) {
          sums.merge("area " + own + " " + other, volume / voxel[axis], Double::sum);
        }
      }
      if (own != 0) {
        sums.merge("volume " + own, volume, Double::sum);
      }
    }
    return sums;
  }
}
