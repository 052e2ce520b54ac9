package medusa.meshing;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Noise, voxels and labels, full of necks, specks and ties, in every kind of space. */
class MesherPropertyTest {
  private static final int SIDE = 5;

  @Test
  void noiseMeetsTheCriteria() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 1); seed++) {
      Random random = new Random(seed);
      MeshDomain domain = noise(random, (seed + 3) % 4);
      double[] high = {SIDE - 1, SIDE - 1, 1 + random.nextInt(SIDE - 1)};
      boolean round = random.nextInt(3) == 0;
      boolean[] periodic = {!round && random.nextBoolean(), false, high[2] == SIDE - 1};
      MeshSpace.Tube tube = new MeshSpace.Tube(2, new double[] {2, 2, 0}, random.nextDouble(1, 3));
      MeshSpace space = new MeshSpace(new double[3], high, periodic, round ? tube : null);
      MeshCriteria criteria = MeshCriteria.of(random.nextDouble(0.4, 2), seed % 5 < 4);
      try {
        MeshChecks.meshed(domain, space, criteria);
      } catch (AssertionError e) {
        throw new AssertionError("Seed " + seed + ": " + e.getMessage(), e);
      }
    }
  }

  /** Gray values, binary ones with exact saddles, bare voxels, or three labels. All repeat. */
  private static MeshDomain noise(Random random, int kind) {
    double[][] values = new double[4][];
    for (int label = 0; label < 4; label++) {
      values[label] =
          IntStream.range(0, 64)
              .mapToDouble(at -> kind == 1 ? random.nextInt(2) : random.nextDouble())
              .toArray();
    }
    return switch (kind) {
      case 0, 1 -> (x, y, z) -> between(values[0], x, y, z) > 0.5 ? 1 : 0;
      case 2 -> (x, y, z) -> between(values[0], (int) x, (int) y, (int) z) > 0.5 ? 1 : 0;
      default -> (x, y, z) -> strongest(values, x, y, z);
    };
  }

  private static int strongest(double[][] values, double x, double y, double z) {
    int best = 0;
    double most = -1;
    for (int label = 0; label < values.length; label++) {
      double value = between(values[label], x, y, z);
      best = value > most ? label : best;
      most = Math.max(most, value);
    }
    return best;
  }

  private static double between(double[] values, double x, double y, double z) {
    double sum = 0;
    for (int corner = 0; corner < 8; corner++) {
      int i = (int) x + (corner & 1);
      int j = (int) y + (corner >> 1 & 1);
      int k = (int) z + (corner >> 2);
      double weight = (1 - Math.abs(x - i)) * (1 - Math.abs(y - j)) * (1 - Math.abs(z - k));
      sum += weight * values[i % 4 + j % 4 * 4 + k % 4 * 16];
    }
    return sum;
  }
}
