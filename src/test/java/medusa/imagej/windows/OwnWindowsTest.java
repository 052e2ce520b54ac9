package medusa.imagej.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.StackWindow;
import ij.measure.Calibration;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JFrame;
import medusa.cli.Run;
import medusa.results.saved.SourceImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs a display, and so runs in a JVM of its own. */
class OwnWindowsTest {
  @Test
  void imageHasItsSlidersAndScaleAndTheConsoleKeepsOffTheFindings(@TempDir Path home)
      throws Exception {
    Run.onDisplay(Run.java(home, "-Djava.awt.headless=false", OwnWindowsTest.class, home))
        .assertSucceeded();
  }

  public static void main(String[] arguments) {
    try {
      checkImage(Path.of(arguments[0], "movie.tif"));
      checkConsole();
    } catch (Exception | AssertionError e) {
      e.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
    Runtime.getRuntime().halt(0);
  }

  private static void checkImage(Path file) {
    IJ.saveAsTiff(IJ.createImage("", "8-bit", 20, 20, 1, 4, 3), file.toString());
    double[] voxel = {0.5, 0.5, 2};
    for (String unit : new String[] {"mm", ""}) {
      ImagePlus image = new SourceImage(file, voxel, "", "").open();
      OwnImage.show(image, voxel, unit);
      assertEquals(2, ((StackWindow) image.getWindow()).getNScrollbars());
      Calibration scale = image.getCalibration();
      assertEquals(10, scale.getX(20));
      assertEquals(6, scale.getZ(3));
      assertEquals(unit.isEmpty() ? "unit" : unit, scale.getUnit());
      OwnImage.show(image, new double[] {9, 9, 9}, "cm");
      assertEquals(0.5, image.getCalibration().pixelWidth, "an open image is the user's");
    }
  }

  private static void checkConsole() throws Exception {
    AtomicInteger lowered = new AtomicInteger();
    JFrame console =
        new JFrame("Console") {
          private static final long serialVersionUID = 1;

          @Override
          public void toBack() {
            lowered.incrementAndGet();
          }
        };
    console.setBounds(0, 0, 640, 460);
    WindowLayout layout = WindowLayout.onScreen(true);
    assertFalse(console.getBounds().intersects(layout.control()));
    FijiConsole.behind(() -> console.setVisible(true));
    FijiConsole.behind(() -> assertTrue(console.isVisible()));
    EventQueue.invokeAndWait(() -> {});
    assertEquals(1, lowered.get(), "only the Console that opened meanwhile");
  }
}
