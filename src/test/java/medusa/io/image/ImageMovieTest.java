package medusa.io.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.imglib2.img.planar.PlanarImg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Images that ImageJ has open or has saved. */
class ImageMovieTest extends Images {
  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32})
  void openSavedAndVirtualHyperstacksAreTheSame(int bits) {
    ImagePlus image = hyperstack(3, 4, 2, bits, Images::value);
    image.getCalibration().pixelWidth = 0.25;
    image.getCalibration().pixelHeight = 0.5;
    image.getCalibration().pixelDepth = 2;
    image.getCalibration().setUnit("µm");
    image.getStack().setSliceLabel("Nanog ü\nexposure=3", 1);
    image.getStack().setSliceLabel("all", 2);
    Path file = save(image, "movie.tif");
    for (ImageMovie movie :
        List.of(movie(image, ""), open(file), movie(IJ.openVirtual(file.toString()), ""))) {
      assertHolds(movie, 3, 4, 2, Images::value);
      assertInstanceOf(PlanarImg.class, movie.frame(0, 0));
      assertArrayEquals(new double[] {0.25, 0.5, 2}, movie.voxel());
      assertEquals("µm", movie.unit());
      assertEquals(List.of("Nanog ü", "all_type"), movie.channelNames());
    }
  }

  @ParameterizedTest
  @CsvSource({"c:1/2, c:2/2, c:1/2, c:2/2", "a, b, c, d", "a, a, a, a", "a, , a, "})
  void labelsOfSinglePlanesNameNoChannel(String first, String second, String third, String fourth) {
    ImagePlus image = hyperstack(1, 2, 2, 8, Images::value);
    String[] labels = {first, second, third, fourth};
    for (int i = 0; i < labels.length; i++) {
      image.getStack().setSliceLabel(labels[i], i + 1);
    }
    assertEquals(List.of("channel1", "channel2"), movie(image, "").channelNames());
    assertEquals(List.of("channel1", "channel2"), open(save(image, "a.tif")).channelNames());
  }

  @Test
  void signedValuesSurviveSavingAndNewAxes() {
    ImagePlus image = hyperstack(1, 2, 1, 16, (t, z, c, y, x) -> 32700 + value(t, z, c, y, x));
    image.getCalibration().setSigned16BitCalibration();
    assertHolds(open(save(image, "a.tif")), 1, 2, 1, (t, z, c, y, x) -> value(t, z, c, y, x) - 68);
    assertHolds(movie(image, "T"), 2, 1, 1, (t, z, c, y, x) -> value(z, t, c, y, x) - 68);
  }

  private static ImagePlus color(int slices, Values values) {
    ImagePlus image = IJ.createImage("color", "RGB black", WIDTH, HEIGHT, slices);
    for (int i = 0; i < WIDTH * HEIGHT * slices; i++) {
      int z = i / WIDTH / HEIGHT;
      int y = i / WIDTH % HEIGHT;
      int[] rgb = new int[3];
      for (int c = 0; c < rgb.length; c++) {
        rgb[c] = (int) values.at(0, z, c, y, i % WIDTH);
      }
      image.getStack().getProcessor(z + 1).putPixel(i % WIDTH, y, rgb);
    }
    return image;
  }

  @Test
  void colorsAreChannelsAlsoWhereSlicesAreTime() {
    ImagePlus image = color(2, Images::value);
    for (ImageMovie movie : List.of(movie(image, ""), open(save(image, "a.tif")))) {
      assertHolds(movie, 1, 2, 3, Images::value);
      assertEquals(List.of("red", "green", "blue"), movie.channelNames());
    }
    assertHolds(movie(image, "T"), 2, 1, 3, (t, z, c, y, x) -> value(0, t, c, y, x));
    assertHolds(open(save(color(1, Images::value), "a.png")), 1, 1, 3, Images::value);
  }

  @Test
  void grayInColorIsOneChannelUnlessAnyPixelHasColor() {
    ImagePlus image = color(3, (t, z, c, y, x) -> value(t, z, 0, y, x));
    assertHolds(movie(image, ""), 1, 3, 1, Images::value);
    assertHolds(open(save(image, "a.tif")), 1, 3, 1, Images::value);
    assertSays(log.understood(), "gray though saved in color");
    image.getStack().getProcessor(3).set(19, 17, 0x000001);
    assertEquals(3, open(save(image, "b.tif")).channels());
  }

  @ParameterizedTest
  @CsvSource({"a.png, 8", "a.png, 16", "a.bmp, 8", "a.gif, 8"})
  void picturesKeepTheirValues(String name, int bits) {
    Values values = (t, z, c, y, x) -> (bits == 8 ? 1 : 900) * value(t, z, c, y, x);
    assertHolds(open(save(hyperstack(1, 1, 1, bits, values), name)), 1, 1, 1, values);
  }

  @Test
  void anInvertingLutChangesNoValue() {
    ImagePlus image = hyperstack(1, 1, 1, 8, Images::value);
    image.getProcessor().invertLut();
    assertHolds(open(save(image, "a.tif")), 1, 1, 1, Images::value);
    assertHolds(open(save(image, "a.png")), 1, 1, 1, Images::value);
    assertTrue(ImageFiles.open(folder.resolve("a.tif"), log).isInvertedLut());
  }

  @ParameterizedTest
  @CsvSource({
    "T, 12, 1, 1, 1, 0, 0",
    "tyx, 12, 1, 1, 1, 0, 0",
    "TZ3, 4, 3, 1, 3, 1, 0",
    "Z3T, 4, 3, 1, 1, 4, 0",
    "'C=2, T, Z=3', 2, 3, 2, 3, 1, 6",
    "TZYX, 1, 12, 1, 0, 1, 0"
  })
  void axesArrangeAPlainStack(
      String axes,
      int frames,
      int slices,
      int channels,
      int perFrame,
      int perSlice,
      int perChannel) {
    ImagePlus image = hyperstack(1, 12, 1, 16, Images::value);
    assertHolds(
        movie(image, axes),
        frames,
        slices,
        channels,
        (t, z, c, y, x) -> value(0, t * perFrame + z * perSlice + c * perChannel, 0, y, x));
    assertEquals(12, image.getNSlices(), "the user's image is as it was");
    ImageView view = ImageView.of(image, axes, log);
    int last = 1 + (frames - 1) * perFrame;
    assertEquals(List.of(frames - 1, 0), List.of(view.frameOf(last), view.sliceOf(last)));
  }

  @ParameterizedTest
  @CsvSource({
    "TZ5, 12 planes",
    "TZ13, 12 planes",
    "TC, 12 planes",
    "TT, once",
    "time, once",
    "Z0, once"
  })
  void axesThatDoNotFitAreRefused(String axes, String cause) {
    assertRefused(() -> movie(hyperstack(1, 12, 1, 8, Images::value), axes), "--axes", cause);
  }

  private static ImagePlus virtual(int side, int frames, int slices, List<Integer> asked) {
    VirtualStack stack =
        new VirtualStack(side, side, frames * slices) {
          @Override
          public ImageProcessor getProcessor(int plane) {
            asked.add(plane);
            return new ByteProcessor(side, side);
          }
        };
    ImagePlus image = new ImagePlus("virtual", stack);
    image.setDimensions(1, slices, frames);
    asked.clear();
    return image;
  }

  @Test
  void onlyTheFrameThatIsAskedForIsRead() {
    List<Integer> asked = new ArrayList<>();
    movie(virtual(8, 1000, 3, asked), "").frame(0, 2);
    assertEquals(List.of(7, 8, 9), asked);
  }

  @Test
  void aFrameThatCannotFitIsRefusedUnread() {
    List<Integer> asked = new ArrayList<>();
    assertRefused(() -> movie(virtual(1024, 1, 1 << 20, asked), ""), "1,048,576 MB", "--axes T");
    assertEquals(List.of(), asked);
  }
}
