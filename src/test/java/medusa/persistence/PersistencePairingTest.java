package medusa.persistence;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PersistencePairingTest {
  /** Cubes by dimension, each as its middle in half steps, on a grid that may close to a torus. */
  private record Cubes(List<List<List<Integer>>> layers, int period) implements CellComplex {
    static Cubes shuffled(int dimension, int side, boolean torus, Random random) {
      int places = 2 * side + (torus ? 0 : 1);
      List<List<List<Integer>>> layers =
          Stream.<List<List<Integer>>>generate(ArrayList::new).limit(dimension + 1).toList();
      for (int code = 0; code < Math.pow(places, dimension); code++) {
        List<Integer> cube =
            IntStream.iterate(code, rest -> rest / places)
                .limit(dimension)
                .mapToObj(rest -> rest % places)
                .toList();
        layers.get(cube.stream().mapToInt(half -> half % 2).sum()).add(cube);
      }
      layers.forEach(layer -> Collections.shuffle(layer, random));
      return new Cubes(layers, places);
    }

    @Override
    public int dimension() {
      return layers.size() - 1;
    }

    @Override
    public int size(int dimension) {
      return layers.get(dimension).size();
    }

    @Override
    public int boundary(int dimension, int cell, int[] facets, int at) {
      List<Integer> cube = layers.get(dimension).get(cell);
      int count = 0;
      for (int axis = 0; axis < cube.size(); axis++) {
        for (int side = -1; side <= 1 && cube.get(axis) % 2 == 1; side += 2) {
          List<Integer> facet = new ArrayList<>(cube);
          facet.set(axis, (cube.get(axis) + side) % period);
          facets[at + count++] = layers.get(dimension - 1).indexOf(facet);
        }
      }
      return count;
    }
  }

  @ParameterizedTest
  @CsvSource({"2,6,false", "3,3,false", "2,5,true", "3,3,true", "2,1,true", "3,1,true", "3,2,true"})
  void pairsAsTheTextbookDoes(int dimension, int side, boolean torus) {
    Random random = new Random(10L * dimension + side);
    for (int trial = 0; trial < 20; trial++) {
      Cubes cubes = Cubes.shuffled(dimension, side, torus, random);
      if (trial % 2 == 1) {
        cubes.layers.get(dimension).removeIf(cube -> random.nextInt(4) == 0);
      }
      assertEquals(textbookPairs(cubes), pairs(cubes));
    }
  }

  @Test
  void theClassesOfATorusThatNeverDieAreCountedByBinomials() {
    int[] betti = new int[4];
    pairs(Cubes.shuffled(3, 3, true, new Random(1))).stream()
        .filter(pair -> pair.get(2) == PersistencePairing.NEVER)
        .forEach(pair -> betti[pair.get(0)]++);
    assertArrayEquals(new int[] {1, 3, 3, 1}, betti);
  }

  private static Set<List<Integer>> pairs(Cubes cubes) {
    Set<List<Integer>> pairs = new HashSet<>();
    new PersistencePairing(
            cubes,
            2,
            Progress.NONE,
            (dimension, birth, death) -> assertTrue(pairs.add(List.of(dimension, birth, death))))
        .findAll();
    return pairs;
  }

  private static Set<List<Integer>> textbookPairs(Cubes cubes) {
    Set<List<Integer>> pairs = new HashSet<>();
    for (int dimension = 0; dimension <= cubes.dimension(); dimension++) {
      List<BitSet> columns = new ArrayList<>();
      for (int cell = 0; cell < cubes.size(dimension); cell++) {
        int[] facets = new int[CellComplex.MOST_FACETS];
        BitSet column = new BitSet();
        Arrays.stream(facets, 0, cubes.boundary(dimension, cell, facets, 0)).forEach(column::flip);
        columns.add(column);
      }
      int[] pivots = DenseReduction.pivots(columns);
      for (int cell = 0; cell < pivots.length; cell++) {
        if (pivots[cell] < 0) {
          pairs.add(List.of(dimension, cell, PersistencePairing.NEVER));
        } else {
          pairs.remove(List.of(dimension - 1, pivots[cell], PersistencePairing.NEVER));
          pairs.add(List.of(dimension - 1, pivots[cell], cell));
        }
      }
    }
    return pairs;
  }
}
