package medusa.tracking.detection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

/** Each filter against its definition, on volumes of odd shapes. */
class FiltersTest {
  private static final WorkerPool CREW = new WorkerPool(3, Progress.NONE);
  private static final int[][] SHAPES = {
    {13, 9, 7}, {30, 17, 1}, {1, 6, 5}, {5, 1, 4}, {2, 2, 2}, {1031, 3, 2}
  };

  private static WorkingGrid grid(int[] size, double... across) {
    return new WorkingGrid(size, across, new int[] {1, 1, 1});
  }

  private static FloatVolume noise(WorkingGrid grid, long seed) {
    Random random = new Random(seed);
    FloatVolume volume = new FloatVolume(grid);
    for (int i = 0; i < volume.values.length; i++) {
      volume.values[i] = (float) random.nextGaussian();
    }
    return volume;
  }

  private static int[] index(int[] size, int at) {
    return new int[] {at % size[0], at / size[0] % size[1], at / size[0] / size[1]};
  }

  /** Sums along one axis with these weights, the middle one first. */
  private static double[] convolve(double[] values, int[] size, int axis, double... weights) {
    int stride = axis == 0 ? 1 : axis == 1 ? size[0] : size[0] * size[1];
    double[] result = new double[values.length];
    for (int at = 0; at < values.length; at++) {
      int own = index(size, at)[axis];
      for (int k = 1 - weights.length; k < weights.length; k++) {
        int other = own + k;
        while (other < 0 || other >= size[axis]) {
          other = other < 0 ? -1 - other : 2 * size[axis] - 1 - other;
        }
        result[at] += weights[Math.abs(k)] * values[at + (other - own) * stride];
      }
    }
    return result;
  }

  private static double[] doubles(FloatVolume volume) {
    return IntStream.range(0, volume.values.length).mapToDouble(i -> volume.values[i]).toArray();
  }

  private static double[] blurred(FloatVolume volume, double sigma) {
    double[] values = doubles(volume);
    for (int axis = 0; axis < 3; axis++) {
      double width = sigma * volume.grid.across()[axis];
      double[] weights =
          IntStream.range(0, 12).mapToDouble(k -> Math.exp(-k * k / 2.0 / width / width)).toArray();
      double sum = 2 * Arrays.stream(weights).sum() - 1;
      Arrays.setAll(weights, k -> weights[k] / sum);
      values = convolve(values, volume.grid.image(), axis, weights);
    }
    return values;
  }

  @Test
  void blurIsAGaussianBetweenMirrors() {
    for (int[] size : SHAPES) {
      FloatVolume volume = noise(grid(size, 7, 5, 3), 1);
      double[] expected = blurred(volume, 0.25);
      GaussianSmoothing.apply(volume, 0.25, CREW);
      assertArrayEquals(expected, doubles(volume), 2e-3, Arrays.toString(size));
    }
  }

  @Test
  void theResponseIsTheScaledLaplacianOfTheBlur() {
    for (int[] size : SHAPES) {
      FloatVolume volume = noise(grid(size, 7, 5, 3), 2);
      double[] smooth = blurred(volume, Laplacian.SIGMA);
      double[] expected = new double[smooth.length];
      for (int axis = 0; axis < 3; axis++) {
        double weight = Math.pow(Laplacian.SIGMA * volume.grid.across()[axis], 2);
        double[] bend = convolve(smooth, size, axis, 2 * weight, -weight);
        Arrays.setAll(expected, i -> expected[i] + bend[i]);
      }
      new Laplacian(volume.grid).apply(volume, CREW);
      assertArrayEquals(expected, doubles(volume), 0.01, Arrays.toString(size));
    }
  }

  @Test
  void theGainIsTheLengthOfEachVoxelsFilter() {
    int[] size = {11, 6, 4};
    WorkingGrid grid = grid(size, 6, 5, 3);
    Laplacian laplacian = new Laplacian(grid);
    double[] squares = new double[size[0] * size[1] * size[2]];
    for (int source = 0; source < squares.length; source++) {
      FloatVolume impulse = new FloatVolume(grid);
      impulse.values[source] = 1;
      laplacian.apply(impulse, new WorkerPool(1, Progress.NONE));
      Arrays.setAll(squares, i -> squares[i] + Math.pow(impulse.values[i], 2));
    }
    for (int at = 0; at < squares.length; at++) {
      int[] index = index(size, at);
      assertEquals(Math.sqrt(squares[at]), laplacian.gain(index[0], index[1], index[2]), 1e-5);
    }
  }

  @Test
  void distancesAreThoseToTheNearestBackgroundVoxel() {
    for (int[] size : SHAPES) {
      FloatVolume volume = noise(grid(size, 9, 6, 2.5), 3);
      for (int i = 0; i < volume.values.length; i++) {
        volume.values[i] += 2.1f;
      }
      double[] solid = doubles(volume);
      double[][] places = new double[solid.length][];
      Arrays.setAll(
          places, i -> volume.grid.place(index(size, i)[0], index(size, i)[1], index(size, i)[2]));
      int[] gaps = IntStream.range(0, solid.length).filter(i -> solid[i] <= 0).toArray();
      double[] expected = new double[solid.length];
      Arrays.setAll(
          expected,
          i ->
              Arrays.stream(gaps)
                  .mapToDouble(gap -> Scene.distance(places[i], places[gap]))
                  .reduce(DistanceMap.LARGEST, Math::min));
      DistanceMap.apply(volume, CREW);
      assertArrayEquals(expected, doubles(volume), 1e-5, Arrays.toString(size));
    }
  }

  @Test
  void binningTakesTheMeanOfEachBoxAndKeepsItsPlace() {
    Scene ramp = new Scene(23, 14, 9, 0).paint((value, at) -> at[0] + 10 * at[1] + 100 * at[2]);
    WorkingGrid grid = new WorkingGrid(ramp.size, new double[] {1, 1, 1}, new int[] {3, 2, 4});
    Binning binning = Binning.of(ramp.frame(0, 0), true, 10);
    FloatVolume copy = binning.fill(new FloatVolume(grid), CREW);
    double[] place = grid.place(5, 3, 1);
    assertArrayEquals(new double[] {16, 6.5, 5.5}, place);
    assertEquals(binning.fromImage(16 + 65 + 550), copy.at(5, 3, 1), 1e-3);
    assertEquals(binning.fromImage(21.5 + 125 + 800), copy.at(7, 6, 2), 1e-3);
  }

  @Test
  void noiseIsMeasuredWhereItIsAndDespiteShading() {
    FloatVolume volume = noise(grid(new int[] {96, 64, 12}, 6, 6, 6), 4);
    for (int i = 0; i < volume.values.length; i++) {
      int x = i % 96;
      volume.values[i] = (x < 48 ? 2 : 9) * volume.values[i] + 0.1f * x * x;
    }
    NoiseMap noise = new NoiseMap(volume, CREW);
    assertEquals(2, noise.at(20, 30, 3), 0.25);
    assertEquals(9, noise.at(95, 63, 11), 1.1);
  }

  @Test
  void chanceForetellsThePeaksOfNoise() {
    for (int[] size : new int[][] {{1500, 1500, 1}, {150, 150, 150}}) {
      FloatVolume volume = noise(grid(size, 8, 8, 8), 5);
      double expected = NoisePeakCount.expected(3.5, volume.grid);
      int found = new PeakFinder(volume, CREW).find(3.5, 0, CREW).size();
      assertTrue(found > expected / 2 && found < 2 * expected, found + " for " + expected);
    }
  }

  @Test
  void aSampleTakesItsVoxelsAndMeasuresThoseOfASmallFrameOnce() {
    for (int[] size : SHAPES) {
      FloatVolume volume = noise(grid(size, 5, 5, 5), 1);
      for (int count : new int[] {7, 20_000}) {
        double[] expected = new double[count];
        for (int i = 0; i < count; i++) {
          int x = (int) ((i + 0.5) * ((Math.sqrt(5) - 1) / 2) % 1 * size[0]);
          expected[i] = volume.values[i * volume.rows() / count * size[0] + x];
        }
        int[] calls = {0};
        FloatVolume.Measure counting =
            (x, y, z) -> {
              calls[0]++;
              return volume.at(x, y, z);
            };
        assertArrayEquals(expected, volume.sample(count, counting));
        assertEquals(Math.min(count, volume.values.length), calls[0]);
      }
    }
  }

  @Test
  void onlyLargeFramesStartThreads() {
    assertEquals(1, CREW.fitting(48, 48, 1).threads());
    assertEquals(3, CREW.fitting(48, 48, 48).threads());
  }
}
