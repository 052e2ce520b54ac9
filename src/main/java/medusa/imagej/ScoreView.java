package medusa.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import java.util.List;
import medusa.analysis.packing.StructureScores;
import medusa.delaunay.ParticleFrame;
import medusa.imagej.viewer.ParticleSeries;
import medusa.imagej.viewer.ScoreOverlay;
import medusa.imagej.viewer.Viewer3D;
import medusa.imagej.windows.OwnImage;
import medusa.pipeline.pointset.Particles;
import medusa.work.Internal;

/** The particles' structures in color, on the slices of the image and in the 3D Viewer. */
@Internal
public final class ScoreView {
  private ScoreView() {}

  /** The scores are those of the frames, in their order. Not for the event thread. */
  public static void show(
      Particles particles,
      List<ParticleFrame> frames,
      List<StructureScores> scores,
      double diameter,
      Frontend user) {
    ParticleSeries series = ParticleViews.series(particles, frames);
    // A macro without a display can still save the image with its overlay.
    if (series.image() != null && (user.hasWindows() || user.isImageJ())) {
      onSlices(series, scores, diameter, user);
    }
    ParticleViews.inViewer(
        "the structures are not shown in 3D",
        user,
        () -> Viewer3D.showScores(series, scores, diameter, user));
  }

  private static void onSlices(
      ParticleSeries series, List<StructureScores> scores, double diameter, Frontend user) {
    ImagePlus image = series.image();
    // In batch mode, an open image has no window either.
    if (user.hasWindows() && WindowManager.getImage(image.getID()) != image) {
      ImagePlus active = WindowManager.getCurrentImage();
      image.setPosition(1, image.getNSlices() / 2 + 1, series.frames().get(0).frame() + 1);
      OwnImage.show(image, series.voxel(), "");
      if (IJ.isMacro()) {
        SortingView.activate(active);
      }
    }
    boolean whole = new ScoreOverlay(series, scores, diameter).draw();
    if (user.hasWindows()) {
      user.say(
          "The circles on \"%s\" are %s, gray for other particles, and pale for those near the surface that match no crystal."
              .formatted(
                  image.getTitle(),
                  series.frames().get(0).cloud().dimension() == 2
                      ? "green for hexagonal order"
                      : "green for face-centered cubic (FCC), orange for hexagonal close-packed"
                          + " (HCP), blue for body-centered cubic (BCC)"));
    }
    if (!whole) {
      user.say("The circles are so many that the overlay holds only those of the slice on show.");
    }
  }
}
