package medusa.io.image;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.Shared;
import medusa.cli.Run;
import medusa.io.TrackFiles;
import medusa.io.reading.ReadLog;
import medusa.io.zarr.Stores;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZarrImageTest extends Stores {
  private static final Map<Character, String> AXES =
      Map.of(
          't', "{'name': 't', 'type': 'time', 'unit': 'minute'}",
          'c', "{'name': 'c', 'type': 'channel'}",
          'z', "{'name': 'z', 'type': 'space', 'unit': 'micrometer'}",
          'y', "{'name': 'y', 'type': 'space', 'unit': 'nanometer'}",
          'x', "{'name': 'x', 'type': 'space', 'unit': 'nanometer'}");

  private ReadLog log;

  private static String multiscales(String axes, String transformations) {
    return "'multiscales': [{'axes': [%s], 'datasets': [{'path': '0', 'coordinateTransformations': [%s]}, {'path': '1'}]}]"
        .formatted(
            axes.chars().mapToObj(c -> AXES.get((char) c)).collect(Collectors.joining(",")),
            transformations);
  }

  private static String scale(String numbers) {
    return "{'type': 'scale', 'scale': " + numbers + "}";
  }

  private ImagePlus image(Path path) {
    log = new ReadLog(path.toString(), "line");
    return ImageFiles.open(path, log);
  }

  /** The numbers for t, c, z, y and x, in another order. */
  private static int[] inOrder(String axes, int... numbers) {
    return axes.chars().map(letter -> numbers["tczyx".indexOf(letter)]).toArray();
  }

  private void movie(String axes, String type) {
    int[] weights = inOrder(axes, 1000, 300, 40, 6, 1);
    group(
        "",
        "{%s, 'omero': {'channels': [{'label': 'DAPI'}, {'label': 'GFP'}]}}",
        multiscales(
            axes,
            scale(Arrays.toString(inOrder(axes, 5, 1, 2, 250, 500)))
                + ", {'type': 'translation', 'translation': "
                + Arrays.toString(inOrder(axes, 0, 0, 6, 0, 1000))
                + "}"));
    array(
        "0/",
        type,
        inOrder(axes, 3, 2, 4, 5, 6),
        inOrder(axes, 2, 2, 3, 5, 4),
        at -> IntStream.range(0, 5).map(i -> weights[i] * at[i]).sum());
  }

  @ParameterizedTest
  @CsvSource({"tczyx,<u2", "xyzct,>i2", "ztyxc,<f8"})
  void readsAxesInAnyOrderWithTheirScalesAndUnits(String axes, String type) throws IOException {
    movie(axes, type);
    ImagePlus image = image(save(zip(under("a/", store))));
    assertArrayEquals(ints(6, 5, 2, 4, 3), image.getDimensions());
    Calibration scale = image.getCalibration();
    for (int plane = 0; plane < 24; plane++) {
      for (int pixel = 0; pixel < 30; pixel++) {
        assertEquals(
            1000 * (plane / 8) + 40 * (plane / 2 % 4) + 300 * (plane % 2) + pixel,
            scale.getCValue((double) image.getStack().getProcessor(plane + 1).getf(pixel)));
      }
    }
    VoxelSize voxel = VoxelSize.of(image, null, log);
    assertArrayEquals(new double[] {0.5, 0.25, 2}, voxel.lengths());
    assertEquals("µm", voxel.unit());
    assertArrayEquals(
        new double[] {1, 0, 6}, new double[] {scale.getX(0), scale.getY(0), scale.getZ(0)}, 1e-12);
    assertEquals(MovieTime.of(5, "min"), ImageTime.stated(image).time());
    assertEquals(List.of("DAPI", "GFP"), ChannelNames.of(image));
    assertEquals(List.of(), log.warnings());
  }

  @Test
  void readsOnlyTheChunksOfTheFrameThatIsAskedFor() throws IOException {
    movie("tczyx", "<u2");
    store.put("0/1.0.0.0.0", new byte[3]);
    ImagePlus image = image(unpacked(store));
    assertEquals(1000, image.getStack().getProcessor(9).get(0));
    assertRefused(() -> image.getStack().getPixels(17), "0/1.0.0.0.0", "cut off or damaged");
  }

  @Test
  void detectsNucleiInVersion5() throws IOException {
    json(
        "zarr.json",
        "{'zarr_format': 3, 'node_type': 'group', 'attributes': {'ome': {'version': '0.5', %s}}}",
        multiscales("zyx", scale("[2, 1000, 1000]")));
    array(
        "0/",
        "|u1",
        ints(12, 20, 40),
        ints(8, 16, 16),
        at ->
            200
                * Math.exp(
                    -(Math.pow(2 * at[0] - 12, 2)
                            + Math.pow(at[1] - 10, 2)
                            + Math.pow(at[2] % 20 - 10, 2))
                        / 14));
    store.remove("0/.zarray");
    json(
        "0/zarr.json",
        "{'zarr_format': 3, 'node_type': 'array', 'shape': [12, 20, 40], 'data_type': 'uint8',"
            + " 'fill_value': 0, 'chunk_key_encoding': {'name': 'v2'}, 'codecs': ['bytes'],"
            + " 'chunk_grid': {'name': 'regular', 'configuration': {'chunk_shape': [8, 16, 16]}}}");
    Path table = folder.resolve("centers.csv");
    Run.of("detect", "--input", unpacked(store), "--diameter", 8, "--output", table)
        .assertSucceeded();
    assertEquals(
        List.of("10 10 12", "30 10 12"),
        TrackFiles.read(table)
            .spots()
            .map(spot -> "%.0f %.0f %.0f".formatted(spot.x(), spot.y(), spot.z()))
            .sorted()
            .toList());
  }

  private void labels(String name) {
    group("labels/", "{}");
    group(
        "labels/" + name + "/",
        "{'multiscales': [{'axes': ['t', 'z', 'y', 'x'], 'datasets': [{'path': '0'}]}]}");
    array(
        "labels/" + name + "/0/",
        "<u8",
        ints(3, 4, 5, 6),
        ints(1, 4, 5, 6),
        at -> at[1] < 2 && at[2] < 3 && at[3] > 2 ? 70_000 : 0);
  }

  @Test
  void labelsWithoutAScaleTakeThatOfTheirImage() throws IOException {
    movie("tczyx", "<u2");
    labels("cells");
    Path top = unpacked(store);
    for (String path : List.of("labels", "labels/cells", "labels/cells/0")) {
      Tracks tracks = TrackFiles.read(top.resolve(path));
      assertEquals(new Spot(2, 2, 0.25, 1, ""), tracks.named("70000").orElseThrow().last());
      assertEquals(MovieTime.of(5, "min"), tracks.time());
    }
    assertTrue(ZarrImage.labelHint(top).endsWith(top + "/labels/cells."));
    labels("nuclei");
    assertRefused(
        () -> image(unpacked(store).resolve("labels")), "several images: \"cells\", \"nuclei\"");
  }

  @Test
  void theFirstVersionsHaveFiveAxesAndNoScale() throws IOException {
    movie("tczyx", "<u2");
    group("", "{'multiscales': [{'version': '0.1', 'datasets': [{'path': '0'}]}]}");
    Map<String, byte[]> series = under("0/", store);
    store.clear();
    store.putAll(series);
    group("", "{'bioformats2raw.layout': 3}");
    group("OME/", "{'series': ['0']}");
    ImagePlus image = image(unpacked(store));
    assertArrayEquals(ints(6, 5, 2, 4, 3), image.getDimensions());
    VoxelSize.of(image, null, log);
    assertSays(log.warnings(), "give --voxel");
  }

  @Test
  void aBareArraysAxesAreGuessedAloud() throws IOException {
    array("", "|u1", ints(2, 3, 4, 5), ints(2, 3, 4, 5), at -> 0);
    assertArrayEquals(ints(5, 4, 1, 3, 2), image(unpacked(store)).getDimensions());
    assertSays(log.warnings(), "taken as TZYX");
    json(".zattrs", "{'_ARRAY_DIMENSIONS': ['c', 't', 'y', 'x']}");
    assertArrayEquals(ints(5, 4, 2, 1, 3), image(unpacked(store)).getDimensions());
    assertEquals(List.of(), log.warnings());
  }

  @Test
  void aPlateIsRefusedWithAWellThatOpens() throws IOException {
    movie("tczyx", "<u2");
    Map<String, byte[]> field = under("B/2/0/", store);
    store.clear();
    store.putAll(field);
    group("", "{'plate': {'wells': [{'path': 'B/2'}]}}");
    group("B/2/", "{'well': {'images': [{'path': '0'}]}}");
    Path top = unpacked(store);
    assertRefused(() -> image(top), "a plate, with the wells \"B/2\"", top + "/B/2");
    assertEquals(3, image(top.resolve("B/2")).getNFrames());
  }

  @ParameterizedTest
  @ValueSource(strings = {"../other", "/other", "a/../../other"})
  void noPathLeadsOutOfTheImage(String path) {
    group("", "{'multiscales': [{'datasets': [{'path': '%s'}]}]}", path);
    assertRefused(() -> image(unpacked(store)), "does not lie within its folder");
  }

  @Test
  void mutatedImagesEndInAnImageOrAClearError() throws IOException {
    movie("tczyx", "<u2");
    store.keySet().removeIf(key -> key.matches("0/(1|0.0.1).*"));
    int rounds = 200 * Integer.getInteger("rounds", 1);
    int refused = refusalsOfMutations(rounds, path -> VoxelSize.of(image(path), null, log));
    assertTrue(refused > 10 && refused < rounds, "refused " + refused);
  }

  @Test
  void readsThePublicExamples() {
    ImagePlus image = image(Shared.file("data/cells/ome-example.zarr"));
    assertArrayEquals(ints(200, 200, 1, 1, 1), image.getDimensions());
    assertEquals(760.32916f, image.getProcessor().getf(0));
    Run run =
        Run.of(
            "detect",
            "--input",
            Shared.file("cases/image.ome.zarr"),
            "--diameter",
            8,
            "--output",
            folder.resolve("a.csv"));
    assertSays(List.of(run.out()), "Found 13 particles", "1.0 x 1.0 x 2.0 µm");
  }
}
