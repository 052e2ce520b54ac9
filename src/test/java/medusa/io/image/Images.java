package medusa.io.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import medusa.io.reading.ReadLog;
import medusa.io.reading.StatedTime;
import medusa.pipeline.study.Study;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Images in which each voxel's value tells its place. */
abstract class Images {
  static final Path FIXTURES = Path.of("src/test/resources/medusa/io/image");
  static final int WIDTH = 20;
  static final int HEIGHT = 18;

  @TempDir Path folder;
  ReadLog log = new ReadLog("input", "line");

  /** The value of a voxel. */
  interface Values {
    double at(int frame, int slice, int channel, int y, int x);
  }

  /** As in make_fixtures.py. */
  static int value(int frame, int slice, int channel, int y, int x) {
    return 50 * frame + 11 * slice + 7 * channel + 2 * y + x;
  }

  static ImagePlus hyperstack(int frames, int slices, int channels, int bits, Values values) {
    ImagePlus image = IJ.createHyperStack("made", WIDTH, HEIGHT, channels, slices, frames, bits);
    for (int plane = 0; plane < image.getStackSize(); plane++) {
      int[] czt = image.convertIndexToPosition(plane + 1);
      ImageProcessor pixels = image.getStack().getProcessor(plane + 1);
      for (int i = 0; i < WIDTH * HEIGHT; i++) {
        pixels.setf(i, (float) values.at(czt[2] - 1, czt[1] - 1, czt[0] - 1, i / WIDTH, i % WIDTH));
      }
    }
    return image;
  }

  /** By ImageJ, in the format of the suffix. */
  Path save(ImagePlus image, String name) {
    Path file = folder.resolve(name);
    FileSaver saver = new FileSaver(image);
    assertTrue(
        switch (name.substring(name.length() - 3)) {
          case "png" -> saver.saveAsPng(file.toString());
          case "bmp" -> saver.saveAsBmp(file.toString());
          case "gif" -> saver.saveAsGif(file.toString());
          default -> saver.saveAsTiff(file.toString());
        });
    return file;
  }

  ImageMovie open(Path path, String axes) {
    return open(path, axes, "");
  }

  ImageMovie open(Path path, String axes, String series) {
    log = new ReadLog(path.toString(), "line");
    return new ImageMovie(
        ImageView.open(path, axes, series, log).image(), null, 2, log, Progress.NONE);
  }

  /** As in "2 min". */
  String interval(Path path) {
    return StatedTime.interval(ImageTime.stated(ImageFiles.open(path, log)).time());
  }

  /** Each movie of a study as its condition, its name and the series that it is read with. */
  List<String> study(Path input) {
    return Study.read(input, folder.resolve("out"), "", "", false).movies().stream()
        .map(m -> m.condition() + ":" + m.name() + ":" + m.options().getOrDefault("series", ""))
        .toList();
  }

  /** Whatever is done to one file of a set, reading the path ends in an image or a clear error. */
  void assertSurvivesMutations(Path damaged, Path read) throws IOException {
    Random random = new Random(5);
    byte[] whole = Files.readAllBytes(damaged);
    int refused = 0;
    for (int round = 0; round < 120; round++) {
      Files.write(damaged, MutatedImageTest.mutated(whole, random));
      try {
        readAll(open(read));
      } catch (BadInputException e) {
        assertSays(List.of(e.getMessage()), folder.toString());
        refused++;
      }
    }
    Files.write(damaged, whole);
    assertTrue(refused > 0 && refused < 120, damaged + " refused " + refused);
  }

  ImageMovie open(Path path) {
    return open(path, "");
  }

  ImageMovie movie(ImagePlus image, String axes) {
    return new ImageMovie(ImageView.of(image, axes, log).image(), null, 2, log, Progress.NONE);
  }

  static void assertHolds(ImageMovie movie, int frames, int slices, int channels, Values values) {
    assertEquals(List.of(frames, channels), List.of(movie.frames(), movie.channels()));
    for (int frame = 0; frame < frames; frame++) {
      for (int channel = 0; channel < channels; channel++) {
        var voxels = movie.frame(channel, frame).localizingCursor();
        int count = 0;
        for (; voxels.hasNext(); count++) {
          double value = voxels.next().getRealDouble() + movie.offset();
          int[] at = {voxels.getIntPosition(0), voxels.getIntPosition(1), voxels.getIntPosition(2)};
          assertEquals(values.at(frame, at[2], channel, at[1], at[0]) + 0.0, value + 0.0);
        }
        assertEquals(WIDTH * HEIGHT * slices, count);
      }
    }
  }

  static void readAll(ImageMovie movie) {
    for (int plane = 0; plane < movie.frames() * movie.channels(); plane++) {
      movie.frame(plane % movie.channels(), plane / movie.channels());
    }
  }

  static void assertSays(List<String> sentences, String... parts) {
    for (String part : parts) {
      assertTrue(String.join("\n", sentences).contains(part), () -> part + " in " + sentences);
    }
  }

  static void assertRefused(Executable reading, String... parts) {
    assertSays(List.of(assertThrows(BadInputException.class, reading).getMessage()), parts);
  }
}
