package medusa.labels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.Shared;
import medusa.cli.Run;
import medusa.labels.Mosaics.Voxels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelShapesTest extends LabelRuns {
  private static final int[] SHEET = {60, 48, 1};

  @ParameterizedTest
  @CsvSource({"1,''", "1,x", "1,xy", "24,''", "24,z", "24,xy", "24,xyz"})
  void theTablesHaveWhatPlainCountingFinds(int depth, String periodic) throws IOException {
    int[] size = depth == 1 ? SHEET : new int[] {32, 24, depth};
    int[] period =
        IntStream.range(0, 3)
            .map(axis -> periodic.indexOf("xyz".charAt(axis)) < 0 ? 0 : size[axis])
            .toArray();
    double[][] seeds = Mosaics.seeds(size, depth == 1 ? 12 : 8, periodic.length());
    // The cells drift across the faces, and every seventh is missing.
    Voxels voxels =
        (x, y, z, channel, frame) -> {
          int label = Mosaics.nearest(seeds, period, x + 2 + frame, y + 3, depth == 1 ? 0 : z + 2);
          return label % 7 == 0 ? 0 : label;
        };
    double[] voxel = {0.5, 0.75, 2};
    String box =
        " --box "
            + size[0] * 0.5
            + ","
            + size[1] * 0.75
            + (depth == 1 ? "" : "," + depth * 2)
            + " --periodic "
            + periodic;
    Run run =
        run(
                "voronoi",
                save(size, 1, 2, voxels),
                "out",
                "--voxel 0.5,0.75,2" + (periodic.isEmpty() ? "" : box))
            .assertSucceeded();
    assertEquals("", run.err());
    assertHolds(run.out(), "the labels' own shapes");
    for (int frame = 0; frame < 2; frame++) {
      assertEquals(Mosaics.count(voxels, frame, size, period, voxel), written(frame));
    }
  }

  @Test
  void movingThePeriodicImageMovesTheCentersAndNothingElse() throws IOException {
    int[] period = {60, 48, 0};
    double[][] seeds = Mosaics.seeds(SHEET, 12, 5);
    List<double[]> xs = new ArrayList<>();
    List<double[]> ways = new ArrayList<>();
    for (int shift : new int[] {0, 5, 18}) {
      Path file =
          save(
              SHEET,
              1,
              1,
              (x, y, z, channel, frame) -> Mosaics.nearest(seeds, period, x + shift, y + shift, 0));
      run("voronoi", file, "out", "--box 60,48").assertSucceeded();
      xs.add(Arrays.stream(numbers("tracks", "x")).map(x -> (x + shift) % 60).toArray());
      ways.add(numbers("contacts", "dx"));
      assertArrayEquals(xs.get(0), xs.get(xs.size() - 1), 1e-9);
      assertArrayEquals(ways.get(0), ways.get(ways.size() - 1), 1e-7);
    }
    assertTrue(Arrays.stream(ways.get(0)).allMatch(dx -> Math.abs(dx) < 24));
  }

  @Test
  void aBoxOfAnotherSizeJoinsNothingAndGetsAWarning() throws IOException {
    double[][] seeds = Mosaics.seeds(SHEET, 12, 1);
    Voxels voxels = (x, y, z, channel, frame) -> Mosaics.nearest(seeds, OPEN, x, y, 0);
    assertHolds(
        run("voronoi", save(SHEET, 1, 1, voxels), "out", "--box 70,70").err(), "measures 60 x 48");
    assertEquals(Mosaics.count(voxels, 0, SHEET, OPEN, new double[] {1, 1, 1}), written(0));
  }

  @Test
  void nucleiAndOptionsGiveBalls() throws IOException {
    double[][] seeds = Mosaics.seeds(SHEET, 12, 1);
    Path cells =
        save(SHEET, 1, 1, (x, y, z, channel, frame) -> Mosaics.nearest(seeds, OPEN, x, y, 0));
    for (String option :
        List.of("--radius 8", "--weighted true", "--weighted false", "--dimension 3")) {
      assertHolds(
          run("voronoi", cells, "out", option).assertSucceeded().out(),
          "the options ask for balls");
      assertEquals("balls", summary("shapes"));
    }
    Run drawn = run("voronoi", cells, "out", "--meshes true --labelstack true").assertSucceeded();
    assertHolds(drawn.err(), "The meshes and cells.tif show power cells");
    assertEquals("labels", summary("shapes"));
    assertEquals(60 * 48, sum("cells", "volume"));
    Path nuclei =
        save(
            SHEET,
            1,
            1,
            (x, y, z, channel, frame) -> {
              int label = Mosaics.nearest(seeds, OPEN, x, y, 0);
              return Math.hypot(x - seeds[label - 1][0], y - seeds[label - 1][1]) < 5.5 ? label : 0;
            });
    run("voronoi", nuclei, "out", "").assertSucceeded();
    assertEquals("balls", summary("shapes"));
  }

  @Test
  void flatCellsOfALayerAreWholeThoughMostOfTheirSurfaceIsFree() throws IOException {
    double[][] seeds = Mosaics.seeds(SHEET, 12, 2);
    int[] size = {60, 48, 4};
    run(
            "voronoi",
            save(
                size,
                1,
                1,
                (x, y, z, channel, frame) ->
                    z % 3 == 0 ? 0 : Mosaics.nearest(seeds, OPEN, x, y, 0)),
            "out",
            "")
        .assertSucceeded();
    assertEquals("labels", summary("shapes"));
    assertEquals(2 * 60 * 48, sum("cells", "free_surface"));
  }

  @ParameterizedTest
  @CsvSource({
    "cases/whole-cells.tif, '', 45, 107, 7200",
    "cases/wrapped-labels.tif, '--box 80,80', 36, 105, 6400",
    "data/cells/maize-labels.tif, '', 460, 1325, 408960",
    "data/cells/plantseg-ovule-labels.tif, '', 50, 202, 2772",
    "data/cells/periodic-grains-labels.tif, '', 860, 5572, 1728000",
    "data/cells/periodic-grains-labels.tif, '--box 120,120,120', 860, 5580, 1728000"
  })
  void publishedLabelsGiveTheirContactsAndVolumes(
      String file, String options, int cells, int contacts, int volume) throws IOException {
    run("voronoi", Shared.file(file), "out", options).assertSucceeded();
    assertEquals(cells, numbers("cells", "volume").length);
    assertEquals(contacts, numbers("contacts", "area").length);
    assertEquals(volume, sum("cells", "volume"), 0.5);
  }

  @ParameterizedTest
  @CsvSource({"nuclei-synthetic-labels.tif", "nuclei-mouse-embryo-4d-labels.tif"})
  void publishedNucleiAreNoWholeCells(String file) throws IOException {
    run("voronoi", Shared.file("data/stacks/" + file), "out", "").assertSucceeded();
    assertEquals("balls", summary("shapes"));
  }
}
