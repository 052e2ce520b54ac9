package medusa.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JFrame;

/** Uses the dialogs as a newcomer would, and fails where they do not help. */
final class DialogUser {
  private static final String SORTING = "Analyze Cell Sorting...";

  private DialogUser() {}

  /** Takes an empty folder. */
  public static void main(String[] arguments) {
    Desk.session(
        () -> {
          ImageJWindow.open(List.of());
          previewFollowsTheImageAndLeavesItAsItWas();
          refusalKeepsTheEntriesAndEscapeLeavesNothing(Path.of(arguments[0]));
          pointsAndOwnTablesAreInputs();
          sampleGivesAResult();
        });
  }

  private static void previewFollowsTheImageAndLeavesItAsItWas() {
    ImagePlus image = Stacks.blank(1, 2, 1);
    Stacks.glow(image, 1, 10, 20, 200);
    Stacks.glow(image, 2, 30, 20, 200);
    image.setOverlay(new Overlay(named("mine")));
    image.show();
    Desk.choose("Detect Cell Centers...");
    Window dialog = Desk.dialog();
    Desk.read(dialog, "input hint", "no voxel size, so lengths are in pixels");
    Desk.enter(dialog, "axes", "T", "diameter", 8);
    Desk.await(() -> overlay(image), "mine, Medusa preview at 10,20"::equals);
    Desk.onEventThread(() -> image.setSlice(2));
    Desk.await(() -> overlay(image), "mine, Medusa preview at 30,20"::equals);
    assertNothingCanBeDragged(image);
    Desk.enter(dialog, "show nuclei", false);
    Desk.await(() -> overlay(image), "mine"::equals);
    Desk.enter(dialog, "show nuclei", true);
    Desk.await(() -> overlay(image), "mine, Medusa preview at 30,20"::equals);
    Desk.onEventThread(() -> image.getOverlay().add(named("added")));
    Desk.click(dialog, "Cancel");
    assertEquals("mine, added", overlay(image));
    image.close();
  }

  private static void refusalKeepsTheEntriesAndEscapeLeavesNothing(Path folder) {
    ImagePlus image = IJ.openImage(Path.of("sample-data/sorting-movie.tif").toAbsolutePath() + "");
    image.show();
    JFrame other = new JFrame("A window of Swing's");
    Desk.onEventThread(() -> other.setVisible(true));
    Desk.choose(SORTING);
    Window dialog = Desk.dialog();
    Desk.read(dialog, "input hint", "A voxel is 1.25 × 1.25 × 2.5 µm.");
    Desk.read(dialog, "diameter hint", "160 cells in this frame");
    assertEquals(5, Double.parseDouble(Desk.read(dialog, "diameter", "")), 0.5);
    Desk.enter(dialog, "radius", 1);
    Desk.read(dialog, "radius hint", "touches 0.0 others on average. That is few");

    Path results = folder.resolve("results");
    Desk.enter(dialog, "radius", 7, "output", results, "shuffles", "many");
    Desk.click(dialog, "OK");
    Desk.read(Desk.dialog(), "refusal", "\"Shuffles\" must be a whole number");
    assertEquals(results.toString(), Desk.read(dialog, "output", ""));

    Desk.enter(dialog, "shuffles", 100_000);
    Desk.click(dialog, "OK");
    Desk.await(IJ::getLog, Objects::nonNull);
    Desk.pressEscape(other);
    Desk.await(dialog::isDisplayable, alive -> !alive);
    Desk.await(Desk::showing, List.of(IJ.getInstance(), image.getWindow(), other)::containsAll);
    assertFalse(Files.exists(results));
    assertEquals("7", Prefs.get("medusa.sorting.radius", ""));
    assertEquals(null, image.getOverlay());
    image.close();
  }

  private static void pointsAndOwnTablesAreInputs() {
    ImagePlus image = Stacks.blank(2, 1, 1);
    image.show();
    PointRoi points = new PointRoi();
    for (int frame = 1; frame <= 2; frame++) {
      image.setT(frame);
      for (int cell = 0; cell < 3; cell++) {
        points.setCounter(cell / 2);
        points.addUserPoint(image, 10 + 25 * cell + frame, 20);
      }
    }
    image.setRoi(points);
    IJ.run("Link Cell Centers...", "source=[Points on the image]");
    ResultsTable tracks = ResultsTable.getResultsTable("Medusa tracks");
    assertArrayEquals(new double[] {11, 12, 36, 37, 61, 62}, tracks.getColumn("x"));
    assertEquals("counter1", tracks.getStringValue("type", 5));

    tracks.deleteRow(0);
    Desk.choose("Import Cell Tracks...");
    Window dialog = Desk.dialog();
    Desk.enter(dialog, "source", "Medusa tracks");
    Desk.read(dialog, "input hint", "5 spots in 2 frames, of the types \"counter0\", \"counter1\"");
    RoiManager.getRoiManager().add(image, points, -1);
    Desk.enter(dialog, "source", "ROI Manager");
    Desk.read(dialog, "input hint", "6 spots in 2 frames");
    Desk.click(dialog, "Cancel");
    RoiManager.getInstance().reset();
    RoiManager.getInstance().close();
    // ImageJ would offer to save the points.
    image.deleteRoi();
    image.changes = false;
    image.close();
  }

  /** Clicks on each of Medusa's marks as if to pick it up, which does work for the user's own. */
  private static void assertNothingCanBeDragged(ImagePlus image) {
    Roi own = named("own");
    Desk.onEventThread(() -> image.getOverlay().add(own));
    int clicked = 0;
    for (Roi roi : image.getOverlay().toArray()) {
      Point[] area = roi.getContainedPoints();
      if (area.length > 0 && (roi == own || roi.getName().startsWith("Medusa"))) {
        Point inside = area[area.length / 2];
        ImageCanvas canvas = image.getCanvas();
        int x = canvas.screenXD(inside.x + 0.5);
        int y = canvas.screenYD(inside.y + 0.5);
        Desk.onEventThread(
            () -> {
              image.deleteRoi();
              for (int id : new int[] {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED}) {
                canvas.dispatchEvent(
                    new MouseEvent(canvas, id, 0, 0, x, y, 1, false, MouseEvent.BUTTON1));
              }
            });
        Roi picked = image.getRoi();
        assertEquals(roi == own ? "own" : null, picked == null ? null : picked.getName());
        clicked++;
      }
    }
    assertTrue(clicked > 1, "no mark was there to click");
    Desk.onEventThread(
        () -> {
          image.deleteRoi();
          image.getOverlay().remove("own");
        });
  }

  private static void sampleGivesAResult() {
    IJ.run("Open Sample");
    assertTrue(IJ.getLog().contains("Type outer engulfs type inner"), IJ.getLog());
    ImagePlus sample = WindowManager.getImage("Medusa sample.tif");
    assertEquals(20, sample.getNFrames());
    Desk.await(sample::getOverlay, Objects::nonNull);
    assertNothingCanBeDragged(sample);
    // Its plots are images too, and in front.
    Desk.choose(SORTING);
    Desk.read(Desk.dialog(), "input hint", "Medusa sample.tif: 2 channels");
  }

  private static Roi named(String name) {
    Roi roi = new Roi(1, 1, 3, 3);
    roi.setName(name);
    return roi;
  }

  private static String overlay(ImagePlus image) {
    return Stream.of(image.getOverlay().toArray())
        .map(DialogUser::describe)
        .collect(Collectors.joining(", "));
  }

  /** With the pixel that holds the outline's center. */
  private static String describe(Roi roi) {
    Rectangle2D bounds = roi.getFloatPolygon().getFloatBounds();
    String place = " at " + (int) bounds.getCenterX() + "," + (int) bounds.getCenterY();
    return roi.getName() + (roi.getType() == Roi.RECTANGLE ? "" : place);
  }
}
