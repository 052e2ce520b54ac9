package medusa.analysis.sorting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.Layers;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.tissue.ModelChoice;
import medusa.cli.Run;
import medusa.io.TrackFiles;
import medusa.kinetic.Radius;
import medusa.pipeline.sorting.AnalysisOptions;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Engulfment and enclosed cells in layers whose types are laid out by hand. */
class WithinLayerTest {
  private static final int CELLS = 200;

  private final Random random = new Random(5);

  private Tracks movie(List<Vector3> centers, IntPredicate inner) {
    List<List<Vector3>> frames =
        Stream.generate(() -> Layers.noisy(random, centers, 0.5, 0.8)).limit(2).toList();
    return Layers.movie(frames, cell -> inner.test(cell) ? "inner" : "outer");
  }

  private static SortingResult analyze(Tracks tracks, ModelChoice model) {
    return Scenes.analyze(tracks, new SortingSettings(model, 99, 1, false));
  }

  private static Set<Integer> enclosed(SortingResult result) {
    return result.features().enclosures().stream()
        .map(one -> Integer.parseInt(result.medusa().trajectories().get(one.cell()).track()))
        .collect(Collectors.toSet());
  }

  private static Set<Integer> first(int cells) {
    return IntStream.range(0, cells).boxed().collect(Collectors.toSet());
  }

  private static List<FindingKind> layering(SortingResult result) {
    Set<FindingKind> kinds =
        Set.of(
            FindingKind.ENGULFMENT,
            FindingKind.INNER_TYPE,
            FindingKind.NO_ENGULFMENT,
            FindingKind.ENGULFMENT_UNTESTED);
    return result.findings().stream().map(Finding::kind).filter(kinds::contains).toList();
  }

  @Test
  void aRimEngulfsAndEnclosesItsCore() {
    for (List<Vector3> layer : List.of(Layers.tilted(Layers.sheet(CELLS)), Layers.cap(CELLS))) {
      SortingResult result = analyze(movie(layer, cell -> cell < 60), ModelChoice.AUTO);
      assertEquals("outer", result.headline().get("engulfing_type"));
      assertEquals("inner", result.headline().get("engulfed_type"));
      assertEquals(first(60), enclosed(result));
      assertEquals(0, Scenes.row(result, 1, "inner").value(Measure.FREE_SURFACE_SHARE), 0.01);
      assertEquals(60 * 86.6, Scenes.row(result, 1, "inner").value(Measure.VOLUME), 150);
    }
  }

  @Test
  void halvesNeitherEngulfNorEnclose() {
    List<Vector3> cap = Layers.cap(CELLS);
    SortingResult open = analyze(movie(cap, cell -> cap.get(cell).x() > 0), ModelChoice.AUTO);
    assertEquals(List.of(FindingKind.NO_ENGULFMENT), layering(open));
    assertEquals(Set.of(), enclosed(open));
    SortingResult closed = analyze(movie(Layers.cyst(CELLS), cell -> cell < 90), ModelChoice.AUTO);
    assertEquals(List.of(FindingKind.ENGULFMENT_UNTESTED), layering(closed));
    assertEquals(Set.of(), enclosed(closed));
  }

  @Test
  void aPatchOfACystIsEnclosedAndGapsMakeNoEngulfment() {
    List<Vector3> holed =
        IntStream.range(0, CELLS)
            .filter(cell -> cell < 90 || cell % 9 > 0)
            .mapToObj(Layers.cyst(CELLS)::get)
            .toList();
    SortingResult result =
        analyze(movie(holed, cell -> cell < 40), ModelChoice.of(Radius.fixed(7.5)));
    assertTrue(Scenes.row(result, 1, "outer").value(Measure.FREE_SURFACE_SHARE) > 0.9);
    assertEquals(List.of(FindingKind.ENGULFMENT_UNTESTED), layering(result));
    assertEquals(first(40), enclosed(result));
  }

  @Test
  void aStripeAroundABoxIsNotEnclosedButAPatchIs() {
    List<Vector3> grid =
        IntStream.range(0, 144)
            .mapToObj(
                cell -> new Vector3(10 * (cell % 12) + 5 * (cell / 12 % 2), 10 * (cell / 12), 0))
            .toList();
    Lattice slab = Lattice.of(new double[3], new double[] {120, 0, 0}, new double[] {0, 120, 0});
    SortingResult result =
        analyze(
            movie(grid, cell -> cell < 24 || cell == 72 || cell == 83).in(slab), ModelChoice.AUTO);
    assertEquals(Set.of(72, 83), enclosed(result));
  }

  @Test
  void theBarcodesAreTheSameWithoutTheLayer() {
    Tracks tracks = movie(Layers.cap(CELLS), cell -> cell < 60);
    SortingResult within = analyze(tracks, ModelChoice.of(Radius.fixed(6)));
    SortingResult without = analyze(tracks, AnalysisOptions.parseModel("6", "auto", "false"));
    assertEquals(
        List.of("true", "false"),
        Stream.of(within, without).map(result -> result.headline().get("layer")).toList());
    assertEquals(
        without.medusa().barcode().stream().toList(), within.medusa().barcode().stream().toList());
    assertEquals(Set.of(), enclosed(without));
  }

  @Test
  void savedResultsOpenAgainAndTheReportHasTheUnitsOfAPlane(@TempDir Path folder)
      throws IOException {
    Path input = folder.resolve("cap.csv");
    TrackFiles.write(movie(Layers.cap(CELLS), cell -> cell < 60), input);
    Path results = folder.resolve("results");
    Run.of("sorting", "--input", input, "--shuffles", 19, "--output", results).assertSucceeded();
    assertTrue(Files.readAllLines(results.resolve("summary.csv")).contains("layer,true"));
    assertTrue(
        Files.readString(results.resolve("report.html"))
            .contains("Within the layer, it is a length."));
    String middle = Files.readAllLines(results.resolve("cells.csv")).get(1);
    assertEquals(0, Double.parseDouble(middle.split(",")[4]), "The pole has no free edge");
    Run.of("export", "--input", results, "--output", folder.resolve("exported")).assertSucceeded();
  }
}
