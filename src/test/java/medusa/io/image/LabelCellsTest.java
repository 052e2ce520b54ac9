package medusa.io.image;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.stream.Collectors;
import medusa.Shared;
import medusa.io.TrackFiles;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.space.Vector3;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.DetectionMethod;
import medusa.tracking.detection.Detections;
import medusa.tracking.detection.Detector;
import medusa.tracking.detection.SearchSettings;
import medusa.tracking.detection.TypeRule;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A background other than 0, and sisters that share a label, for tracks and for detection alike.
 */
class LabelCellsTest {
  private static final int SIDE = 64;

  private static ImagePlus blank(boolean flat, int frames, int background) {
    ImagePlus image = IJ.createHyperStack("labels", SIDE, SIDE, 1, flat ? 1 : 16, frames, 16);
    for (int plane = 1; plane <= image.getStackSize(); plane++) {
      image.getStack().getProcessor(plane).set(background);
    }
    return image;
  }

  /** A disk, or a ball around the middle slice. */
  private static void paint(ImagePlus image, int frame, int label, int x, int y, double radius) {
    for (int z = 0; z < image.getNSlices(); z++) {
      ImageProcessor plane =
          image.getStack().getProcessor(image.getStackIndex(1, z + 1, frame + 1));
      for (int at = 0; at < SIDE * SIDE; at++) {
        if (new Vector3(at % SIDE - x, at / SIDE - y, z - image.getNSlices() / 2).length()
            <= radius) {
          plane.set(at, label);
        }
      }
    }
  }

  /** Three more cells in each frame, with the labels from 11. */
  private static ImagePlus amongOthers(boolean flat, int frames, int background) {
    ImagePlus image = blank(flat, frames, background);
    for (int i = 0; i < 3 * frames; i++) {
      paint(image, i / 3, 11 + i % 3, 12 + 18 * (i % 3), 54, 4);
    }
    return image;
  }

  private static Imported read(ImagePlus image) {
    return LabelTracks.read(
        image, ReadOptions.DEFAULTS, new ReadLog("labels", "frame"), Progress.NONE);
  }

  /** The tracks, once the detector has found the same spots. */
  private static Imported readBothWays(ImagePlus image) {
    Imported read = read(image);
    Detections found =
        Detector.run(
            new ImageMovie(image, null, 1, new ReadLog("labels", "frame"), Progress.NONE),
            new SearchSettings(
                DetectionMethod.LABELS, null, false, List.of(0), Double.NaN, Double.NaN),
            TypeRule.NONE,
            1,
            Progress.NONE);
    assertEquals(
        read.tracks().spots().sorted(Spot.ORDER).toList(),
        found.centers().stream().map(Center::spot).sorted(Spot.ORDER).toList());
    assertEquals(
        read.warnings().toString().contains("several pieces"),
        found.warnings().toString().contains("several pieces"));
    return read;
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "false, 1", "true, 65535", "false, 40"})
  void whatSurroundsTheCellsIsTheBackground(boolean flat, int background) {
    Imported read = readBothWays(amongOthers(flat, 2, background));
    assertEquals(
        List.of("11", "12", "13"), read.tracks().list().stream().map(Track::name).toList());
    assertSays(read.warnings(), "Label " + background + " was taken as the background");
    assertEquals(4, read.tracks().radii(read.tracks().list().get(0))[1], 0.1);
  }

  @ParameterizedTest
  @CsvSource({"16, 9", "40, 8"})
  void aLabelOnOneSideIsACellUnlessItIsFarLarger(int width, int cells) {
    ImagePlus image = blank(true, 1, 1);
    for (int at = 0; at < SIDE * SIDE; at++) {
      image.getProcessor().set(at, at % SIDE < width ? 1 : 2 + at / SIDE / 8);
    }
    assertEquals(cells, readBothWays(image).tracks().spotCount());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLineageThatSharesALabelDivides(boolean flat) {
    ImagePlus image = amongOthers(flat, 4, 0);
    paint(image, 0, 5, 30, 20, 5);
    for (int side : new int[] {-1, 1}) {
      paint(image, 1, 5, 30 + 6 * side, 20, 4);
      for (int frame = 2; frame < 4; frame++) {
        paint(image, frame, 5, 30 + 8 * side, 14, 4);
        paint(image, frame, 5, 30 + 8 * side, 26, 4);
      }
    }
    Imported read = readBothWays(image);
    assertEquals(
        "5< 5_2<5 5_3<5 5_4<5_2 5_5<5_2 5_6<5_3 5_7<5_3",
        read.tracks().list().stream()
            .filter(track -> LabelTracks.labelOf(track) == 5)
            .map(track -> track.name() + "<" + track.parent())
            .sorted()
            .collect(Collectors.joining(" ")));
    assertSays(read.warnings(), "label 5 in frame 1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLabelThatIsOnlyCutApartIsOneCell(boolean flat) {
    ImagePlus image = amongOthers(flat, 1, 0);
    // Across a periodic face, as the two horns that a crop leaves, and with a stray voxel.
    paint(image, 0, 1, 0, 30, 5);
    paint(image, 0, 1, SIDE, 30, 5);
    paint(image, 0, 2, 20, 0, 4);
    paint(image, 0, 2, 34, 0, 4);
    paint(image, 0, 3, 20, 20, 5);
    paint(image, 0, 3, 50, 12, 0);

    // A line of background runs through the fourth.
    paint(image, 0, 4, 40, 34, 7);
    for (int at = 0; at < 16 * image.getNSlices(); at++) {
      image.getStack().setVoxel(40, 26 + at % 16, at / 16, 0);
    }
    Imported read = readBothWays(image);
    assertEquals(7, read.tracks().spotCount());
    assertSays(read.warnings(), "several pieces");
  }

  @Test
  void aLabelThatIsInPiecesForOneFrameDoesNotDivide() {
    ImagePlus image = amongOthers(true, 3, 0);
    paint(image, 0, 5, 30, 20, 5);
    paint(image, 1, 5, 25, 20, 3);
    paint(image, 1, 5, 35, 20, 3);
    paint(image, 2, 5, 30, 20, 5);
    Imported read = read(image);
    assertEquals(new Spot(1, 30, 20, 0, ""), read.tracks().list().get(0).spots().get(1));
    assertEquals(4, read.tracks().list().size());
    assertEquals(List.of(), read.warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "cases/background-one.tif, 24",
    "cases/trackmate-labels.tif, 82",
    "cases/wrapped-labels.tif, 36",
    "data/cells/maize-labels.tif, 460",
    "data/cells/plantseg-ovule-labels.tif, 50",
    "data/cells/periodic-grains-labels.tif, 860"
  })
  void publicImagesKeepTheirCells(String file, int cells) {
    assertEquals(cells, TrackFiles.read(Shared.file(file)).spotCount());
  }
}
