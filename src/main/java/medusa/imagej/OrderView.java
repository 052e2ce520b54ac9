package medusa.imagej;

import java.util.List;
import medusa.delaunay.ParticleFrame;
import medusa.imagej.viewer.ParticleSeries;
import medusa.imagej.viewer.Viewer3D;
import medusa.pipeline.pointset.OrderVoronoiRun;
import medusa.work.Internal;
import medusa.zones.OrderFrame;

/** Order-k cells and Brillouin zones: in the plane as pictures, and in space in the 3D Viewer. */
@Internal
public final class OrderView {
  private OrderView() {}

  /** Only where there are windows, and not for the event thread. */
  public static void show(OrderVoronoiRun.Found found, Frontend user) {
    found
        .pictures()
        .forEach((name, picture) -> ShellView.open("Medusa " + name, 1, any -> picture));
    if (found.pictures().isEmpty()) {
      List<ParticleFrame> frames = found.frames().stream().map(OrderFrame::frame).toList();
      ParticleSeries series = ParticleViews.series(found.particles(), frames);
      ParticleViews.inViewer(
          "the cells are not shown in 3D",
          user,
          () -> Viewer3D.showOrders(series, found.frames(), user));
    }
  }
}
