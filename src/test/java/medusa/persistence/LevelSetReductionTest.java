package medusa.persistence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.persistence.RandomZigzag.Life;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LevelSetReductionTest {
  private static final int MOMENTS = 400;
  private static final int[] EVERY_MOMENT = IntStream.range(0, MOMENTS).toArray();
  private static final Predicate<Life> ALL = life -> true;

  @Test
  void barsAreThoseOfExtendedPersistence() {
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < 15; seed++) {
      RandomZigzag zigzag = new RandomZigzag(new Random(seed), MOMENTS);
      Barcode bars =
          LevelSetReduction.ofAll(
                  zigzag.lifetimes(), EVERY_MOMENT, ReductionTrace.off(), Progress.NONE)
              .barcode();
      assertEquals(textbookBars(zigzag, ALL), sorted(bars.stream()));
      bars.forEach(bar -> seen.add(bar.dimension() + bar.ends().label()));
    }
    assertEquals(Homology.DIMENSIONS * Ends.values().length, seen.size(), seen.toString());
  }

  @Test
  void eachGroupHasTheBarsOfItsOwnSimplices() {
    for (int seed = 0; seed < 15; seed++) {
      RandomZigzag zigzag = new RandomZigzag(new Random(seed), MOMENTS);
      List<Homology> groups = groups(zigzag, ReductionTrace.off());
      for (int group : new int[] {0, 1}) {
        assertEquals(
            textbookBars(zigzag, life -> life.group() == group),
            sorted(groups.get(group).barcode().stream()));
      }
    }
  }

  @Test
  void bettiNumbersAreThoseOfTheRanks() {
    RandomZigzag zigzag = new RandomZigzag(new Random(20), MOMENTS);
    Homology homology =
        LevelSetReduction.ofAll(
            zigzag.lifetimes(), EVERY_MOMENT, ReductionTrace.off(), Progress.NONE);
    for (int moment : EVERY_MOMENT) {
      for (int dimension = 0; dimension < Homology.DIMENSIONS; dimension++) {
        assertEquals(imageRank(zigzag, dimension, moment, ALL), homology.betti(dimension, moment));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void imagePersistenceCountsTheCyclesThatBoundNowhere(int dimension) {
    for (int seed = 0; seed < 4; seed++) {
      RandomZigzag zigzag = new RandomZigzag(new Random(seed), MOMENTS);
      ReductionTrace trace = new ReductionTrace(1, 0, 0, Long.MAX_VALUE, true);
      List<ImageReduction.Part> parts = List.of(new ImageReduction.Part(0, dimension));
      ReductionTrace ofAll = new ReductionTrace(1, 0, 0, Long.MAX_VALUE, seed % 2 == 0);
      LevelSetReduction.ofAll(zigzag.lifetimes(), EVERY_MOMENT, ofAll, Progress.NONE);
      Homology found =
          ImageReduction.of(groups(zigzag, trace), trace, ofAll, parts, 1, Progress.NONE).get(0);
      for (int moment : EVERY_MOMENT) {
        assertEquals(
            imageRank(zigzag, dimension, moment, life -> life.group() == 0),
            found.betti(dimension, moment));
      }
    }
  }

  private static List<Homology> groups(RandomZigzag zigzag, ReductionTrace trace) {
    return LevelSetReduction.ofGroups(
        zigzag.lifetimes(), EVERY_MOMENT, RandomZigzag.GROUPS, trace, Progress.NONE);
  }

  /** The cycles of a subcomplex, less the boundaries of the whole complex that lie within it. */
  private static int imageRank(
      RandomZigzag zigzag, int dimension, int moment, Predicate<Life> own) {
    List<BitSet> chains = zigzag.boundaries(dimension, moment, own, ALL);
    return chains.size()
        - DenseReduction.rank(chains)
        - DenseReduction.rank(zigzag.boundaries(dimension + 1, moment, ALL, ALL))
        + DenseReduction.rank(zigzag.boundaries(dimension + 1, moment, ALL, own.negate()));
  }

  /** Reduces one matrix: the simplices as they enter, and then their cones by descending death. */
  private static List<Bar> textbookBars(RandomZigzag zigzag, Predicate<Life> chosen) {
    List<Life> up = zigzag.lives.stream().filter(chosen).toList();
    List<Life> down = zigzag.byDeath().stream().filter(chosen).toList();
    int count = up.size();
    List<BitSet> columns = Stream.generate(BitSet::new).limit(2L * count).toList();
    for (int i = 0; i < count; i++) {
      for (Life face : up.get(i).faces) {
        columns.get(i).set(up.indexOf(face));
      }
      columns.get(count + i).set(up.indexOf(down.get(i)));
      for (Life face : down.get(i).faces) {
        columns.get(count + i).set(count + down.indexOf(face));
      }
    }
    int[] pivots = DenseReduction.pivots(columns);
    List<Bar> bars = new ArrayList<>();
    for (int i = 0; i < pivots.length; i++) {
      if (pivots[i] >= count) {
        Life face = down.get(pivots[i] - count);
        bars.add(
            new Bar(face.dimension(), down.get(i - count).death, face.death, Ends.OPEN_CLOSED));
      } else if (pivots[i] >= 0 && i < count) {
        Life face = up.get(pivots[i]);
        bars.add(new Bar(face.dimension(), face.birth, up.get(i).birth, Ends.CLOSED_OPEN));
      } else if (pivots[i] >= 0) {
        Life entering = up.get(pivots[i]);
        int death = down.get(i - count).death;
        bars.add(
            entering.birth <= death
                ? new Bar(entering.dimension(), entering.birth, death, Ends.CLOSED_CLOSED)
                : new Bar(entering.dimension() - 1, death, entering.birth, Ends.OPEN_OPEN));
      }
    }
    return sorted(
        bars.stream().filter(bar -> bar.length() > 0 && bar.dimension() < Homology.DIMENSIONS));
  }

  private static List<Bar> sorted(Stream<Bar> bars) {
    return bars.sorted(
            Comparator.comparingInt(Bar::dimension)
                .thenComparingDouble(Bar::birth)
                .thenComparingDouble(Bar::death)
                .thenComparing(Bar::ends))
        .toList();
  }
}
