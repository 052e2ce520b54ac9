package medusa.pipeline.sorting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import medusa.ShearedPack;
import medusa.ShearedPack.Load;
import medusa.analysis.grains.GrainFrame;
import medusa.analysis.grains.GrainMeasure;
import medusa.cli.Run;
import medusa.io.text.Decimals;
import medusa.results.Summary;
import medusa.results.saved.SavedResults;
import medusa.space.Vector3;
import medusa.tracking.linking.LinkOptions;
import medusa.tracking.linking.Linker;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Sheared bead packs, from their scans to the report and the reopened results. */
class GrainSeriesTest {
  private static final double SIDE = 30;
  private static final double[] DISKS = ShearedPack.jammed(2, SIDE, 2);
  private static final Vector3 WINDOW = new Vector3(18, 18, 0);

  @TempDir private Path scratch;

  private Path sort(ShearedPack pack, String name, int diameter, long seed) {
    Path stack = pack.render(scratch.resolve(name + ".tif"), diameter, 0.1, seed);
    Run.of("sorting", "--input", stack, "--diameter", diameter, "--output", scratch.resolve(name))
        .assertSucceeded();
    return scratch.resolve(name);
  }

  private static double number(Path results, String row) {
    return Decimals.parse(Summary.read(results).text(row));
  }

  @Test
  void scansGiveTheImposedStrainAndTheBand() throws IOException {
    Load load = Load.turned(0, 0.06, 1.2, 3);
    ShearedPack pack = new ShearedPack(DISKS, SIDE, WINDOW, load::move, 2, 6);
    Path results = sort(pack, "band", 16, 1);
    double imposed = 2 * (0.06 + 1.2 / 18);
    assertEquals(imposed, number(results, "shear_strain"), 0.05 * imposed);
    assertEquals(9, number(results, "band_y") / 16, 0.3);
    assertEquals(3, number(results, "band_width") / 16, 0.6);
    SavedResults saved = SavedResults.open(results, Progress.NONE);
    double[] errors = pack.linkErrors(saved.tracks(), 16, 0.5);
    // A disk that is not detected misses its links too.
    assertEquals(0, errors[0], 0.05);
    assertEquals(0, errors[1], 0.005);
    assertEquals(
        List.of(),
        saved.analysis().sentences().stream()
            .filter(text -> text.contains("cell") && !text.contains("--grains"))
            .toList());
    assertTrue(
        Files.readString(results.resolve("report.html")).contains("figure-map-shear-strain"));

    GrainFrame last = saved.analysis().grains().orElseThrow().at(2);
    assertEquals(0.12, last.quantile(GrainMeasure.SHEAR, 0.4), 0.03);
    assertEquals(0.92, last.quantile(GrainMeasure.SHEAR, 0.95), 0.2);
    Path picture = scratch.resolve("figure.png");
    Run.of("figure", "--input", results, "--color", "d2min", "--width", 200, "--output", picture)
        .assertSucceeded();
    Run.of("show", "--input", results, "--color", "stress").assertRefused("--color", "stepshear");

    Path cells = scratch.resolve("cells");
    Run.of(
            "sorting",
            "--input",
            results.resolve("tracks.csv"),
            "--grains",
            false,
            "--report",
            false,
            "--output",
            cells)
        .assertSucceeded();
    assertFalse(Files.exists(cells.resolve("particles.csv")));
    Run.of("show", "--input", cells, "--color", "shear").assertRefused("no measures of particles");
  }

  @Test
  void bothSidesOfAThinBandAreLinked() {
    ShearedPack pack = new ShearedPack(DISKS, SIDE, WINDOW, Load.turned(0, 0, 1.5, 1)::move, 1, 6);
    Tracks linked =
        Linker.link(
                pack.tracks(0.01, 1).spots().toList(), "", LinkOptions.DEFAULTS, 1, Progress.NONE)
            .tracks();
    assertArrayEquals(new double[2], pack.linkErrors(linked, 1, 0.5), 0.1);
  }

  /** Prints the table of {@code docs/grains.md}. */
  @Test
  @EnabledIfSystemProperty(named = "figures", matches = "true")
  void figures() {
    int seed = 100;
    for (int dimension = 3; dimension >= 2; dimension--) {
      double side = dimension == 3 ? 19 : 48;
      Vector3 window = dimension == 3 ? new Vector3(12, 12, 6) : new Vector3(30, 30, 0);
      double[] beads = ShearedPack.jammed(dimension, side, seed++);
      for (Load load :
          List.of(
              Load.turned(0, 0.01, 0, 1),
              Load.turned(90, 0.2, 0, 1),
              Load.turned(0, 0.15, 1, 3),
              Load.turned(30, 0.02, 0.5, 2),
              Load.turned(135, 0, 1.2, 3),
              Load.turned(90, 0, 2.4, 4))) {
        ShearedPack pack = new ShearedPack(beads, side, window, load::move, 2, 6);
        Path results = sort(pack, "pack" + seed, 10, seed++);
        double[] errors =
            pack.linkErrors(SavedResults.open(results, Progress.NONE).tracks(), 10, 0.5);
        double cosine =
            number(results, "band_normal_x") * load.normal().x()
                + number(results, "band_normal_y") * load.normal().y();
        System.out.printf(
            "%dD even %.2f slip %.1f width %.0f: imposed %.4f, found %.4f; width %.2f, off by %.1f"
                + " degrees; links missed %.3f, wrong %.3f%n",
            dimension,
            load.even(),
            load.slip(),
            load.width(),
            2 * imposed(load, window),
            number(results, "shear_strain"),
            number(results, "band_width") / 10,
            Math.toDegrees(Math.acos(Math.min(1, Math.abs(cosine)))),
            errors[0],
            errors[1]);
        assertEquals(load.slip() > 0, number(results, "band_width") > 0);
      }
    }
  }

  /** The mean of a step's shear over the window. */
  private static double imposed(Load load, Vector3 window) {
    int side = 1000;
    long inside =
        IntStream.range(0, side * side)
            .mapToObj(i -> new Vector3(i % side + 0.5, i / side + 0.5, 0).times(window.x() / side))
            .filter(
                at -> Math.abs(at.minus(window.times(0.5)).dot(load.normal())) < load.width() / 2)
            .count();
    return load.even() + load.slip() / load.width() * inside / side / side;
  }
}
