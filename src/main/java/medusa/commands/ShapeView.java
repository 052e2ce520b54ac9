package medusa.commands;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.io.ReadLog;
import medusa.io.image.VoxelSize;
import medusa.multicover.Mosaic;
import medusa.multicover.RhomboidTiling;
import medusa.multicover.TooLargeException;
import medusa.viewer.ParticleSeries;
import medusa.viewer.ShapeBoundary;
import medusa.viewer.Viewer3D;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.Words;

/** The order-k alpha shape of each frame in the 3D Viewer. */
final class ShapeView {
  private ShapeView() {}

  /** Not for the event thread. */
  static void show(Particles particles, int order, double radius, int threads, Frontend user) {
    String at = Double.isFinite(radius) ? "at radius " + Words.exact(radius) : "at any radius";
    String shape = "The shape of order " + order + " " + at;
    inViewer(
        "the shape is not shown",
        user,
        () -> {
          List<ParticleFrame> frames = particles.frames();
          try {
            List<ShapeBoundary> shapes = boundaries(frames, order, radius, threads, user);
            if (shapes.stream().allMatch(ShapeBoundary::isEmpty)) {
              user.warn(shape + " is empty. Choose a larger radius or a lower order.");
            } else {
              String name = "Order " + order + " " + at;
              Viewer3D.showShapes(name, series(particles, frames), shapes, user);
            }
          } catch (TooLargeException e) {
            user.warn(
                shape
                    + " is too large to show. Choose a smaller radius or a lower order."
                    + (e.memoryHelps() ? " " + user.memoryRemedy() : ""));
          }
        });
  }

  private static List<ShapeBoundary> boundaries(
      List<ParticleFrame> frames, int order, double radius, int threads, Progress progress) {
    List<ShapeBoundary> shapes = new ArrayList<>();
    for (ParticleFrame frame : frames) {
      progress.checkCanceled();
      PointCloud cloud = order > 1 ? frame.cloud().withoutRadii() : frame.cloud();
      RhomboidTiling tiling = RhomboidTiling.of(cloud, order, radius, threads, progress);
      shapes.add(ShapeBoundary.of(Mosaic.ofOrder(tiling, order), frame));
    }
    return shapes;
  }

  /** With the image that the particles were found in, if there is one and it is still open. */
  static ParticleSeries series(Particles particles, List<ParticleFrame> frames) {
    ImagePlus image = particles.tracked().source();
    if (image == null || image.getProcessor() == null) {
      return new ParticleSeries(frames, null, null);
    }
    String voxel = particles.tracked().settings().getOrDefault("voxel", Numbers.AUTO);
    double[] stated =
        voxel.equals(Numbers.AUTO) ? null : Numbers.list("voxel", voxel, "three lengths");
    ReadLog toldBefore = new ReadLog(image.getTitle(), "frame");
    return new ParticleSeries(frames, image, VoxelSize.of(image, stated, toldBefore).lengths());
  }

  /**
   * The results are saved by now, so trouble with the viewer is a warning and stops no macro.
   *
   * @param loss what follows if there is no viewer
   */
  static void inViewer(String loss, Frontend user, Runnable opening) {
    if (!user.hasWindows()) {
      user.warn("The 3D Viewer needs Fiji with a display, so " + loss + ".");
    } else if (!Viewer3D.isAvailable()) {
      user.warn("The 3D Viewer is not installed, so " + loss + ". It comes with Fiji.");
    } else {
      try {
        opening.run();
      } catch (BadInputException e) {
        user.warn(e.getMessage());
      } catch (OutOfMemoryError e) {
        user.warn("The 3D Viewer ran out of memory. " + user.memoryRemedy());
      }
    }
  }
}
