package medusa.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import medusa.imagej.viewer.MeshOutlines;
import medusa.imagej.viewer.MeshedImage;
import medusa.imagej.windows.OwnImage;
import medusa.pipeline.mesh.MeshRun;
import medusa.work.Internal;

/** A solid's mesh, as outlines on the slices of its image and beside it in the 3D Viewer. */
@Internal
public final class MeshView {
  private MeshView() {}

  /** Not for the event thread. */
  public static void show(MeshRun.Result result, Frontend user) {
    ImagePlus image = result.image();
    if (image.getProcessor() == null) {
      user.warn("The image was closed, so the mesh is not shown.");
      return;
    }
    MeshedImage meshed =
        new MeshedImage(result.mesh(), result.space(), image, result.voxel(), result.frame());
    // A macro without a display can still save the image with its overlay.
    MeshOutlines.draw(meshed);
    if (user.hasWindows()) {
      if (WindowManager.getImage(image.getID()) != image) {
        image.setPosition(1, image.getNSlices() / 2 + 1, result.frame() + 1);
        OwnImage.show(image, result.voxel(), "");
      }
      user.say(
          "The outlines on \"%s\" are where the mesh cuts each slice.".formatted(image.getTitle()));
      ParticleViews.inViewer("the mesh is not shown in 3D", user, () -> meshed.showIn3D(user));
    }
  }
}
