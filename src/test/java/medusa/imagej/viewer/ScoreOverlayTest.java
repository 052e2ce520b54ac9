package medusa.imagej.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImageListener;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import medusa.analysis.packing.Stackings;
import medusa.analysis.packing.Structure;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import org.junit.jupiter.api.Test;

class ScoreOverlayTest {
  private static ImagePlus image(int slices, int frames) {
    ImagePlus image = new ImagePlus("Beads", ImageStack.create(60, 60, slices * frames, 8));
    image.setDimensions(1, slices, frames);
    return image;
  }

  /** One HCP ball of radius 5 at x = 10 and y = 20, in voxels of 0.5 x 1 x 3. */
  private static ScoreOverlay ball(ImagePlus image, int frame, double z) {
    PointCloud cloud = new PointCloud(3, new double[] {10, 20, z}, null);
    List<ParticleFrame> frames = List.of(new ParticleFrame(frame, cloud, List.of(), List.of()));
    return new ScoreOverlay(
        new ParticleSeries(frames, image, new double[] {0.5, 1, 3}),
        List.of(Stackings.allOf(Structure.HCP, 1)),
        10);
  }

  @Test
  void circlesAreTheSectionsOfTheBall() {
    ImagePlus image = image(9, 3);
    assertTrue(ball(image, 2, 12).draw());
    Roi[] circles = image.getOverlay().toArray();
    assertEquals(List.of(4, 5, 6), Arrays.stream(circles).map(Roi::getZPosition).toList());
    assertEquals(new Rectangle2D.Double(10.5, 15.5, 20, 10), circles[1].getFloatBounds());
    assertEquals(new Rectangle2D.Double(12.5, 16.5, 16, 8), circles[2].getFloatBounds());
    assertEquals(3, circles[0].getTPosition());
    assertEquals(new Color(0xD55E00), circles[0].getStrokeColor());
  }

  @Test
  void aPlainStackGetsNoCirclesBeyondItsEnds() {
    ImagePlus image = image(9, 1);
    ball(image, 0, 0).draw();
    assertEquals(
        List.of(1, 2), Arrays.stream(image.getOverlay().toArray()).map(Roi::getPosition).toList());
  }

  @Test
  void aSecondRunReplacesOnlyTheCirclesOfTheFirst() {
    ImagePlus image = image(9, 1);
    Roi own = new Roi(1, 1, 5, 5);
    image.setOverlay(new Overlay(own));
    ball(image, 0, 12).draw();
    ball(image, 0, 0).draw();
    assertEquals(3, image.getOverlay().size());
    assertSame(own, image.getOverlay().get(0));
  }

  @Test
  void tooManyCirclesFollowTheSliceUntilTheOverlayIsRemoved() {
    ImagePlus image = image(9, 1);
    assertFalse(ball(image, 0, 12).draw(1));
    assertEquals(0, image.getOverlay().size());
    goTo(image, 6);
    assertEquals(1, image.getOverlay().size());
    assertEquals(16, image.getOverlay().get(0).getFloatWidth());
    image.setOverlay(null);
    goTo(image, 5);
    assertNull(image.getOverlay());
  }

  /** ImageJ itself calls listeners only for an image with a window. */
  private static void goTo(ImagePlus image, int slice) {
    image.setSlice(slice);
    ((ImageListener) image.getProperty(ScoreOverlay.NAME)).imageUpdated(image);
  }
}
