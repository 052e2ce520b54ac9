package medusa.imagej.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.measure.Calibration;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import medusa.Movies;
import medusa.imagej.viewer.Focus.Light;
import medusa.imagej.viewer.TypeColors;
import medusa.kinetic.Radius;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot.Cell;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.files.StagedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CellRoisTest {
  private static final Set<OverlayPart> ALL = EnumSet.allOf(OverlayPart.class);

  /** Voxels of 0.5 by 0.8 by 3, the first of which is at 100, -40, 30. */
  private static ImagePlus shiftedStack() {
    ImagePlus image = IJ.createHyperStack("stack", 80, 50, 2, 10, 3, 8);
    Calibration scale = image.getCalibration();
    scale.pixelWidth = 0.5;
    scale.pixelHeight = 0.8;
    scale.pixelDepth = 3;
    scale.xOrigin = -200;
    scale.yOrigin = 50;
    scale.zOrigin = -10;
    return image;
  }

  private static ComplexReplay inShiftedStack() {
    Random random = new Random(8);
    Movies.Place place =
        (cell, frame) ->
            new double[] {
              random.nextDouble(108, 132), random.nextDouble(-32, -8), random.nextDouble(33, 54)
            };
    return new ComplexReplay(Movies.of(25, 3, place), Radius.fixed(7));
  }

  @Test
  void roisSitOnTheirVoxelsInAnAnisotropicStackWithAnOrigin() {
    ComplexReplay replay = inShiftedStack();
    List<Roi> rois =
        new CellRois(replay, shiftedStack(), null).of(ALL, new double[] {1.2}, Progress.NONE);
    assertTrue(rois.stream().allMatch(roi -> roi.getTPosition() == 2 && roi.getCPosition() == 0));
    List<Cell> cells = replay.cells(1);
    for (Cell cell : cells) {
      List<Roi> centers = named(rois, "center " + cell.track() + " t1 ");
      assertEquals(1, centers.size());
      assertEquals((cell.x() - 100) / 0.5, centers.get(0).getFloatPolygon().xpoints[0], 1e-4);
      assertEquals((cell.y() + 40) / 0.8, centers.get(0).getFloatPolygon().ypoints[0], 1e-4);
      assertEquals(Math.round((cell.z() - 30) / 3) + 1, centers.get(0).getZPosition());
      for (int slice = 0; slice < 10; slice++) {
        int z = slice + 1;
        List<Roi> outline =
            named(rois, "outline " + cell.track() + " t1 ").stream()
                .filter(roi -> roi.getZPosition() == z)
                .toList();
        for (int pixel = 0; pixel < 80 * 50; pixel += 7) {
          int x = pixel % 80;
          int y = pixel / 80;
          double depth =
              CrossSectionTest.depth(
                  cell, cell, cells, 100 + 0.5 * x, -40 + 0.8 * y, 30 + 3 * slice);
          if (Math.abs(depth) > 0.02) {
            assertEquals(depth > 0, outline.stream().anyMatch(roi -> roi.contains(x, y)));
          }
        }
      }
    }
  }

  private static List<Roi> named(List<Roi> rois, String start) {
    return rois.stream().filter(roi -> roi.getName().startsWith(start)).toList();
  }

  @Test
  void overlayLightsTheSameVoxels() {
    ComplexReplay replay = inShiftedStack();
    List<Cell> cells = replay.cells(0);
    ImageSlices slices = new ImageSlices(shiftedStack(), null, replay);
    Cell lit = cells.get(3);
    int slice = (int) slices.sliceOf(lit);
    List<Roi> rois =
        new SliceDrawing(new TypeColors(List.of()), new Light("", Set.of("3"), Set.of()), 1)
            .rois(
                SliceMark.on(slice, slices, new CrossSection(replay.snapshot(0), replay.lattice())),
                new OverlaySelection(Set.of(), Set.of()));
    assertEquals(
        List.of("Medusa lit members area", "Medusa lit members", "Medusa lit members centers"),
        rois.stream().map(Roi::getName).toList());
    for (int pixel = 0; pixel < 80 * 50; pixel++) {
      int x = pixel % 80;
      int y = pixel / 80;
      double depth =
          CrossSectionTest.depth(lit, lit, cells, 100 + 0.5 * x, -40 + 0.8 * y, 30 + 3 * slice);
      if (Math.abs(depth) > 0.05) {
        assertEquals(depth > 0, rois.get(0).containsPoint(x + 0.5, y + 0.5), x + ", " + y);
      }
    }
  }

  private static Track resting(String name, String type, double x) {
    return new Track(name, "", List.of(new Spot(1, x, 9, 0, type), new Spot(2, x, 9, 0, type)));
  }

  @Test
  void flatMovieInAPlainStackSurvivesAZipFile(@TempDir Path folder) throws Exception {
    Tracks tracks =
        Tracks.of(
            List.of(
                resting("a/b", "<html>", 9), resting("a:b", "<html>", 15), resting("c", "ü", 21)));
    ImagePlus image = IJ.createImage("flat", 30, 20, 2, 8);
    List<Roi> rois =
        new CellRois(new ComplexReplay(tracks, Radius.fixed(4)), image, null)
            .of(ALL, new double[] {1, 2}, Progress.NONE);
    assertEquals(16, rois.size());
    Roi mixed = named(rois, "contact a:b c mixed t2").get(0);
    assertEquals(2, mixed.getPosition());
    assertEquals(6, mixed.getLength(), 1e-6);
    assertEquals(TypeColors.MIXED, mixed.getStrokeColor());
    assertEquals(
        new TypeColors(tracks.types()).of("ü"),
        named(rois, "outline c ü t1").get(0).getStrokeColor());

    Path file = folder.resolve("RoiSet.zip");
    try (StagedFiles files = new StagedFiles()) {
      RoiSets.stage(rois, file, files);
      files.commit();
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      assertEquals(rois.size(), entries.size());
      for (int i = 0; i < rois.size(); i++) {
        assertTrue(entries.get(i).getName().matches("[^/:<]*\\.roi"), entries.get(i).getName());
        Roi read = RoiDecoder.openFromByteArray(zip.getInputStream(entries.get(i)).readAllBytes());
        assertEquals(rois.get(i).getName(), read.getName());
        assertEquals(rois.get(i).getPosition(), read.getPosition());
        assertEquals(rois.get(i).getStrokeColor(), read.getStrokeColor());
        assertEquals(rois.get(i).getFloatBounds().getX(), read.getFloatBounds().getX(), 1e-4);
      }
    }
  }

  @Test
  void projectionHasEveryCenterAndContactButNoOutline() {
    ComplexReplay replay = inShiftedStack();
    ImagePlus image = IJ.createHyperStack("projection", 200, 9, 1, 1, 3, 8);
    List<Roi> rois = new CellRois(replay, image, null).of(ALL, new double[] {0}, Progress.NONE);
    assertEquals(25, named(rois, "center").size());
    assertEquals(replay.snapshot(0).simplices(1).length / 2, named(rois, "contact").size());
    assertEquals(List.of(), named(rois, "outline"));
  }

  @Test
  void refusesTooMany() {
    Tracks tracks = Movies.of(600, 90, (cell, f) -> new double[] {cell % 30 * 9, cell / 30 * 9, 0});
    CellRois rois =
        new CellRois(
            new ComplexReplay(tracks, Radius.fixed(1)), IJ.createImage("", 270, 180, 90, 8), null);
    double[] times = IntStream.range(0, 90).asDoubleStream().toArray();
    BadInputException refusal =
        assertThrows(
            BadInputException.class,
            () -> rois.of(Set.of(OverlayPart.CENTERS), times, Progress.NONE));
    assertTrue(refusal.getMessage().contains("50,000"));
  }
}
