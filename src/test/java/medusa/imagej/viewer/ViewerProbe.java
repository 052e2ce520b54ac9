package medusa.imagej.viewer;

import static medusa.imagej.viewer.ViewerClasses.call;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.LUT;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.WindowEvent;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import medusa.Cancel;
import medusa.imagej.viewer.Focus.Light;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Replays;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.BadInputException;
import medusa.work.Progress;

/**
 * Works the real viewer's controls, and compares an orange cell with its green nucleus on screen.
 */
public final class ViewerProbe {
  private static final double NUCLEUS_RADIUS = 5;
  private static final double TOLERANCE_PIXELS = 3;
  private static final List<Spot> SPOTS =
      List.of(
          new Spot(1, 112, 10, 12, "a"),
          new Spot(2, 140, 12, 30, "a"),
          new Spot(4, 160, 40, 18, "a"),
          new Spot(5, 131, 22, 40, "a"));

  private final Focus focus = new Focus(4);
  private Viewer3D viewer;
  private Object universe;

  private final Robot robot = new Robot();

  private ViewerProbe() throws AWTException {}

  public static void main(String[] arguments) {
    try {
      assertTrue(Viewer3D.isAvailable(), "the viewer or a display is missing");
      ViewerProbe probe = new ViewerProbe();
      WeakReference<ComplexReplay> result = probe.open();
      probe.cellsSitOnNuclei();
      probe.switchesAndLightWork();
      probe.timeStaysInStep();
      probe.playWorks();
      probe.aClickSelectsAndTheFigureFollowsTheView();
      probe.theMedusaShows();
      probe.closingFrees(result);
      failuresLeaveNoWindow();
      System.exit(0);
    } catch (Exception | Error e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  /** Two cells of a type that is switched off widen the view, so that no nucleus is cut off. */
  private static ComplexReplay movie() {
    return Replays.replay(
        10,
        new Track("cell", "", SPOTS),
        Replays.track("near", "b", 1, 100, 0, 0, 100, 0, 0),
        Replays.track("far", "b", 1, 174, 49, 50, 174, 49, 50));
  }

  private WeakReference<ComplexReplay> open() throws Exception {
    ComplexReplay movie = movie();
    ViewOptions options = ViewOptions.parse("centers,image", "none", 1, false, "");
    viewer = Viewer3D.show("Probe", movie, nuclei(), null, focus, options, Progress.NONE);
    universe = universes().get(0);
    click("Centers of b");
    return new WeakReference<>(movie);
  }

  /** 16 bits, anisotropic, wide enough to be binned, and with its origin at x = 100. */
  private static ImagePlus nuclei() {
    ImagePlus image = new ImagePlus("Nuclei", ImageStack.create(300, 100, 35 * 5, 16));
    image.setDimensions(1, 35, 5);
    image.setLut(LUT.createLutFromColor(Color.GREEN));
    Calibration scale = image.getCalibration();
    scale.pixelWidth = 0.25;
    scale.pixelHeight = 0.5;
    scale.pixelDepth = 1.5;
    scale.xOrigin = -400;
    for (Spot spot : SPOTS) {
      Vector3 center = new Vector3(spot.x(), spot.y(), spot.z());
      for (int z = 0; z < 35; z++) {
        short[] plane =
            (short[]) image.getStack().getPixels(image.getStackIndex(1, z + 1, spot.frame()));
        for (int i = 0; i < plane.length; i++) {
          Vector3 voxel = new Vector3(scale.getX(i % 300), scale.getY(i / 300), scale.getZ(z));
          plane[i] = (short) (voxel.minus(center).length() < NUCLEUS_RADIUS ? 900 : 0);
        }
      }
    }
    return image;
  }

  private void cellsSitOnNuclei() throws Exception {
    Point2D before = new Point2D.Double();
    for (int side = 0; side < 2; side++) {
      for (int frame : new int[] {4, 1, 5}) {
        focus.moveTo(frame);
        Point2D cell = center(ViewerProbe::isCell);
        click("Centers of a");
        Point2D nucleus = center(ViewerProbe::isNucleus);
        click("Centers of a");
        assertTrue(cell.distance(nucleus) < TOLERANCE_PIXELS, cell + " is not on " + nucleus);
        assertTrue(cell.distance(before) > 20, "the cell has not moved");
        before = cell;
      }
      call(call(universe, "getViewPlatformTransformer"), "rotateY", Math.PI / 2);
    }
  }

  private void switchesAndLightWork() throws Exception {
    Point2D center = center(ViewerProbe::isCell);
    click("Image");
    assertFalse(sees(ViewerProbe::isNucleus));
    click("Centers of a");
    assertFalse(sees(ViewerProbe::isCell));
    click("Cells of a");
    assertTrue(center.distance(center(ViewerProbe::isCell)) < 2 * TOLERANCE_PIXELS);
    focus.show(5, new Light("<html>Cavity", Set.of(), Set.of("cell")));
    assertTrue(center.distance(center(ViewerProbe::isMagenta)) < TOLERANCE_PIXELS);
    await("the caption", () -> ((JTextArea) find("Caption")).getText().equals("<html>Cavity"));
    focus.show(1, Light.NONE);
    click("Image");
    click("Cut x");
    assertTrue(sees(ViewerProbe::isCell));
    SwingUtilities.invokeAndWait(() -> ((JSlider) find("Cut depth")).setValue(90));
    assertFalse(sees(ViewerProbe::isCell) || sees(ViewerProbe::isNucleus));
    SwingUtilities.invokeAndWait(() -> ((JSlider) find("Cut depth")).setValue(0));
  }

  private void timeStaysInStep() throws Exception {
    focus.moveTo(3.3333);
    viewer.snapshot();
    assertEquals(2, call(universe, "getCurrentTimepoint"));
    assertEquals(17, ((JSlider) find("Time")).getValue());
    SwingUtilities.invokeAndWait(() -> ((JSpinner) find("Steps")).setValue(2));
    assertEquals(6, call(universe, "getEndTime"));
    assertEquals(3.3333, focus.state().time());
    SwingUtilities.invokeAndWait(() -> ((JSlider) find("Time")).setValue(5));
    assertEquals(1.5, focus.state().time());
    click(">");
    assertEquals(2, focus.state().time());
    click("LAST");
    assertEquals(5, focus.state().time());
  }

  private void playWorks() throws Exception {
    click("FIRST");
    click("PLAY");
    await("the movie play", () -> focus.state().time() > 2);
    click("PAUSE");
  }

  private void aClickSelectsAndTheFigureFollowsTheView() throws Exception {
    focus.moveTo(2);
    Object view = call(universe, "getViewPlatformTransformer");
    call(view, "rotateY", 0.6);
    call(view, "zoomTo", 1.2 * FigureSubject.ofViewer().orElseThrow().eyeOrNull.distance());
    call(
        view,
        "centerAt",
        new ViewerClasses(ViewerClasses.findLoader()).point3d(new Vector3(130, 20, 30)));
    Point2D cell = center(ViewerProbe::isCell);
    FigureSubject subject = FigureSubject.ofViewer().orElseThrow();
    Dimension size = subject.eyeOrNull.canvas();
    FigureStyle bare =
        new FigureStyle(size.width, size.height, false, 0, false, false, null, 1, null, false, "");
    BufferedImage figure =
        FigureSeries.still(subject, bare, 1, Progress.NONE).picture(0, Progress.NONE);
    // The figure has a margin and no perspective.
    Point2D drawn = center(figure, ViewerProbe::isCell);
    double offCenter = cell.distance(size.width / 2.0, size.height / 2.0);
    assertTrue(offCenter > 30 && cell.distance(drawn) < 0.15 * offCenter, cell + " and " + drawn);
    clickAt(cell);
    await("the selection", () -> focus.state().selected().equals("cell"));
    assertTrue(sees(ViewerProbe::isWhite));
    assertNull(call(universe, "getSelected"));
    clickAt(new Point2D.Double(3, 3));
    await("no selection", () -> focus.state().selected().isEmpty());
  }

  private void clickAt(Point2D pixel) {
    Point corner = ((Component) call(universe, "getCanvas")).getLocationOnScreen();
    robot.mouseMove(corner.x + (int) pixel.getX(), corner.y + (int) pixel.getY());
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  private void theMedusaShows() throws Exception {
    click("Show Medusa");
    SwingUtilities.invokeAndWait(() -> ((JSpinner) find("Slab middle")).setValue(500.0));
    await("a refusal", () -> ((JTextArea) find("Caption")).getText().startsWith("No cell"));
    SwingUtilities.invokeAndWait(() -> ((JSpinner) find("Slab thickness")).setValue(1100.0));
    focus.moveTo(1);
    double early = center(ViewerProbe::isWhite).getY();
    focus.moveTo(4);
    assertTrue(center(ViewerProbe::isWhite).getY() < early - 50, "the present has not risen");
    assertTrue(sees(ViewerProbe::isCell) && !sees(ViewerProbe::isNucleus));
  }

  private void closingFrees(WeakReference<ComplexReplay> result) throws Exception {
    Frame window = (Frame) call(universe, "getWindow");
    window
        .getToolkit()
        .getSystemEventQueue()
        .postEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
    await("the window close", () -> !isAWindowOpen());
    assertFalse(viewer.isOpen());
    assertEquals(4, focus.state().time());
    assertThrows(BadInputException.class, viewer::snapshot);
    viewer.close();
    viewer = null;
    // The viewer's own objects are still held, as Java 3D and Swing may hold them.
    await(
        "the result freed",
        () -> {
          System.gc();
          return result.get() == null;
        });
  }

  private static void failuresLeaveNoWindow() throws Exception {
    Progress canceling = Cancel.when(() -> isAWindowOpen());
    assertThrows(
        CancellationException.class,
        () -> Viewer3D.show("", movie(), null, null, new Focus(1), ViewOptions.DEFAULT, canceling));
    ViewOptions empty = ViewOptions.parse("", "", 1, true, "z,500,501");
    assertThrows(
        BadInputException.class,
        () -> Viewer3D.show("", movie(), null, null, new Focus(1), empty, Progress.NONE));
    await("no window", () -> !isAWindowOpen() && universes().isEmpty());
  }

  private static boolean isAWindowOpen() {
    return Arrays.stream(Frame.getFrames()).anyMatch(Frame::isShowing);
  }

  private void click(String name) throws Exception {
    SwingUtilities.invokeAndWait(() -> ((AbstractButton) find(name)).doClick(0));
  }

  /** By its name, or a button by its command. */
  private Component find(String name) {
    return within((Component) call(universe, "getWindow"))
        .filter(
            part ->
                name.equals(part.getName())
                    || part instanceof AbstractButton button
                        && name.equals(button.getActionCommand()))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Component> within(Component whole) {
    Component[] parts = whole instanceof Container box ? box.getComponents() : new Component[0];
    return Stream.concat(Stream.of(whole), Arrays.stream(parts).flatMap(ViewerProbe::within));
  }

  private static boolean isCell(Color color) {
    return color.getRed() > 20 && color.getRed() > 2 * color.getBlue();
  }

  private static boolean isNucleus(Color color) {
    return color.getGreen() > 20 && color.getRed() == 0;
  }

  private static boolean isMagenta(Color color) {
    return color.getBlue() > color.getGreen() + 15 && color.getRed() > color.getBlue();
  }

  private static boolean isWhite(Color color) {
    return color.getRed() > 40 && color.getRed() == color.getBlue();
  }

  private static void await(String what, Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      assertTrue(tries < 600, "never saw " + what);
      Thread.sleep(100);
    }
  }

  private boolean sees(Predicate<Color> counts) {
    return !Double.isNaN(center(counts).getX());
  }

  private Point2D center(Predicate<Color> counts) {
    FigureSubject.ofViewer().orElseThrow();
    Component canvas = (Component) call(universe, "getCanvas");
    Rectangle area = new Rectangle(canvas.getLocationOnScreen(), canvas.getSize());
    return center(robot.createScreenCapture(area), counts);
  }

  private static Point2D center(BufferedImage screen, Predicate<Color> counts) {
    double sumX = 0;
    double sumY = 0;
    int count = 0;
    for (int y = 0; y < screen.getHeight(); y++) {
      for (int x = 0; x < screen.getWidth(); x++) {
        if (counts.test(new Color(screen.getRGB(x, y)))) {
          sumX += x;
          sumY += y;
          count++;
        }
      }
    }
    return new Point2D.Double(sumX / count, sumY / count);
  }

  private static List<?> universes() throws ReflectiveOperationException {
    return (List<?>) Class.forName("ij3d.Image3DUniverse").getField("universes").get(null);
  }
}
