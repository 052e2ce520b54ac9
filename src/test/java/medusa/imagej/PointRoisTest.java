package medusa.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.util.Comparator;
import java.util.List;
import medusa.io.ResultsTableTracks;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.tracks.Spot;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;

/** Points that are set as the Multi-point tool sets them. */
class PointRoisTest {
  private final ImagePlus movie = IJ.createHyperStack("movie", 40, 30, 2, 5, 3, 8);

  PointRoisTest() {
    movie.getCalibration().pixelWidth = 0.5;
    movie.getCalibration().pixelHeight = 0.5;
    movie.getCalibration().pixelDepth = 2;
    movie.getCalibration().setUnit("micron");
    movie.getCalibration().frameInterval = 10;
    movie.getCalibration().setTimeUnit("min");
  }

  /** Each click has x, y, channel, slice, frame and counter. */
  private static PointRoi clicked(ImagePlus image, int[]... clicks) {
    PointRoi points = new PointRoi();
    for (int[] click : clicks) {
      image.setPosition(click[2], click[3], click[4]);
      points.setCounter(click[5]);
      points.addUserPoint(image, click[0], click[1]);
    }
    return points;
  }

  private static Imported read(ImagePlus image, ReadOptions options, Roi... rois) {
    return ResultsTableTracks.fromPoints("Points", PointRois.of(image, List.of(rois)), options);
  }

  private static List<Spot> spots(Imported read) {
    return read.tracks().spots().sorted(Comparator.comparingDouble(Spot::x)).toList();
  }

  private static Roi placed(int x, int z, int t, int group) {
    Roi roi = new PointRoi(x, 8);
    roi.setPosition(0, z, t);
    roi.setGroup(group);
    return roi;
  }

  @Test
  void multiPointKeepsSlicesFramesAndCountersAlsoWhenSaved() {
    PointRoi points =
        clicked(
            movie,
            new int[] {4, 6, 1, 1, 1, 0},
            new int[] {10, 2, 2, 4, 3, 1},
            new int[] {20, 8, 1, 5, 2, 0});
    for (Roi roi :
        List.of(points, RoiDecoder.openFromByteArray(RoiEncoder.saveAsByteArray(points)))) {
      Imported read = read(movie, ReadOptions.DEFAULTS, roi);
      assertEquals(
          List.of(
              new Spot(0, 2, 3, 0, "counter0"),
              new Spot(2, 5, 1, 6, "counter1"),
              new Spot(1, 10, 4, 8, "counter0")),
          spots(read));
      assertEquals(List.of(), read.warnings());
      assertEquals("µm", read.tracks().unit());
      assertEquals(10, read.tracks().time().interval());
    }
  }

  @Test
  void groupsAreTypesAndAGivenVoxelReplacesTheCalibration() {
    ReadOptions voxel = new ReadOptions(new double[] {3, 3, 7}, "");
    Imported read =
        read(
            movie,
            voxel,
            placed(1, 2, 3, 201),
            new Roi(1, 1, 5, 5),
            placed(2, 1, 3, 202),
            placed(3, 3, 3, 0));
    assertEquals(
        List.of(
            new Spot(2, 3, 24, 7, "group201"),
            new Spot(2, 6, 24, 0, "group202"),
            new Spot(2, 9, 24, 14, "")),
        spots(read));
    assertTrue(read.understood().toString().contains("leaves out 1 other ROI"));
  }

  @Test
  void slicesOfAPlainStackCanBeTimePoints() {
    ImagePlus stack = IJ.createImage("stack", 40, 30, 4, 8);
    Roi points = clicked(stack, new int[] {4, 6, 1, 1, 1, 0}, new int[] {5, 6, 1, 3, 1, 0});
    assertEquals(
        List.of(new Spot(0, 4, 6, 0, ""), new Spot(0, 5, 6, 2, "")),
        spots(read(stack, ReadOptions.DEFAULTS, points)));
    assertEquals(
        List.of(new Spot(0, 4, 6, 0, ""), new Spot(2, 5, 6, 0, "")),
        spots(read(stack, ReadOptions.DEFAULTS.withAxes("T"), points)));
  }

  @Test
  void noPlaceIsGuessed() {
    assertRefused("there are no points", new Roi(1, 1, 5, 5));
    assertRefused("no slice or frame of \"movie\" is stated for 1 point", new PointRoi(3, 3));
    assertRefused("no slice or frame", placed(1, 0, 2, 0));
    assertRefused("that \"movie\" lacks", placed(1, 6, 1, 0));
  }

  private void assertRefused(String words, Roi roi) {
    String message =
        assertThrows(BadInputException.class, () -> read(movie, ReadOptions.DEFAULTS, roi))
            .getMessage();
    assertTrue(message.contains(words), message);
  }
}
