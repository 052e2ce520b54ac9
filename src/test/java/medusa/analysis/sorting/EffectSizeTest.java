package medusa.analysis.sorting;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import medusa.kinetic.Radius;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The adjusted index, the effect size with its interval, and the verdict with wrong links. */
class EffectSizeTest {
  private static final SortingSettings QUICK = new SortingSettings(Radius.fixed(7.5), 39, 1, false);

  /** A sheet in which each cell has its half's type with this chance, and else a random one. */
  private static Tracks sheet(int side, int frames, double order, long seed) {
    Random random = new Random(new Random(seed).nextLong());
    List<String> types =
        IntStream.range(0, side * side)
            .mapToObj(
                cell ->
                    (random.nextDouble() < order ? cell / side / 2 % 2 == 0 : random.nextBoolean())
                        ? "A"
                        : "B")
            .toList();
    return Scenes.of(
        side * side,
        frames,
        (cell, frame) ->
            new double[] {10 * (cell % side) + 5 * (cell / side % 2), 8.66 * (cell / side), 0},
        types::get);
  }

  @Test
  void theAdjustedIndexIsZeroOnAverageOverAllDealings() {
    int[] path = {0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 0, 2};
    DoubleSummaryStatistics plain = new DoubleSummaryStatistics();
    DoubleSummaryStatistics adjusted = new DoubleSummaryStatistics();
    for (int bits = 0; bits < 64; bits++) {
      int dealing = bits;
      if (Integer.bitCount(bits) == 2) {
        int[] types = IntStream.range(0, 6).map(cell -> dealing >> cell & 1).toArray();
        plain.accept(ContactGraph.of(path, types).segregation(types, 2));
        adjusted.accept(AdjustedIndex.of(ContactGraph.of(path, types), types, 2, bits));
      }
    }
    assertTrue(plain.getAverage() < -0.15);
    assertEquals(0, adjusted.getAverage(), 0.005);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7})
  void theIntervalHoldsTheMeanOfManySpecimens(double order) {
    List<Map<String, Object>> runs =
        LongStream.range(0, 50)
            .mapToObj(seed -> Scenes.analyze(sheet(12, 1, order, seed), QUICK).headline())
            .toList();
    double truth =
        order == 0
            ? 0
            : runs.stream()
                .mapToDouble(run -> (Double) run.get("effect_size"))
                .average()
                .orElseThrow();
    long held =
        runs.stream()
            .filter(
                run ->
                    (Double) run.get("effect_size_low") <= truth
                        && truth <= (Double) run.get("effect_size_high"))
            .count();
    assertTrue(held >= 44, held + " of 50");
    assertTrue(
        runs.stream()
            .allMatch(
                run ->
                    (Double) run.get("effect_size_high") - (Double) run.get("effect_size_low")
                        < 0.4));
  }

  @Test
  void wrongLinksWearDownTheIndexOfALongMovieMore() {
    List<WrongLinks> brief = Scenes.analyze(sheet(10, 3, 1, 1), QUICK).wrongLinks();
    SortingResult lasting = Scenes.analyze(sheet(10, 60, 1, 1), QUICK);
    double whole = lasting.conclusion().endSegregation();
    assertEquals(Verdict.SORTED_ALREADY, brief.get(1).conclusion().verdict());
    assertEquals(whole, brief.get(1).conclusion().startSegregation());
    assertEquals(whole, brief.get(1).conclusion().endSegregation(), 0.1);
    assertTrue(lasting.wrongLinks().get(1).conclusion().endSegregation() < whole / 2);
    assertSays(lasting.sentences(), "of the links are made wrong", "becomes \"mixing\"");
    assertEquals(List.of(), Scenes.analyze(sheet(10, 1, 1, 1), QUICK).wrongLinks());
  }
}
