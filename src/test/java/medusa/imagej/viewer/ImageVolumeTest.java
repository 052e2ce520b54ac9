package medusa.imagej.viewer;

import static medusa.spacetime.Replays.replay;
import static medusa.spacetime.Replays.track;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.image.FrameMatch;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageVolumeTest {
  private static final int BLUE = 0;
  private static final int GREEN = 8;
  private static final int RED = 16;
  private static final ComplexReplay TWO_FRAMES = oneCell(1, 2, 4, 6, 5, 3, 12);

  /** Voxels of 0.5 × 1 × 3, each frame's cell lit. */
  private static ImagePlus movie(int bits, int width, float background, float light) {
    ImagePlus image = new ImagePlus("movie", ImageStack.create(width, 9, 6 * 2, bits));
    image.setDimensions(1, 6, 2);
    for (int plane = 1; plane <= 12; plane++) {
      ImageProcessor pixels = image.getStack().getProcessor(plane);
      for (int i = 0; i < pixels.getPixelCount(); i++) {
        pixels.setf(i, background);
      }
    }
    image.getStack().getProcessor(3).setf(4, 4, light);
    image.getStack().getProcessor(6 + 5).setf(10, 3, light);
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().pixelDepth = 3;
    return image;
  }

  @ParameterizedTest
  @CsvSource({"8, 20, 90", "16, 3000, 3500", "24, 0, 200", "32, -0.5, 0.001", "32, NaN, 1"})
  void everyBitDepthLightsTheCellsPlace(int bits, float background, float light) {
    ImagePlus image = movie(bits, 12, Float.isNaN(background) ? 0 : background, light);
    image.getStack().getProcessor(1).setf(0, background);
    ImageVolume volume = volume(image, TWO_FRAMES);
    assertEquals(new Vector3(2, 4, 6), light(volume, 1, BLUE));
    assertEquals(new Vector3(5, 3, 12), light(volume, 2, BLUE));
    assertEquals(List.of(), new ImageMatch(image, null, TWO_FRAMES).doubts());
    assertEquals(light, image.getStack().getProcessor(3).getf(4, 4));
  }

  @Test
  void aLargeImageIsBinnedAroundItsVoxelsCenters() {
    ImageVolume volume = volume(movie(16, 700, 0, 900), TWO_FRAMES);
    assertEquals(234, volume.canvas().getWidth());
    // Voxels 4 and 10 are the middle ones of their bins of three.
    assertEquals(new Vector3(2, 4, 6), light(volume, 1, RED));
    assertEquals(new Vector3(5, 3, 12), light(volume, 2, RED));
  }

  @Test
  void aGivenVoxelSizeReplacesTheImagesOwn() {
    ImagePlus image = movie(8, 12, 0, 200);
    ImageMatch match = new ImageMatch(image, new double[] {2, 3, 5}, oneCell(0, 8, 12, 10));
    assertEquals(new Vector3(8, 12, 10), light(new ImageVolume(image, match), 0, RED));
    assertEquals(0.5, image.getCalibration().pixelWidth);
  }

  @Test
  void theOriginCountsOnlyWhereTheTracksUsedIt() {
    ImagePlus image = movie(8, 12, 0, 200);
    Calibration scale = image.getCalibration();
    scale.xOrigin = -40;
    scale.zOrigin = 1;
    assertEquals(new Vector3(2, 4, 6), light(volume(image, TWO_FRAMES), 0, RED));
    ImageVolume shifted = volume(image, oneCell(0, 22, 4, 3));
    assertEquals(new Vector3(22, 4, 3), light(shifted, 0, RED));
    assertEquals(0, shifted.canvas().getCalibration().xOrigin);
  }

  @Test
  void cellsOutsideTheImageRaiseADoubt() {
    ComplexReplay far = oneCell(0, 200, 4, 6, 500, 3, 9);
    assertTrue(new ImageMatch(movie(8, 12, 0, 200), null, far).doubts().get(0).contains("outside"));
  }

  @Test
  void channelsKeepTheirColorsAndOutliveTheImagesWindow() {
    ImagePlus plain = new ImagePlus("two", ImageStack.create(8, 8, 2 * 3, 16));
    plain.setDimensions(2, 3, 1);
    plain.getStack().getProcessor(1).setf(1, 2, 50);
    plain.getStack().getProcessor(6).setf(7, 5, 40_000);
    CompositeImage image = new CompositeImage(plain, IJ.COMPOSITE);
    image.setChannelLut(LUT.createLutFromColor(Color.BLUE), 1);
    image.setChannelLut(LUT.createLutFromColor(Color.GREEN), 2);
    ImageVolume volume = volume(image, oneCell(0, 1, 2, 0));
    image.flush();
    assertEquals(new Vector3(1, 2, 0), light(volume, 0, BLUE));
    assertEquals(new Vector3(7, 5, 2), light(volume, 0, GREEN));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFlatMovieLiesInThePlaneOfItsCells(boolean savedAsSlices) {
    ImagePlus mask = new ImagePlus("flat", ImageStack.create(8, 8, 2, 8));
    mask.setDimensions(1, savedAsSlices ? 2 : 1, savedAsSlices ? 1 : 2);
    mask.getProcessor().invertLut();
    mask.getStack().getProcessor(2).setf(3, 4, 255);
    ComplexReplay frames = oneCell(0, 1, 1, 5, 3, 4, 5);
    assertEquals(new Vector3(3, 4, 5), light(volume(mask, frames), 1, RED));
  }

  @Test
  void aVirtualStackLooksLikeALoadedOne() {
    ImagePlus image = IJ.openVirtual("sample-data/sorting-movie.tif");
    assertTrue(image.getStack().isVirtual());
    ImageVolume virtual = volume(image, TWO_FRAMES);
    ImageVolume loaded = volume(IJ.openImage("sample-data/sorting-movie.tif"), TWO_FRAMES);
    assertEquals(light(loaded, 1, RED), light(virtual, 1, RED));
  }

  @Test
  void aFrameWithoutAnImageIsBlack() {
    ComplexReplay longer = oneCell(0, 2, 4, 6, 5, 3, 12, 5, 3, 12);
    ImageVolume volume = volume(movie(8, 12, 0, 200), longer);
    assertEquals(new Vector3(5, 3, 12), light(volume, 1, RED));
    assertTrue(Double.isNaN(light(volume, 2, RED).x()));
    assertFalse(new ImageMatch(movie(8, 12, 0, 200), null, longer).doubts().isEmpty());
  }

  /** Both origins keep the cell inside the image, so only the pixels can tell. */
  @ParameterizedTest
  @CsvSource({"20, 200", "200, 20"})
  void aSmallOriginCountsIfItPutsTheCellsOnTheNuclei(float background, float nucleus) {
    ImagePlus image = movie(8, 12, background, nucleus);
    image.getCalibration().xOrigin = -2;
    image.getCalibration().yOrigin = 1;
    ImageMatch shifted = new ImageMatch(image, null, oneCell(1, 3, 3, 6, 6, 2, 12));
    assertArrayEquals(new double[] {4, 4, 2}, shifted.toVoxel(3, 3, 6));
    assertArrayEquals(new double[] {3, 3, 6}, shifted.toPoint(4, 4, 2));
    assertArrayEquals(
        new double[] {4, 4, 2}, new ImageMatch(image, null, TWO_FRAMES).toVoxel(2, 4, 6));
  }

  @ParameterizedTest
  @CsvSource({"0, 2", "1, 4", "2, 6"})
  void aCutTakesAwayTheVoxelsBelowItsPlane(int axis, double nucleus) {
    ImageVolume volume = volume(movie(8, 12, 0, 200), TWO_FRAMES);
    assertTrue(volume.paint(1, axis, nucleus + 0.1));
    assertTrue(Double.isNaN(light(volume, RED).x()));
    assertTrue(volume.paint(1, axis, nucleus));
    assertEquals(new Vector3(2, 4, 6), light(volume, RED));
    assertFalse(volume.paint(1.2, axis, nucleus));
  }

  @Test
  void timesAndTimePointsMatchAcrossAGap() {
    ImagePlus image = new ImagePlus("five", ImageStack.create(4, 4, 5, 8));
    image.setDimensions(1, 1, 5);
    List<Spot> spots = Stream.of(3, 4, 7).map(frame -> new Spot(frame, 1, 1, 0, "")).toList();
    ImageMatch match = new ImageMatch(image, null, replay(7, new Track("a", "", spots)));
    assertArrayEquals(
        new int[] {0, 0, 1, 1, 4, 4},
        DoubleStream.of(-9, 3.4, 3.6, 5, 6, 7).mapToInt(match::timePoint).toArray());
    assertArrayEquals(
        new double[] {Double.NaN, 3, 4, 5, 6, 7, Double.NaN},
        IntStream.rangeClosed(-1, 5).mapToDouble(match::time).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "0 1 2, 3, 0 1 2, false",
    "1 2 3, 3, 0 1 2, false",
    "-5 -4 -1, 5, 0 1 4, false",
    "0 10 20, 3, 0 1 2, false",
    "2 3 5, 9, 2 3 5, true",
    "7 9, 9, 6 8, true",
    "20 21, 9, 0 1, true",
    "0 1 2 3, 2, 0 1 -1 -1, true",
    "4 5, 1, 0 0, true",
    "4, 1, 0, false"
  })
  void framesMatchTimePoints(String frames, int available, String expected, boolean doubt) {
    FrameMatch match =
        FrameMatch.of(
            Arrays.stream(frames.split(" ")).mapToLong(Long::parseLong).toArray(), available);
    assertArrayEquals(
        Arrays.stream(expected.split(" ")).mapToInt(Integer::parseInt).toArray(),
        match.timePoints());
    assertEquals(doubt, !match.doubt().isEmpty());
  }

  /** The mean place in the scene of the voxels that are bright in one component. */
  private static Vector3 light(ImageVolume volume, double time, int component) {
    volume.paint(time, 2, Double.NEGATIVE_INFINITY);
    return light(volume, component);
  }

  private static Vector3 light(ImageVolume volume, int component) {
    ImagePlus canvas = volume.canvas();
    Calibration scale = canvas.getCalibration();
    Vector3 sum = new Vector3(0, 0, 0);
    int count = 0;
    for (int z = 0; z < canvas.getStackSize(); z++) {
      int[] pixels = (int[]) canvas.getStack().getPixels(z + 1);
      for (int i = 0; i < pixels.length; i++) {
        if ((pixels[i] >> component & 255) > 200) {
          int width = canvas.getWidth();
          sum = sum.plus(new Vector3(scale.getX(i % width), scale.getY(i / width), scale.getZ(z)));
          count++;
        }
      }
    }
    return sum.times(1.0 / count).plus(volume.firstVoxel());
  }

  private static ImageVolume volume(ImagePlus image, ComplexReplay replay) {
    return new ImageVolume(image, new ImageMatch(image, null, replay));
  }

  private static ComplexReplay oneCell(int firstFrame, double... centers) {
    return replay(7, track("cell", "", firstFrame, centers));
  }
}
