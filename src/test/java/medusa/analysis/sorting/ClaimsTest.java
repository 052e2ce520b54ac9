package medusa.analysis.sorting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.Sentences;
import medusa.analysis.CheckedClaim;
import medusa.analysis.FindingKind;
import medusa.analysis.tissue.ModelChoice;
import medusa.kinetic.Radius;
import medusa.space.Vector3;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lumens, shells and inner types are stated where they are, and nowhere else. */
class ClaimsTest {
  private static final SortingSettings AUTO = new SortingSettings(ModelChoice.AUTO, 199, 1, false);

  /** A triangular grid of spacing 10 around the origin, a little out of true. */
  private static List<Vector3> disk(double radius, Predicate<Vector3> kept) {
    Random random = new Random(3);
    return IntStream.range(0, 41 * 41)
        .mapToObj(i -> new Vector3(10 * (i % 41 - 20) + 5 * (i / 41 % 2), 8.66 * (i / 41 - 20), 0))
        .filter(place -> place.length() < radius && kept.test(place))
        .map(
            place ->
                place.plus(new Vector3(random.nextGaussian(), random.nextGaussian(), 0).times(0.2)))
        .toList();
  }

  private static Tracks resting(List<Vector3> places, Function<Vector3, String> type) {
    return Scenes.of(
        places.size(),
        1,
        (cell, frame) -> places.get(cell).toArray(),
        cell -> type.apply(places.get(cell)));
  }

  private static boolean tells(SortingResult result, FindingKind kind) {
    return result.findings().stream().anyMatch(finding -> finding.kind() == kind);
  }

  @Test
  void wideHolesAreLumensAndAMissingCellIsNot() {
    List<Vector3> places =
        disk(
            90,
            place -> place.length() > 1 && Math.hypot(Math.abs(place.x()) - 50, place.y()) > 19);
    SortingResult result = Scenes.analyze(resting(places, place -> ""), 7);
    assertEquals(3, Scenes.row(result, 0, SortingResult.ALL).tunnels());
    assertEquals(2, result.headline().get("lumens"));
    Sentences.assertSays(result.sentences(), "It is the widest of 2 such holes.");
    Sentences.assertSays(
        result.sentences(), "The widest lumen holds from 0.8 to 1.2 times the radius.");
  }

  @Test
  void aLumenThatLeaksCountsOnce() {
    Tracks ring =
        Movies.of(
            24,
            7,
            (cell, frame) ->
                new Vector3(cell == 0 && frame == 3 ? 70 : 38, 0, 0)
                    .turned(new Vector3(0, 0, 1), Math.PI * cell / 12)
                    .toArray());
    SortingResult result = Scenes.analyze(ring, 7);
    assertEquals(2, result.barcodes().get(SortingResult.ALL).dimension(1).size());
    assertEquals(1, result.headline().get("lumens"));
    Sentences.assertSays(result.sentences(), "in 6 of the 7 frames checked from 0 to 6");
  }

  @Test
  void aLumenIsFoundAcrossTheFacesOfABox() {
    List<Vector3> places =
        IntStream.range(0, 144)
            .mapToObj(cell -> Vector3.of(Scenes.square(cell, 12), 0))
            .filter(
                place ->
                    Math.hypot(
                            Math.min(place.x(), 120 - place.x()),
                            Math.min(place.y(), 120 - place.y()))
                        > 25)
            .toList();
    assertEquals(
        1,
        Scenes.analyze(resting(places, place -> "").periodic(120, 0, 0, 0, 120, 0), 8)
            .headline()
            .get("lumens"));
  }

  @Test
  void aClaimNeedsARangeOfRadii() {
    assertEquals(
        Optional.empty(), CheckedClaim.of("lumen", factor -> factor > 0.95 && factor < 1.15, 2));
    assertEquals(
        Optional.of(new CheckedClaim("lumen", 0.9, 1.1)),
        CheckedClaim.of("lumen", factor -> factor > 0.85, 1.1));
  }

  @Test
  void theHolesAmongRandomPointsAreNoLumens() {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      Tracks points =
          Movies.of(
              400,
              1,
              (cell, frame) ->
                  new double[] {200 * random.nextDouble(), 200 * random.nextDouble(), 0});
      SortingResult result =
          Scenes.analyze(points, new SortingSettings(Radius.fixed(9), 0, 1, false));
      assertTrue(Scenes.row(result, 0, SortingResult.ALL).tunnels() > 0);
      assertEquals(0, result.headline().get("lumens"));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {6, 7, 9, 12})
  void ofTwoHalvesThatOfTheSmallCellsIsNotInside(double radius) {
    List<Vector3> places = new ArrayList<>(disk(100, place -> place.x() < -4));
    disk(100 / 1.7, place -> place.x() > 1).forEach(place -> places.add(place.times(1.7)));
    SortingResult result =
        Scenes.analyze(resting(places, place -> place.x() < 0 ? "small" : "large"), radius);
    assertFalse(tells(result, FindingKind.INNER_TYPE) || tells(result, FindingKind.ENGULFMENT));
    assertEquals(
        radius < 8,
        result.warnings().stream()
            .anyMatch(warning -> warning.contains("type large have few contacts")));
  }

  @Test
  void aSmallEmbryoShowsEngulfmentWithoutSegregation() {
    List<Vector3> places = disk(21, place -> true);
    List<Vector3> inner =
        places.stream().filter(place -> place.length() < 11 && Math.abs(place.y()) < 1).toList();
    SortingResult result =
        Scenes.analyze(
            resting(places, place -> inner.contains(place) ? "in" : "out"),
            SortingSettings.of(Radius.fixed(7)));
    assertEquals(Verdict.NO_EVIDENCE, result.conclusion().verdict());
    assertEquals(
        "",
        result.headline().get("engulfed_type"),
        "3 of 19 cells are among the 7 buried ones too often by chance");
    List<Vector3> ball = new ArrayList<>(List.of(new Vector3(-5, 0, 0), new Vector3(5, 0, 0)));
    IntStream.range(0, 20)
        .forEach(
            cell -> {
              double height = 1 - (2 * cell + 1) / 20.0;
              ball.add(
                  new Vector3(14 * height, 11 * Math.sqrt(1 - height * height), 0)
                      .turned(new Vector3(1, 0, 0), 2.39996 * cell));
            });
    result =
        Scenes.analyze(
            resting(ball, place -> place.length() < 6 ? "in" : "out"),
            SortingSettings.of(Radius.fixed(8)));
    assertEquals(Verdict.NO_EVIDENCE, result.conclusion().verdict());
    assertEquals("in", result.headline().get("engulfed_type"));
  }

  /** Disks of random type and place, which push each other apart within a circle. */
  private static Tracks packed(int seed) {
    Random random = new Random(seed);
    double[] radii = random.doubles(300).map(draw -> draw < 0.3 ? 10 : 5).toArray();
    double reach = Math.sqrt(Arrays.stream(radii).map(radius -> radius * radius).sum() / 0.92);
    Vector3[] at = new Vector3[radii.length];
    Arrays.setAll(
        at,
        cell ->
            new Vector3(reach * Math.sqrt(random.nextDouble()), 0, 0)
                .turned(new Vector3(0, 0, 1), 2 * Math.PI * random.nextDouble()));
    for (int step = 0; step < 100 * at.length; step++) {
      int cell = step % at.length;
      for (int other = 0; other < cell; other++) {
        Vector3 apart = at[other].minus(at[cell]);
        double overlap = radii[cell] + radii[other] - apart.length();
        if (overlap > 0) {
          at[other] = at[other].plus(apart.unit().times(overlap / 4));
          at[cell] = at[cell].minus(apart.unit().times(overlap / 4));
        }
      }
      at[cell] = at[cell].times(Math.min(1, (reach - radii[cell]) / at[cell].length()));
    }
    return Scenes.of(
        at.length,
        1,
        (cell, frame) -> at[cell].toArray(),
        cell -> radii[cell] > 5 ? "large" : "small");
  }

  @Test
  void packingUnequalCellsMakesNoVerdict() {
    double indices = 0;
    int verdicts = 0;
    for (int seed = 0; seed < 6; seed++) {
      SortingResult result =
          Scenes.analyze(
              packed(seed),
              seed % 2 == 0 ? AUTO : new SortingSettings(Radius.followingSpacing(), 199, 1, false));
      indices += result.conclusion().endSegregation();
      verdicts +=
          result.conclusion().verdict() == Verdict.NO_EVIDENCE
                  && !tells(result, FindingKind.INNER_TYPE)
                  && !tells(result, FindingKind.ENGULFMENT)
              ? 0
              : 1;
    }
    assertTrue(indices / 6 < -0.04, "the packing lowers the index");
    assertEquals(0, verdicts);
  }
}
