package medusa.analysis.sorting;

import static medusa.analysis.sorting.Scenes.analyze;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.Shared;
import medusa.analysis.Finding;
import medusa.analysis.FindingChecks;
import medusa.analysis.FindingKind;
import medusa.analysis.simulation.Adhesion;
import medusa.analysis.simulation.SortingSimulation;
import medusa.io.TrackFiles;
import medusa.kinetic.Radius;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  private static final SortingSettings DEFAULTS = SortingSettings.of(Radius.followingSpacing());
  private static final IntFunction<String> HALVES = cell -> cell < 32 ? "A" : "B";

  @ParameterizedTest
  @CsvSource({"false, A, B", "false, B, A", "true, A, B", "true, B, A"})
  void simulatedSortingIsCalledSoAndTheEngulferIsNamed(boolean flat, String outer, String inner) {
    Tracks tracks =
        Scenes.retyped(
            SortingSimulation.run(flat ? 100 : 160, 8, outer.charAt(0), flat, Progress.NONE),
            (track, spot) -> spot.type().equals("outer") ? outer : inner);
    SortingResult result = analyze(tracks, DEFAULTS);
    for (Conclusion conclusion : result.conclusions()) {
      assertEquals(Verdict.SORTING, conclusion.verdict());
      assertEquals(List.of(outer + " around " + inner), engulfments(conclusion));
    }
    assertEquals("yes", result.headline().get("same_at_other_radii"));
    assertTold(result, "The cells are sorting.");
    assertTold(result, "Type %s engulfs type %s in frame 7".formatted(outer, inner));
  }

  private static List<String> engulfments(Conclusion conclusion) {
    return conclusion.engulfments().stream().map(e -> e.outer() + " around " + e.inner()).toList();
  }

  private static void assertTold(SortingResult result, String words) {
    assertTrue(String.join(" ", result.sentences()).contains(words), result.sentences().toString());
    Finding answer = FindingChecks.answer(result.findings());
    assertEquals(FindingKind.VERDICT, answer.kind());
    assertEquals(result.conclusion().p(), answer.numbers().getOrDefault("p", Double.NaN));
  }

  @Test
  void equalAdhesionGivesNoEvidence() {
    SortingResult result =
        analyze(SortingSimulation.run(100, 4, 1, false, Adhesion.NONE, Progress.NONE), DEFAULTS);
    assertEquals(Verdict.NO_EVIDENCE, result.conclusion().verdict());
    assertEquals("", result.headline().get("engulfing_type"));
  }

  /** On a grid of two halves, each frame is in order (o) or has the cells scrambled (s). */
  @ParameterizedTest
  @CsvSource({
    "so, SORTING, The cells are sorting.",
    "os, MIXING, and mix from there on",
    "oo, SORTED_ALREADY, segregated from the start",
    "o, SEGREGATED, One frame cannot tell",
    "soos, SEGREGATED, over the movie as a whole",
    "ss, NO_EVIDENCE, There is no evidence of sorting.",
    "s, NO_EVIDENCE, no evidence that the types are segregated"
  })
  void theVerdictFollowsTheCourse(String course, Verdict verdict, String words) {
    List<Integer> scrambled = new ArrayList<>(IntStream.range(0, 64).boxed().toList());
    Collections.shuffle(scrambled, new Random(1));
    Tracks tracks =
        Scenes.of(
            64,
            course.length(),
            (c, f) -> Scenes.square(course.charAt(f) == 'o' ? c : scrambled.get(c), 8),
            HALVES);
    SortingResult result = analyze(tracks, 6);
    assertEquals(verdict, result.conclusion().verdict());
    assertEquals(List.of(), result.conclusion().engulfments());
    assertTold(result, words);
  }

  @Test
  void aCheckerboardIsMoreMixedThanChance() {
    SortingResult result = analyze(grid(cell -> "t" + (cell + cell / 8) % 2), 6);
    assertEquals(Verdict.OVERMIXED, result.conclusion().verdict());
    assertEquals(0.001, result.conclusion().p());
  }

  private static Tracks grid(IntFunction<String> type) {
    return Scenes.of(64, 1, (c, f) -> Scenes.square(c, 8), type);
  }

  @Test
  void eachOfThreeLayersIsAroundTheNext() {
    Tracks onion =
        Scenes.of(512, 1, (c, f) -> Movies.grid(c, 8), c -> "layer" + Math.min(2, depth(c, 8)));
    assertEquals(
        List.of("layer0 around layer1", "layer1 around layer2"),
        engulfments(analyze(onion, 9).conclusion()));
  }

  @Test
  void cellsThatAreScatteredInACoreAreNotEngulfedByIt() {
    IntFunction<String> inside =
        c -> depth(c, 8) > 1 && (c + c / 8 + c / 64) % 2 == 0 ? "scattered" : "core";
    Tracks tracks =
        Scenes.of(
            512, 1, (c, f) -> Movies.grid(c, 8), c -> depth(c, 8) == 0 ? "shell" : inside.apply(c));
    assertEquals(List.of("shell around core"), engulfments(analyze(tracks, 9).conclusion()));
  }

  private static int depth(int cell, int side) {
    return IntStream.of(cell % side, cell / side % side, cell / side / side)
        .map(i -> Math.min(i, side - 1 - i))
        .min()
        .orElseThrow();
  }

  @Test
  void aCoreBetweenThreeTypesIsEngulfedByNone() {
    Tracks tracks =
        Scenes.of(
            216, 1, (c, f) -> Movies.grid(c, 6), c -> depth(c, 6) > 0 ? "core" : "side" + c / 72);
    SortingResult result = analyze(tracks, 9);
    assertEquals(List.of(), result.conclusion().engulfments());
    assertTold(result, "Type core lies inside");
  }

  @Test
  void whatCannotBeTestedSaysWhy() {
    assertUntested(analyze(grid(cell -> ""), 6), "the cells have no types");
    assertUntested(analyze(grid(cell -> cell < 9 ? "A" : ""), 6), "there is only one type");
    assertUntested(analyze(grid(cell -> cell < 6 ? "t" + cell / 3 : ""), 6), "only 6 lineages");
    assertUntested(analyze(grid(cell -> "t" + cell), 6), "no two lineages share a type");
    assertUntested(analyze(grid(HALVES), 4), "no two cells of different lineages touch");
    assertUntested(analyze(grid(HALVES), shuffles(0)), "no shuffles were asked for");
    assertUntested(analyze(grid(HALVES), shuffles(18)), "at least 19 shuffles");
    Tracks inTurn =
        Scenes.retyped(Movies.of(9, 2, (c, f) -> Scenes.square(c, 3)), (t, s) -> "t" + s.frame());
    assertUntested(analyze(inTurn, 6), "no frame holds two types");
  }

  private static SortingSettings shuffles(int count) {
    return new SortingSettings(Radius.fixed(6), count, 1, false);
  }

  private static void assertUntested(SortingResult result, String reason) {
    assertEquals(
        List.of(Verdict.NOT_TESTED),
        result.conclusions().stream().map(Conclusion::verdict).toList());
    assertEquals(Double.NaN, result.headline().get("p_value"));
    assertEquals(List.of(), result.chance().bands());
    assertTold(result, reason);
  }

  @Test
  void aRadiusOnTheBrinkIsToldOf() {
    SortingResult result = analyze(grid(HALVES), 5.2);
    assertEquals("no", result.headline().get("same_at_other_radii"));
    assertTold(
        result, "depends on the radius: if it is 10 % smaller, the verdict is \"not tested\".");
  }

  @Test
  void theFatesOfAnEmbryoAreInPlaceFromTheStart() {
    SortingResult result =
        analyze(
            TrackFiles.read(Shared.file("data/tracks/phallusia-embryo-fates.mastodon")), DEFAULTS);
    assertEquals(Verdict.SORTED_ALREADY, result.conclusion().verdict());
    assertTold(result, "no evidence that one type engulfs another");
  }
}
