package medusa.imagej;

import ij.ImagePlus;
import java.util.List;
import medusa.delaunay.ParticleFrame;
import medusa.imagej.viewer.ParticleSeries;
import medusa.imagej.viewer.Viewer3D;
import medusa.io.image.VoxelSize;
import medusa.io.reading.ReadLog;
import medusa.pipeline.pointset.Particles;
import medusa.work.BadInputException;

/** What the views of shapes and of scores share. */
final class ParticleViews {
  private ParticleViews() {}

  /** With the image that the particles were found in, if there is one and it is still open. */
  static ParticleSeries series(Particles particles, List<ParticleFrame> frames) {
    ImagePlus image = particles.tracked().source();
    if (image == null || image.getProcessor() == null) {
      return new ParticleSeries(frames, null, null);
    }
    double[] stated = particles.tracked().reading().voxel();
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
