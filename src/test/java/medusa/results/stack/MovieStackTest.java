package medusa.results.stack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import medusa.Saving;
import medusa.space.Lattice;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MovieStackTest {
  private static final Track FIRST =
      new Track("1", "", List.of(new Spot(3, 7.3, 20.1, 9, "a"), new Spot(4, 9, 18.6, 13.2, "a")));
  private static final Track SECOND =
      new Track("2", "", List.of(new Spot(3, 30, 6.5, 5.5, "b"), new Spot(4, 27.7, 8, 21, "b")));

  @TempDir Path folder;

  private ImagePlus draw(Track... tracks) {
    Path file = folder.resolve("movie.tif");
    Saving.stack(Tracks.of(List.of(tracks)), file, Progress.NONE);
    return IJ.openImage(file.toString());
  }

  @Test
  void eachNucleusLiesAtItsSpotInTheChannelOfItsType() {
    ImagePlus movie = draw(FIRST, SECOND);
    assertTrue(movie.isHyperStack() && movie.isComposite());
    assertEquals("µm", movie.getCalibration().getUnit().replace("micron", "µm"));
    assertEquals(2, movie.getNChannels());
    assertEquals(2, movie.getNFrames());
    for (int channel = 1; channel <= 2; channel++) {
      for (Spot spot : (channel == 1 ? FIRST : SECOND).spots()) {
        assertArrayEquals(
            new double[] {spot.x(), spot.y(), spot.z()},
            centerOfLight(movie, channel, spot.frame() - 2),
            0.25);
      }
    }
    assertTrue(movie.getStack().getProcessor(1).getStatistics().stdDev > 2, "noise");
  }

  @Test
  void aFlatMovieHasOneSlice() {
    ImagePlus movie = draw(new Track("1", "", List.of(new Spot(0, 11, 6, 0, ""))));
    assertEquals(1, movie.getStackSize());
    assertArrayEquals(new double[] {11, 6, 0}, centerOfLight(movie, 1, 1), 0.25);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 7.5, -107.5})
  void aNucleusAtACornerOfAPeriodicBoxKeepsAllItsLight(double shear) {
    Lattice box = Lattice.ofEdges(new double[3], new double[] {25, 0, 0, shear, 20, 0, 0, 5, 15});
    Track inside = new Track("1", "", List.of(new Spot(0, 12.2, 10.2, 7.7, "a")));
    Track across = new Track("2", "", List.of(new Spot(0, -0.3, 0.2, 0.2, "b")));
    Path file = folder.resolve("movie.tif");
    Saving.stack(Tracks.of(List.of(inside, across)).in(box), file, Progress.NONE);
    ImagePlus movie = IJ.openImage(file.toString());
    assertArrayEquals(new int[] {20, 16, 2, 6, 1}, movie.getDimensions());
    double[] light = new double[2];
    for (int plane = 0; plane < movie.getStackSize(); plane++) {
      light[plane % 2] += movie.getStack().getProcessor(plane + 1).getStatistics().mean - 10;
    }
    assertEquals(1, light[1] / light[0], 0.1);
  }

  @Test
  void aHugeStackIsRefused() {
    Track far = new Track("1", "", List.of(new Spot(0, 1e4, 1e4, 1e3, "")));
    String message = assertThrows(BadInputException.class, () -> draw(far)).getMessage();
    assertTrue(message.contains("the limit is 4 GB"), message);
  }

  @Test
  void cancelingKeepsTheEarlierFile() throws IOException {
    Path file = Files.writeString(folder.resolve("movie.tif"), "earlier");
    Progress canceling =
        (stage, fraction) -> {
          if (fraction > 0.5) {
            throw new CancellationException();
          }
        };
    Tracks tracks = Tracks.of(List.of(FIRST));
    assertThrows(CancellationException.class, () -> Saving.stack(tracks, file, canceling));
    assertEquals("earlier", Files.readString(file));
    assertArrayEquals(new String[] {"movie.tif"}, folder.toFile().list());
  }

  private static double[] centerOfLight(ImagePlus movie, int channel, int frame) {
    Calibration scale = movie.getCalibration();
    double[] sum = new double[3];
    double total = 0;
    for (int z = 0; z < movie.getNSlices(); z++) {
      ImageProcessor plane =
          movie.getStack().getProcessor(movie.getStackIndex(channel, z + 1, frame));
      for (int i = 0; i < plane.getPixelCount(); i++) {
        double light = Math.max(0, plane.get(i) - 25);
        sum[0] += light * scale.getX(i % plane.getWidth());
        sum[1] += light * scale.getY(i / plane.getWidth());
        sum[2] += light * scale.getZ(z);
        total += light;
      }
    }
    return new double[] {sum[0] / total, sum[1] / total, sum[2] / total};
  }
}
