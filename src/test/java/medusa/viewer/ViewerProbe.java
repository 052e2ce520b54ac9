package medusa.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Component;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.WindowEvent;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import medusa.Cancel;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;
import medusa.work.Progress;

/** Shows an orange cell in a larger green nucleus, and compares their places on the screen. */
public final class ViewerProbe {
  private static final double NUCLEUS_RADIUS = 5;
  private static final double TOLERANCE_PIXELS = 3;
  private static final List<Snapshot> FRAMES =
      List.of(
          Frames.loose(1, Frames.cell("a", 112, 10, 12)),
          Frames.loose(2),
          Frames.loose(4, Frames.cell("a", 160, 40, 18)),
          Frames.loose(5, Frames.cell("a", 131, 22, 40)),
          // These widen the view, so that no nucleus is cut off.
          Frames.loose(6, Frames.cell("a", 100, 0, 0), Frames.cell("a", 174, 49, 50)));

  private final Object universe;
  private Point2D before = new Point2D.Double();

  private ViewerProbe(Object universe) {
    this.universe = universe;
  }

  public static void main(String[] arguments) {
    try {
      assertTrue(Viewer3D.isAvailable(), "the viewer or a display is missing");
      Viewer3D.show("Probe", FRAMES, nuclei(), null, Progress.NONE);
      new ViewerProbe(universes().get(0)).lookAround();
      cancelOnceTheWindowShows();
      System.exit(0);
    } catch (Exception | Error e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  /** 16 bits, anisotropic, wide enough to be binned, and with its origin at x = 100. */
  private static ImagePlus nuclei() {
    ImagePlus image = new ImagePlus("Nuclei", ImageStack.create(300, 100, 35 * 6, 16));
    image.setDimensions(1, 35, 6);
    image.setLut(LUT.createLutFromColor(Color.GREEN));
    Calibration scale = image.getCalibration();
    scale.pixelWidth = 0.25;
    scale.pixelHeight = 0.5;
    scale.pixelDepth = 1.5;
    scale.xOrigin = -400;
    for (Snapshot frame : FRAMES) {
      for (Cell cell : frame.cells()) {
        for (int z = 0; z < 35; z++) {
          short[] plane =
              (short[])
                  image.getStack().getPixels(image.getStackIndex(1, z + 1, (int) frame.time()));
          for (int i = 0; i < plane.length; i++) {
            Point voxel = new Point(scale.getX(i % 300), scale.getY(i / 300), scale.getZ(z));
            plane[i] = (short) (voxel.minus(Point.of(cell)).length() < NUCLEUS_RADIUS ? 900 : 0);
          }
        }
      }
    }
    return image;
  }

  private void lookAround() throws Exception {
    assertEquals(FRAMES.size() - 1, call("getEndTime"));
    awaitCellOnNucleus();
    show(1);
    await("an empty frame", () -> Double.isNaN(center(screen(), ViewerProbe::isLit).getX()));
    show(2);
    awaitCellOnNucleus();
    show(3);
    awaitCellOnNucleus();
    Object view = call("getViewPlatformTransformer");
    view.getClass().getMethod("rotateY", double.class).invoke(view, Math.PI / 2);
    awaitCellOnNucleus();
    show(0);
    awaitCellOnNucleus();
    Frame window = (Frame) call("getWindow");
    window
        .getToolkit()
        .getSystemEventQueue()
        .postEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
    await("the window close", () -> !isAWindowOpen());
  }

  private static void cancelOnceTheWindowShows() throws Exception {
    Progress canceling = Cancel.when(() -> isAWindowOpen());
    assertThrows(
        CancellationException.class, () -> Viewer3D.show("", FRAMES, null, null, canceling));
    await("no window", () -> !isAWindowOpen() && universes().isEmpty());
  }

  private static boolean isAWindowOpen() {
    return Arrays.stream(Frame.getFrames()).anyMatch(Frame::isDisplayable);
  }

  private void awaitCellOnNucleus() throws Exception {
    await(
        "the cell at a new place, in the middle of its nucleus",
        () -> {
          call("fireTransformationUpdated");
          BufferedImage screen = screen();
          Point2D cell = center(screen, color -> color.getRed() > 20);
          Point2D all = center(screen, ViewerProbe::isLit);
          Point2D green = center(screen, color -> isLit(color) && color.getRed() == 0);
          System.out.println("cell " + cell + ", nucleus " + all);
          boolean found =
              cell.distance(before) > 20
                  && cell.distance(all) < TOLERANCE_PIXELS
                  && cell.distance(green) < 2 * TOLERANCE_PIXELS;
          before = found ? cell : before;
          return found;
        });
  }

  private static boolean isLit(Color color) {
    return color.getGreen() > 20;
  }

  /** The viewer draws in the background, and does not tell when it is done. */
  private static void await(String what, Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      assertTrue(tries < 100, "never saw " + what);
      Thread.sleep(300);
    }
  }

  private BufferedImage screen() throws Exception {
    Component canvas = (Component) call("getCanvas");
    return new Robot()
        .createScreenCapture(new Rectangle(canvas.getLocationOnScreen(), canvas.getSize()));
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

  private void show(int timePoint) throws ReflectiveOperationException {
    universe.getClass().getMethod("showTimepoint", int.class).invoke(universe, timePoint);
  }

  private Object call(String method) throws ReflectiveOperationException {
    return universe.getClass().getMethod(method).invoke(universe);
  }

  private static List<?> universes() throws ReflectiveOperationException {
    return (List<?>) Class.forName("ij3d.Image3DUniverse").getField("universes").get(null);
  }
}
