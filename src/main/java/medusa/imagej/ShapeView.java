package medusa.imagej;

import java.util.ArrayList;
import java.util.List;
import medusa.delaunay.ParticleFrame;
import medusa.imagej.viewer.ShapeBoundary;
import medusa.imagej.viewer.Viewer3D;
import medusa.multicover.Mosaic;
import medusa.multicover.RhomboidTiling;
import medusa.multicover.TooLargeException;
import medusa.pipeline.pointset.Particles;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;

/** The order-k alpha shape of each frame in the 3D Viewer. */
@Internal
public final class ShapeView {
  private ShapeView() {}

  /** Not for the event thread. */
  public static void show(
      Particles particles, int order, double radius, int threads, Frontend user) {
    String at = Double.isFinite(radius) ? "at radius " + Words.exact(radius) : "at any radius";
    String shape = "The shape of order " + order + " " + at;
    ParticleViews.inViewer(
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
              Viewer3D.showShapes(name, ParticleViews.series(particles, frames), shapes, user);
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
      RhomboidTiling tiling = RhomboidTiling.of(frame.cloud(), order, radius, threads, progress);
      shapes.add(ShapeBoundary.of(Mosaic.ofOrder(tiling, order), frame));
    }
    return shapes;
  }
}
