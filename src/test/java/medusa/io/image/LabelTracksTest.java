package medusa.io.image;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.plugin.ChannelSplitter;
import ij.process.ImageProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.zip.DeflaterOutputStream;
import medusa.Cancel;
import medusa.Saving;
import medusa.Shared;
import medusa.analysis.simulation.SortingSimulation;
import medusa.io.Tables;
import medusa.io.TrackFiles;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelTracksTest extends Tables {
  private static Imported read(ImagePlus image) {
    return read(image, ReadOptions.DEFAULTS, Progress.NONE);
  }

  private static Imported read(ImagePlus image, ReadOptions options, Progress progress) {
    ReadLog log = new ReadLog("The image \"" + image.getTitle() + "\"", "frame");
    return LabelTracks.read(image, options, log, progress);
  }

  private static ImagePlus blank(int bits, int slices, int frames) {
    return IJ.createHyperStack("labels", 40, 20, 1, slices, frames, bits);
  }

  private static ImageProcessor plane(ImagePlus image, int z, int frame) {
    return image.getStack().getProcessor(image.getStackIndex(1, z + 1, frame + 1));
  }

  /** Paints a ragged cell, and returns the plain mean of its voxels. */
  private static Spot paint(ImagePlus image, int label, int left, int frame, Random random) {
    double[] sum = new double[4];
    for (int z = random.nextInt(image.getNSlices()); z < image.getNSlices(); z++) {
      for (int y = random.nextInt(10); y < 20; y++) {
        for (int x = left + random.nextInt(10); x < left + 20; x++) {
          plane(image, z, frame).setf(x, y, label);
          sum = new double[] {sum[0] + x, sum[1] + y, sum[2] + z, sum[3] + 1};
        }
      }
    }
    return new Spot(frame, sum[0] / sum[3] * 0.5, sum[1] / sum[3] * 0.25, sum[2] / sum[3] * 2, "");
  }

  @ParameterizedTest
  @CsvSource({"8, 1, 255", "8, 3, 200", "16, 1, 300", "16, 4, 65535", "32, 1, 70000", "32, 2, 9"})
  void centroidsAreCalibratedMeansInMemoryOnDiskAndVirtual(int bits, int slices, int label) {
    ImagePlus image = blank(bits, slices, 3);
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().pixelHeight = 0.25;
    image.getCalibration().pixelDepth = 2;
    image.getCalibration().xOrigin = 7;
    image.getCalibration().setUnit("micron");
    Random random = new Random(7);
    List<Spot> steady = new ArrayList<>();
    for (int frame = 0; frame < 3; frame++) {
      steady.add(paint(image, 1, 0, frame, random));
    }
    List<Spot> missed =
        List.of(paint(image, label, 20, 0, random), paint(image, label, 20, 2, random));
    List<Track> expected = List.of(new Track("1", "", steady), new Track("" + label, "", missed));
    Path file = folder.resolve("no suffix");
    assertTrue(new FileSaver(image).saveAsTiff(file.toString()));
    for (Imported imported :
        List.of(
            read(image),
            TrackFiles.load(file, ReadOptions.DEFAULTS, Progress.NONE),
            read(IJ.openVirtual(file.toString())))) {
      assertEquals(expected, imported.tracks().list());
      assertEquals("µm", imported.tracks().unit());
      assertEquals(List.of(), imported.warnings());
    }
  }

  @Test
  void aVoxelSizeOverridesTheCalibration() {
    ImagePlus image = blank(8, 2, 1);
    image.getCalibration().pixelWidth = 100;
    plane(image, 0, 0).set(0, 0, 1);
    plane(image, 1, 0).set(5, 7, 2);
    Imported imported = read(image, new ReadOptions(new double[] {2, 3, 4}, ""), Progress.NONE);
    assertEquals(
        List.of(new Spot(0, 0, 0, 0, ""), new Spot(0, 10, 21, 4, "")),
        imported.tracks().list().stream().map(Track::first).toList());
    assertSays(imported.warnings(), "2 slices were read as one frame");
  }

  @Test
  void signedImagesHaveTheirOwnZero() {
    ImagePlus image = blank(16, 1, 1);
    image.getProcessor().add(32768);
    image.getProcessor().set(3, 4, 32768 + 5);
    image.getCalibration().setSigned16BitCalibration();
    assertEquals("5:0", lineage(read(image)));
    assertEquals("5:0", lineage(load(new FileSaver(image).serialize())));
  }

  @Test
  void framesShareTheImagesPixels() {
    ImagePlus image = IJ.createHyperStack("raw", 4, 3, 2, 3, 2, 16);
    var frame = new ImageFrames(image).frame(1, 1);
    image.getStack().getProcessor(image.getStackIndex(2, 3, 2)).set(3, 1, 40000);
    assertEquals(40000, frame.getAt(3, 1, 2).getRealDouble());
  }

  @Test
  void refusesWhatIsNoLabelImage() {
    assertRefused(() -> read(blank(8, 1, 2)), "\"labels\"", "every voxel is 0");
    assertRefused(() -> read(blank(24, 1, 2)), "RGB");
    for (float value : new float[] {0.5f, -1, 1 << 24, Float.POSITIVE_INFINITY}) {
      ImagePlus image = blank(32, 1, 2);
      plane(image, 0, 1).setf(3, 4, value);
      assertRefused(() -> read(image), "3,4,0 of frame 1", "whole numbers");
    }
    Random random = new Random(8);
    for (int range : new int[] {20, 60000}) {
      ImagePlus noise = blank(16, 1, 1);
      for (int i = 0; i < 40 * 20; i++) {
        noise.getProcessor().set(i, random.nextInt(range));
      }
      assertRefused(() -> read(noise), "no label image", "raw image");
    }
    ImagePlus mask = blank(8, 1, 1);
    mask.getProcessor().setColor(255);
    mask.getProcessor().fillOval(0, 0, 8, 8);
    mask.getProcessor().fillOval(10, 0, 8, 8);
    assertSays(read(mask).warnings(), "several pieces");
    mask.getProcessor().fillOval(20, 0, 8, 8);
    assertRefused(() -> read(mask), "no label image", "mask");
  }

  @Test
  void refusesTheSimulatorsRawMovieAndEachOfItsChannels() {
    Path file = folder.resolve("movie.tif");
    Saving.stack(SortingSimulation.run(12, 2, 1, false, Progress.NONE), file, Progress.NONE);
    assertRefused(() -> TrackFiles.read(file), "movie.tif", "2 channels");
    for (ImagePlus channel : ChannelSplitter.split(IJ.openImage(file.toString()))) {
      assertRefused(() -> read(channel), "no label image");
    }
  }

  @Test
  void stopsWhenCanceled() {
    Progress canceled = Cancel.when(() -> true);
    assertThrows(
        CancellationException.class, () -> read(blank(8, 1, 2), ReadOptions.DEFAULTS, canceled));
  }

  /**
   * Six deflated pages of 8 x 4 pixels as other programs write them; page p has label 7 at x = p.
   */
  private static byte[] foreignTiff(String description) throws IOException {
    byte[] text = (description + "\0").getBytes(StandardCharsets.UTF_8);
    ByteBuffer tiff = ByteBuffer.allocate(2000).put(new byte[] {'M', 'M', 0, 42});
    tiff.putInt(8 + text.length).put(text);
    for (int page = 0; page < 6; page++) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
        out.write(ByteBuffer.allocate(32).put(page, (byte) 7).array());
      }
      int strip = tiff.position() + 2 + 7 * 12 + 4;
      int[][] tags = {
        {256, 8}, {257, 4}, {258, 8}, {259, 8}, {270, 8}, {273, strip}, {279, packed.size()}
      };
      tiff.putShort((short) tags.length);
      for (int[] tag : tags) {
        boolean ascii = tag[0] == 270;
        tiff.putShort((short) tag[0]).putShort((short) (ascii ? 2 : 4));
        tiff.putInt(ascii ? text.length : 1).putInt(tag[1]);
      }
      tiff.putInt(page < 5 ? strip + packed.size() : 0).put(packed.toByteArray());
    }
    return Arrays.copyOf(tiff.array(), tiff.position());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"shape": [3, 2, 4, 8]}                | 2 | 4.5 | 0.5
          {"shape": [6, 4, 8], "axes": "TYX"}    | 5 | 5   | 0
          {"shape": [3, 1, 2, 4, 8]}             | 2 | 4.5 | 0.5
          {"shape": [6, 1, 4, 8]}                | 5 | 5   | 0
          {"shape": [6, 4, 8]}                   | 0 | 2.5 | 2.5
          {"shape": [3, 2, 4, 8], "axes": "ZTYX"} | 1 | 3  | 1
          <OME><Pixels DimensionOrder="XYZCT" SizeZ="3" SizeT="2" PhysicalSizeX="2" PhysicalSizeXUnit="µm" PhysicalSizeY="2" PhysicalSizeZ="5"/></OME> | 1 | 8 | 5
          """)
  void readsTheAxesThatOtherProgramsState(String description, int frame, double x, double z)
      throws IOException {
    Track track = load(foreignTiff(description)).tracks().list().get(0);
    assertEquals(new Spot(frame, x, 0, z, ""), track.last());
  }

  @Test
  void refusesSeveralChannels() throws IOException {
    byte[] tiff = foreignTiff("{\"shape\": [3, 2, 4, 8], \"axes\": \"TCYX\"}");
    assertRefused(() -> load(tiff), "no label image", "2 channels");
  }

  @Test
  void refusesATiffThatIsCutOffAnywhere() throws IOException {
    ImagePlus image = blank(8, 1, 3);
    plane(image, 0, 2).set(1, 1, 1);
    Path file = folder.resolve("whole.tif");
    new FileSaver(image).saveAsTiff(file.toString());
    for (byte[] whole : List.of(Files.readAllBytes(file), foreignTiff("no axes"))) {
      assertEquals(1, load(whole).tracks().spotCount());
      for (int length = 4; length < whole.length; length += 7) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertRefused(() -> load(cut), "cut off");
      }
    }
  }

  @Test
  void mutatedTiffsEndInTracksOrAClearError() throws IOException {
    Random random = new Random(9);
    int refused = 0;
    for (int round = 0; round < 800; round++) {
      byte[] bytes = foreignTiff("ImageJ=1.54\nimages=6\nslices=2\nframes=3\nunit=um\n");
      bytes[4 + random.nextInt(round % 2 == 0 ? 170 : bytes.length - 4)] = (byte) random.nextInt();
      try {
        assertTrue(load(bytes).tracks().spotCount() > 0);
      } catch (BadInputException e) {
        assertSays(List.of(e.getMessage()), "cells.csv");
        refused++;
      }
    }
    assertTrue(refused > 100 && refused < 750, "refused " + refused);
  }

  @Test
  void publicLabelsThatDoNotPersistGetAWarning() {
    Path file = Shared.file("data/stacks/nuclei-mouse-embryo-4d-labels.tif");
    Imported imported = TrackFiles.load(file, ReadOptions.DEFAULTS, Progress.NONE);
    assertSays(imported.understood(), "88 spots in 11 frames");
    assertSays(imported.warnings(), "may not follow the cells");
    Path raw = Shared.file("data/stacks/nuclei-mouse-embryo-4d.tif");
    assertRefused(() -> TrackFiles.read(raw), "no label image");
  }
}
