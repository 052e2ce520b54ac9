package medusa.io.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import medusa.io.image.TiffWriter.Tags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TIFFs as tifffile and Java's own encoder write them. */
class ForeignTiffTest extends Images {
  @ParameterizedTest
  @CsvSource({
    "int64, 2, 5, 1, 70001",
    "int32-predictor, 1, 2, 1, -70001",
    "float64-bigtiff, 1, 2, 1, 0.25",
    "float32-predictor, 1, 1, 1, 0.25",
    "float16, 1, 1, 1, -0.25",
    "int8, 1, 1, 1, -1",
    "int16-tiles, 1, 2, 1, -300",
    "truncated, 2, 5, 1, 1",
    "three-slices, 1, 3, 1, 1",
    "four-slices-in-time, 2, 4, 1, 1",
    "rgb, 1, 2, 3, 1",
    "rgb48-imagej, 1, 1, 3, 500",
    "zct, 2, 5, 2, 1",
    "appended, 3, 2, 1, 1",
    "imagej, 2, 2, 2, 1",
    "imagej-unnamed, 2, 7, 1, 1",
    "ome, 2, 2, 2, 1"
  })
  void everyVoxelOfAnArrayIsInItsPlace(
      String name, int frames, int slices, int channels, double scale) {
    ImageMovie movie = open(FIXTURES.resolve(name + ".tif"));
    assertHolds(movie, frames, slices, channels, (t, z, c, y, x) -> scale * value(t, z, c, y, x));
  }

  @Test
  void oneBitIsAMask() {
    ImageMovie movie = open(FIXTURES.resolve("mask.tif"));
    assertHolds(movie, 1, 2, 1, (t, z, c, y, x) -> value(t, z, c, y, x) % 2 * 255);
  }

  @ParameterizedTest
  @ValueSource(strings = {"imagej.tif", "ome.tif"})
  void voxelSizeAndChannelNamesAreKept(String name) {
    ImageMovie movie = open(FIXTURES.resolve(name));
    assertArrayEquals(new double[] {0.5, 0.5, 3}, movie.voxel());
    assertEquals("µm", movie.unit());
    assertEquals(List.of("Epi", "PrE"), movie.channelNames());
    assertEquals(List.of(), log.warnings());
  }

  @Test
  void guessedAxesGetAWarningUntilTheyAreNamed() {
    Path file = FIXTURES.resolve("truncated.tif");
    open(file);
    assertSays(log.warnings(), "--axes", "T2Z5YX");
    assertHolds(open(file, "czyx"), 1, 5, 2, (t, z, c, y, x) -> value(c, z, 0, y, x));
    assertFalse(log.warnings().toString().contains("--axes"));
  }

  @ParameterizedTest
  @CsvSource({
    "LZW, 0, 8",
    "LZW, 48, 16",
    "PackBits, 0, 16",
    "PackBits, 32, 8",
    "ZLib, 0, 16",
    "Deflate, 64, 8",
    "CCITT T.6, 0, 1",
    "LZW, 0, 1"
  })
  void compressedNoiseAndRunsComeBack(String compression, int tile, int bits) throws IOException {
    int type =
        bits == 1
            ? BufferedImage.TYPE_BYTE_BINARY
            : bits == 8 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_USHORT_GRAY;
    // Wide enough that one strip fills the table of LZW several times.
    BufferedImage page = new BufferedImage(2501, 70, type);
    Random random = new Random(bits);
    int[] values = new int[2501 * 70];
    for (int i = 1; i < values.length; i++) {
      // Java's encoder loses the last byte of a strip that deflate cannot shorten at all.
      values[i] = i % 9000 > 7000 ? values[i - 1] : random.nextInt(1 << bits);
    }
    page.getRaster().setSamples(0, 0, 2501, 70, 0, values);
    Path file =
        TiffWriter.write(folder.resolve("a.tif"), List.of(page), compression, tile, new Tags());
    var read = ImageFiles.open(file, log).getProcessor();
    for (int i = 0; i < values.length; i++) {
      assertEquals(values[i] * (bits == 1 ? 255 : 1), read.get(i));
    }
  }

  /** Pages in this order, each of which is the plane of its slice. */
  private Path described(String name, Tags tags, int... slices) throws IOException {
    return TiffWriter.write(folder.resolve(name), TiffWriter.slices(slices), "LZW", 0, tags);
  }

  private static String ome(String uuid, String... images) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?><OME" + uuid + ">");
    for (String image : images) {
      xml.append("<Image><Pixels DimensionOrder=\"XYZCT\" " + image + "</Pixels></Image>");
    }
    return xml + "</OME>";
  }

  private static String plane(String place, int page, String file, String uuid) {
    return "<TiffData %s IFD=\"%d\"><UUID FileName=\"%s\">%s</UUID></TiffData>"
        .formatted(place, page, file, uuid);
  }

  @Test
  void omePagesMayComeInAnyOrderAndTheFileMayBeRenamed() throws IOException {
    String image =
        "SizeZ=\"2\">" + plane("FirstZ=\"1\"", 0, "old.tif", "") + plane("", 1, "old.tif", "");
    Path file = described("new.tif", new Tags().description(ome("", image)), 1, 0);
    assertHolds(open(file), 1, 2, 1, Images::value);
  }

  @Test
  void omeFileOfSeveralPositionsReadsItsOwn() throws IOException {
    String first = "SizeZ=\"2\">" + plane("PlaneCount=\"2\"", 0, "a.tif", "");
    String second = "SizeT=\"2\">" + plane("PlaneCount=\"2\"", 0, "b.tif", "");
    Path file = described("b.tif", new Tags().description(ome("", first, second)), 0, 1);
    assertHolds(open(file), 2, 1, 1, (t, z, c, y, x) -> value(0, t, 0, y, x));
  }

  @Test
  void omeSetIsWholeAsAFolderAndAsOneFileThoughRenamed() throws IOException {
    String image =
        "SizeZ=\"2\" SizeT=\"2\">"
            + plane("PlaneCount=\"2\"", 0, "x", "0")
            + plane("FirstT=\"1\" PlaneCount=\"2\"", 0, "y", "1");
    for (int t = 0; t < 2; t++) {
      Tags tags = new Tags().description(ome(" UUID=\"" + t + "\"", image));
      described("s_T" + t + ".ome.tif", tags, 2 * t, 2 * t + 1);
    }
    assertHolds(open(folder), 2, 2, 1, (t, z, c, y, x) -> value(0, 2 * t + z, 0, y, x));
    assertFalse(log.warnings().toString().contains("OME"));
    assertHolds(
        open(folder.resolve("s_T1.ome.tif")),
        2,
        2,
        1,
        (t, z, c, y, x) -> value(0, 2 * t + z, 0, y, x));
  }

  @Test
  void omeReadsNoOtherFileAndTellsOfPagesLeftOut() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
    String entity = "<!DOCTYPE OME [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]><OME>&e;</OME>";
    Path file = described("a.tif", new Tags().description(entity), 0);
    assertRefused(() -> open(file), "DOCTYPE");
    open(described("b.tif", new Tags().description(ome("", "SizeZ=\"2\">")), 0, 1, 2));
    assertSays(log.warnings(), "2 of its 3 pages");
  }

  @Test
  void imageJsDescriptionMayGiveAnOrderOrBeOutOfDate() throws IOException {
    String order = "ImageJ=\nimages=4\nchannels=2\nslices=2\norder=zct\n";
    Path file = described("a.tif", new Tags().description(order), 0, 1, 2, 3);
    assertHolds(open(file), 1, 2, 2, (t, z, c, y, x) -> value(0, z + 2 * c, 0, y, x));
    file = described("b.tif", new Tags().description(order), 0, 1, 2);
    assertHolds(open(file), 1, 3, 1, Images::value);
    assertSays(log.warnings(), "3 pages do not make Z2C2YX");
  }

  @Test
  void resolutionForPrintIsNoCalibration() throws IOException {
    ImageMovie movie = open(described("a.tif", new Tags().resolution(300, 2), 0, 1));
    assertArrayEquals(new double[] {1, 1, 1}, movie.voxel());
    assertSays(log.warnings(), "for print");
    movie = open(described("b.tif", new Tags().resolution(20_000, 3), 0, 1));
    assertArrayEquals(new double[] {0.5, 0.5, 0.5}, movie.voxel());
    assertEquals("µm", movie.unit());
    assertSays(log.warnings(), "distance between slices");
  }

  @Test
  void whatCannotBeReadIsNamed() throws IOException {
    List<BufferedImage> unequal =
        List.of(TiffWriter.slices(0).get(0), new BufferedImage(5, 5, BufferedImage.TYPE_BYTE_GRAY));
    Path file = TiffWriter.write(folder.resolve("a.tif"), unequal, "LZW", 0, new Tags());
    assertRefused(() -> open(file), "a.tif", "page 2", "differs");
    Path many = described("b.tif", new Tags().description("ImageJ=\nframes=999999999\n"), 0);
    assertRefused(() -> open(many), "limit of 2,000,000 planes");
    Path other = Files.writeString(folder.resolve("c.czi"), "ZISRAWFILE");
    assertRefused(() -> open(other), "c.czi", "Fiji");
    assertRefused(() -> open(folder.resolve("d.tif")), "d.tif", "no such file");
  }
}
