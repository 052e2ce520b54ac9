package medusa.io.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import medusa.io.image.TiffWriter.Tags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageFolderTest extends Images {
  private Path plane(String name, int frame, int slice, int channel) {
    return save(
        hyperstack(1, 1, 1, 8, (t, z, c, y, x) -> value(frame, slice, channel, y, x)), name);
  }

  private void slices(String... names) {
    for (int slice = 0; slice < names.length; slice++) {
      plane(names[slice], 0, slice, 0);
    }
  }

  /** The format takes the frame, the slice, the channel and a running count. Numbers pass 9. */
  @ParameterizedTest
  @CsvSource({
    "scan2_%2$d.tif, 1, 3, 1, false",
    "%2$d.png, 1, 3, 1, false",
    "t%1$03d.tif, 3, 1, 1, false",
    "embryo_t%d_z%d_c%d.tif, 2, 3, 2, false",
    "C%3$d-Z%2$02dT%1$d.tif, 2, 3, 2, false",
    "img_channel%3$03d_position000_time%1$09d_z%2$03d.tif, 2, 2, 2, false",
    "run_w%3$dGFP%3$d_t%1$d.tif, 2, 1, 2, false",
    "%4$d_ch%3$d_frame_%1$d.tif, 3, 1, 2, false",
    "stack%2$04d_%2$d371msec.tif, 1, 3, 1, false",
    "t%03d-p%02d.tif, 2, 3, 1, true",
    "img_%d_%d.tif, 2, 3, 1, true"
  })
  void numbersInNamesGiveTheAxes(
      String format, int frames, int slices, int channels, boolean guessed) {
    for (int i = 0; i < frames * slices * channels; i++) {
      int[] at = {i / channels / slices, i / channels % slices, i % channels};
      plane(format.formatted(9 + at[0], 8 + at[1], 1 + at[2], i), at[0], at[1], at[2]);
    }
    assertHolds(open(folder), frames, slices, channels, Images::value);
    assertEquals(guessed, log.warnings().toString().contains("--axes"), log.warnings()::toString);
    assertFalse(log.warnings().toString().contains("gap"));
  }

  @Test
  void stacksAreFramesThoughTheirBitsDiffer() {
    for (int frame = 0; frame < 3; frame++) {
      int own = frame;
      Values values = (t, z, c, y, x) -> value(own, z, c, y, x);
      save(hyperstack(1, 2, 2, 8 << frame, values), "stack" + (9 + frame) + ".tif");
    }
    assertHolds(open(folder), 3, 2, 2, Images::value);
  }

  @Test
  void strayFilesAreToldOfAndLeftOut() throws IOException {
    slices("s9.tif", "S10.TIF", "s11.tiff");
    plane("preview.png", 3, 0, 0);
    Files.writeString(folder.resolve("Thumbs.db"), "thumbnails");
    Files.writeString(folder.resolve("._s9.tif"), "a resource fork");
    Files.createDirectory(folder.resolve("results"));
    assertHolds(open(folder), 1, 3, 1, Images::value);
    assertSays(log.understood(), "Thumbs.db", "._s9.tif", "results", "3 images");
    assertSays(log.warnings(), "preview.png");
    assertTrue(ImageFiles.isImage(folder));
    assertFalse(ImageFiles.isImage(folder.resolve("results")));
    assertRefused(() -> open(folder.resolve("results")), "no image");
  }

  @Test
  void onlyAnUnevenNumberingIsAGap() {
    slices("s0.tif", "s10.tif", "s20.tif");
    open(folder);
    assertFalse(log.warnings().toString().contains("gap"));
    plane("s40.tif", 0, 3, 0);
    assertHolds(open(folder), 1, 4, 1, Images::value);
    assertSays(log.warnings(), "gap after \"s20.tif\"");
  }

  @Test
  void namesWithoutASeriesAreInTheirOrder() {
    slices("a.tif", "B.tif", "c.tif");
    assertHolds(open(folder), 1, 3, 1, Images::value);
    assertSays(log.warnings(), "order of their names");
  }

  @Test
  void slicesMayKeepTheDescriptionOfTheirStack() throws IOException {
    Tags tags = new Tags().description("ImageJ=1.54\nimages=3\nslices=3\nunit=um\nspacing=4\n");
    for (int slice = 0; slice < 3; slice++) {
      TiffWriter.write(folder.resolve(slice + ".tif"), TiffWriter.slices(slice), "LZW", 0, tags);
    }
    assertHolds(open(folder), 1, 3, 1, Images::value);
    assertEquals(4, open(folder).voxel()[2]);
  }

  @Test
  void oneImageIsItself() {
    save(hyperstack(2, 3, 1, 8, Images::value), "movie1.tif");
    assertHolds(open(folder), 2, 3, 1, Images::value);
  }

  @ParameterizedTest
  @CsvSource({
    "s1.tif s2.tif s1_masks.tif s2_masks.tif, several series",
    "s1.tif s01.tif s2.tif, same number",
    "s1.tif s1.png, same number",
    "t1_z1.tif t1_z2.tif t2_z1.tif, call for 4 images",
    "a1_t1_z1.tif a1_t1_z2.tif a1_t2_z1.tif a1_t2_z2.tif a2_t1_z1.tif, stage position"
  })
  void whatIsNotOneMovieIsRefused(String names, String cause) {
    slices(names.split(" "));
    assertRefused(() -> open(folder), cause);
  }

  @Test
  void aSliceThatDoesNotFitIsNamed() throws IOException {
    slices("s1.tif", "s2.tif");
    Path odd = save(IJ.createImage("odd", "8-bit", 7, 9, 1), "s3.tif");
    assertRefused(() -> open(folder), "s3.tif: it has 7 x 9 pixels", "\"s1.tif\" has 20 x 18");
    for (String content : List.of("", "II*\0")) {
      Files.writeString(odd, content);
      assertRefused(() -> open(folder), "s3.tif", "again");
    }
  }
}
