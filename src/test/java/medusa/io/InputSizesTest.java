package medusa.io;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.results.MedusaMarks;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cells' sizes, from each kind of input and through the files that Medusa writes. */
class InputSizesTest extends Trackers {
  private static double[] radii(Tracks tracks) {
    return tracks.list().stream().map(tracks::radii).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Cells in a row, 10 apart, with these values in a last column. */
  private static String row(String header, String... values) {
    StringBuilder table = new StringBuilder("track," + header + "\n");
    for (int i = 0; i < values.length; i++) {
      table.append("%d,%d,0,%d,%s\n".formatted(i, 10 * i, i % 2, values[i]));
    }
    return table.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "radius, 3, false",
    "Diameter (µm), 6, false",
    "equivalent_diameter_area, 6, false",
    "area, 28.274334, false",
    "Cell: Area µm^2, 28.274334, false",
    "volume_um3, 113.097336, false",
    "Cell Volume [µm³], 113.097336, false",
    "nuclear volume, 113.097336, true",
    "spot_radius, 3, true"
  })
  void aSizeIsFoundByItsName(String name, String value, boolean ofSpots) {
    Imported read = load(row("x,y,z," + name, value, value));
    assertArrayEquals(new double[] {3, 3}, radii(read.tracks()), 1e-6);
    assertEquals(ofSpots, read.tracks().hasRadiiOfSpots());
    assertSays(read.understood(), '"' + name + '"', "The radii are about 3");
    assertEquals(List.of(), read.warnings());
  }

  @ParameterizedTest
  @CsvSource({"radius, 1.5", "diameter, 3", "area, 7.0685835", "volume, 1.7671459"})
  void voxelsOfTwoByTwoBySixteenScaleEachKind(String role, String value) {
    ReadOptions options = new ReadOptions(new double[] {2, 2, 16}, "", role + ":a", "");
    assertArrayEquals(new double[] {3}, radii(load(row("x,y,z,a", value), options).tracks()), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5;4,189", "0,5;4.189", "0;4,188.79", "0,5;4 188,79", "0,5;4188,79"})
  void aVolumeMayHaveAThousandsSeparator(String fields) {
    assertEquals(10, radii(load("x;y;volume\n0;" + fields + "\n").tracks())[0], 1e-3);
  }

  @Test
  void aCalibratedSizeIsNotScaledAgain() {
    String table = row("x (px),y (px),z (px),volume (µm^3)", "113.097336");
    assertArrayEquals(new double[] {3}, radii(load(table, voxel(2, 2, 5)).tracks()), 1e-6);
  }

  @Test
  void theLikeliestOfSeveralColumnsCounts() {
    String sizes = "nucleus_volume,area,volume\n";
    assertEquals(3, radii(load("x,y,z," + sizes + "0,0,0,1,1,113.097336\n").tracks())[0], 1e-6);
    assertEquals(3, radii(load("x,y," + sizes + "0,0,1,28.274334,1\n").tracks())[0], 1e-6);
    String regions = "centroid-0,centroid-1,centroid-2,area\n0,0,0,113.097336\n";
    assertEquals(3, radii(load(regions).tracks())[0], 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "area, V1 V2 V1 MT, no size can have",
    "r, -3 2 -1 4, no size can have",
    "r, 90 70 80 60, radius of about 80",
    "volume, 0 0 0 0, most of its values are 0",
    "area (px), 9 9 9 9, is in px and x in µm"
  })
  void aColumnThatMeansSomethingElseIsLeftOut(String name, String values, String reason) {
    Imported read = load(row("x (µm),y (µm),z (µm)," + name, values.split(" ")));
    assertEquals(4, read.tracks().spotCount());
    assertFalse(read.tracks().hasRadii());
    assertSays(read.warnings(), "was left out", reason);
  }

  @Test
  void aNamedColumnIsTakenAtItsWord() {
    Imported read = load(row("x,y,z,r", "90", "70"), columns("radius:r"));
    assertArrayEquals(new double[] {90, 70}, radii(read.tracks()));
    assertFalse(load(row("x,y,z,area", "9", "7"), columns("area:none")).tracks().hasRadii());
  }

  @Test
  void aFewBadOrMissingSizesAreUnknown() {
    Imported read = load(row("x,y,z,radius", "4", "", "5", "-1", "NA", "6"));
    double none = Double.NaN;
    assertArrayEquals(new double[] {4, none, 5, none, none, 6}, radii(read.tracks()));
    assertSays(read.warnings(), "1 value", "\"-1\" on line 5");
    assertSays(read.understood(), "from 4 to 6, and are unknown for 3 spots");
  }

  @Test
  void eachSpecimenKeepsItsSizes() {
    Imported read =
        load("well,x,y,radius\nb,0,0,2\na,0,0,1\n", new ReadOptions(null, "", "", "well"));
    assertArrayEquals(new double[] {1}, radii(read.specimens().get(0).tracks()));
    assertArrayEquals(new double[] {2}, radii(read.specimens().get(1).tracks()));
  }

  @Test
  void trackersGiveTheSizesOfTheirSpots() {
    Tracks mastodon = loadZip(mastodon(4), ReadOptions.DEFAULTS).tracks();
    assertArrayEquals(new double[] {2, 2, 2, 2}, radii(mastodon), 1e-12);
    Tracks nuclei = loadZip(nuclei(), voxel(0.1, 0.1, 1)).tracks();
    assertArrayEquals(
        new double[] {1.5, 3.5, 3.5, 4.5}, Arrays.stream(radii(nuclei)).sorted().toArray(), 1e-12);
    Tracks table = load("cellTime,cell,time,z,x,y,size\nABa:1,ABa,1,38,577,286,90\n").tracks();
    assertArrayEquals(new double[] {45}, radii(table));
    assertTrue(mastodon.hasRadiiOfSpots() && nuclei.hasRadiiOfSpots() && table.hasRadiiOfSpots());

    Tracks masks = loadZip(challenge(), ReadOptions.DEFAULTS).tracks();
    assertEquals(8, 4 * Math.PI / 3 * Math.pow(radii(masks)[0], 3), 1e-9);
    assertFalse(masks.hasRadiiOfSpots());
  }

  @ParameterizedTest
  @CsvSource({"a.csv, false", "a.csv, true", "a.xml, false", "a.xml, true"})
  void sizesAndTheirMarkComeBackFromAFile(String name, boolean ofSpots) {
    Tracks bare = load("track,frame,x,y\na,0,0,0\na,1,1,0\nb,0,1,1\nb,1,2,2\n").tracks();
    Tracks sized =
        bare.withRadii(
            Map.of("a", new double[] {100 / 3.0, Double.NaN}, "b", new double[] {0, 1e9}));
    Path file = saveAs(name, "");
    TrackFiles.write(ofSpots ? sized.withRadiiOfSpots() : sized, file);
    assertArrayEquals(radii(sized), radii(TrackFiles.read(file)));
    assertEquals(ofSpots, TrackFiles.read(file).hasRadiiOfSpots());
    assertTrue(MedusaMarks.isOn(file));
    TrackFiles.write(bare, file);
    assertFalse(TrackFiles.read(file).hasRadii());
  }
}
