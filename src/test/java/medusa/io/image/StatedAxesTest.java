package medusa.io.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import medusa.cli.Run;
import medusa.io.image.RawTiff.Plane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Axes and scales as the writers of plain TIFFs mean them, and the hints where they are in doubt.
 */
class StatedAxesTest extends Images {
  private Path write(String name, String description, List<Plane> planes) throws IOException {
    return new RawTiff(planes)
        .described(description)
        .resolution(20_000)
        .write(folder.resolve(name));
  }

  @Test
  void bioFormatsStatesCentimetersAndNeitherDepthNorOrder() throws IOException {
    String text = "ImageJ=\nhyperstack=true\nimages=%d\nchannels=%d\nslices=3\nframes=2";
    ImageMovie movie = open(write("a.tif", text.formatted(6, 1), RawTiff.planes("TZ", 2, 3, 1, 1)));
    assertHolds(movie, 2, 3, 1, Images::value);
    assertArrayEquals(new double[] {0.5, 0.5, 0.5}, movie.voxel());
    assertEquals("µm", movie.unit());
    assertSays(log.warnings(), "distance between slices is not stated");

    Path file = write("b.tif", text.formatted(12, 2), RawTiff.planes("TCZ", 2, 3, 2, 1));
    open(file);
    assertSays(log.warnings(), "give --axes T2C2Z3YX.");
    assertHolds(open(file, "T2C2Z3YX"), 2, 3, 2, Images::value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X,Y,Z,Time,Channel | 3,2,2 | 2.0,5.0,1.0 | micron,min,null | CTZ",
        "X,Y,Channel,Time,Z | 2,2,3 | 1.0,5.0,2000.0 | null,min,nm | ZTC"
      })
  void scifioListsItsAxesFromTheFastest(
      String axes, String lengths, String scales, String units, String order) throws IOException {
    String text =
        "SCIFIO=0.46.0\naxes=%s\nlengths=20,18,%s\nscales=0.25,0.25,%s\nunits=\\u00B5m,\\u00B5m,%s\n"
            .formatted(axes, lengths, scales, units);
    Path file = write("a.tif", text, RawTiff.planes(order, 2, 3, 2, 1));
    ImageMovie movie = open(file);
    assertHolds(movie, 2, 3, 2, Images::value);
    assertArrayEquals(new double[] {0.25, 0.25, 2}, movie.voxel());
    assertEquals(List.of(), log.warnings());
    assertEquals("5 min", interval(file));
  }

  @Test
  void scifioWithoutUnitsIsNotCalibratedAndSurvivesMutations() throws IOException {
    String text =
        "SCIFIO=0.46.0\naxes=X,Y,Z\nlengths=20,18,2\nscales=1.0,1.0,1.0\nunits=null,null,null";
    Path file = write("a.tif", text, RawTiff.planes("Z", 1, 2, 1, 1));
    assertEquals("", open(file).unit());
    assertSays(log.warnings(), "not calibrated");
    assertSurvivesMutations(file, file);
  }

  @Test
  void timeAndZThatTifffileCallsSlicesAndChannelsGetTheRightHint() throws IOException {
    String text = "ImageJ=1.11a\nimages=15\nchannels=5\nslices=3\nhyperstack=true\nmode=grayscale";
    Path file = write("a.tif", text, RawTiff.planes("TZ", 3, 5, 1, 1));
    open(file);
    assertSays(log.warnings(), "give --axes TZ.");
    assertFalse(log.understood().toString().contains("--axes T."));
    Run.of("import", "--input", file, "--output", folder.resolve("t.csv"))
        .assertRefused("--axes TZ");
    assertHolds(open(file, "TZ"), 3, 5, 1, Images::value);
    assertFalse(log.warnings().toString().contains("--axes"));
  }

  @Test
  void thePlainStackOfFlatTracksHasTheirFrames() throws IOException {
    Path image = new RawTiff(RawTiff.planes("T", 3, 1, 1, 1)).write(folder.resolve("a.tif"));
    Path centers =
        Files.writeString(
            folder.resolve("c.csv"), "frame,x,y\n0,1,1\n0,9,9\n1,1,2\n1,9,8\n2,1,3\n2,9,7\n");
    Path xml = folder.resolve("t.xml");
    Run run =
        Run.of("link", "--input", centers, "--image", image, "--output", xml).assertSucceeded();
    assertSays(List.of(Files.readString(xml)), "nslices=\"1\"", "nframes=\"3\"");
    assertSays(List.of(run.err()), "taken as frames");
  }

  @ParameterizedTest
  @CsvSource({"pos%d_t%d.tif, pos2", "a_w1GFP_s%d_t%d.TIF, s2", "xy0%dt0%d.tif, xy2"})
  void stagePositionsInNamesAreSeries(String names, String second) throws IOException {
    for (Plane plane : RawTiff.planes("PT", 2, 1, 1, 2)) {
      new RawTiff(List.of(plane))
          .write(folder.resolve(names.formatted(plane.position() + 1, plane.frame())));
    }
    assertHolds(open(folder), 2, 1, 1, RawTiff.at(0));
    assertSays(log.warnings(), "2 series", second);
    assertHolds(open(folder, "", second), 2, 1, 1, RawTiff.at(1));
  }

  @Test
  void moviesAreNotJoinedInSilence() {
    save(hyperstack(2, 1, 1, 8, Images::value), "embryo1.tif");
    save(hyperstack(2, 1, 1, 8, Images::value), "embryo2.tif");
    assertEquals(4, open(folder).frames());
    assertSays(log.warnings(), "joined in time");
  }
}
