package medusa.imagej.viewer;

import static medusa.imagej.viewer.ViewerClasses.call;

import medusa.space.Vector3;

/** An image in the viewer. */
final class VolumeContent {

  /** Voxels of a lower opacity are not drawn. */
  private static final float FAINTEST_VOXEL = 0.03f;

  private final ViewerClasses library;
  private final ImageVolume volume;
  private final Object content;
  private final Object instant;
  private boolean visible = true;

  VolumeContent(ViewerClasses library, ImageVolume volume) {
    this.library = library;
    this.volume = volume;
    int asVolume = 0;
    int resampling = 1;
    content =
        library.callStatic(
            "ij3d.ContentCreator", "createContent", "Image", volume.canvas(), asVolume, resampling);
    Vector3 first = volume.firstVoxel();
    double[] shift = {1, 0, 0, first.x(), 0, 1, 0, first.y(), 0, 0, 1, first.z(), 0, 0, 0, 1};
    call(content, "setTransform", (Object) shift);
    instant = call(content, "getInstant", 0);
    // Java 3D has compiled the content's first volume, which can then not be changed. This makes a
    // new one.
    call(instant, "displayAs", asVolume);
    Object renderer = call(call(instant, "getContent"), "getRenderer");
    Object ofAllSlices = call(call(renderer, "getAppearance", 0, 0), "getRenderingAttributes");
    call(ofAllSlices, "setDepthBufferWriteEnable", false);
    call(ofAllSlices, "setAlphaTestValue", FAINTEST_VOXEL);
  }

  Object content() {
    return content;
  }

  /** An image that is switched off is not read. */
  void show(double time, boolean wanted, int cutAxis, double cutPlane) {
    if (wanted && volume.paint(time, cutAxis, cutPlane)) {
      // The user may have changed the volume to a surface, which cannot update.
      Object node = call(instant, "getContent");
      if (library.type("voltex.VoltexGroup").isInstance(node)) {
        call(node, "update");
      } else {
        call(instant, "displayAs", call(instant, "getType"));
      }
    }
    if (visible != wanted) {
      visible = wanted;
      call(instant, "setVisible", visible);
    }
  }
}
