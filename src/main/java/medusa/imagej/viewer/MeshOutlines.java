package medusa.imagej.viewer;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import medusa.meshing.MeshSpace;
import medusa.space.Vector3;
import medusa.work.Internal;

/** The lines in which a mesh cuts the slices of its image, as an overlay. */
@Internal
public final class MeshOutlines {
  private static final String NAME = "Medusa mesh";

  /** Where ImageJ draws the center of the first pixel. */
  private static final double MIDDLE = 0.5;

  private final MeshedImage meshed;
  private final Path2D[] paths;

  private MeshOutlines(MeshedImage meshed) {
    this.meshed = meshed;
    paths = new Path2D[meshed.image().getNSlices()];
    Arrays.setAll(paths, slice -> new Path2D.Float());
  }

  /** Replaces the outlines of an earlier run, and keeps the rest of the overlay. */
  public static void draw(MeshedImage meshed) {
    MeshOutlines outlines = new MeshOutlines(meshed);
    for (int triangle = 0; triangle < meshed.mesh().triangleCount(); triangle++) {
      outlines.cut(triangle);
    }
    ImagePlus image = meshed.image();
    Overlay old = image.getOverlay();
    Overlay overlay = old == null ? new Overlay() : old.create();
    if (old != null) {
      Stream.of(old.toArray()).filter(roi -> !NAME.equals(roi.getName())).forEach(overlay::add);
    }
    for (int slice = 0; slice < outlines.paths.length; slice++) {
      if (outlines.paths[slice].getCurrentPoint() != null) {
        overlay.add(outlines.roi(slice));
      }
    }
    image.setOverlay(overlay);
    image.setHideOverlay(false);
  }

  private Roi roi(int slice) {
    Roi roi = new DrawnShape(paths[slice]);
    roi.setName(NAME);
    roi.setStrokeColor(Color.ORANGE);
    if (meshed.image().getStackSize() > paths.length) {
      roi.setPosition(0, slice + 1, meshed.frame() + 1);
    } else {
      roi.setPosition(slice + 1);
    }
    return roi;
  }

  /** A triangle that reaches out of a periodic box comes back at the opposite face. */
  private void cut(int triangle) {
    Vector3[] corners = new Vector3[3];
    Arrays.setAll(corners, i -> meshed.node(meshed.mesh().triangles()[3 * triangle + i]));
    double low = Math.min(corners[0].z(), Math.min(corners[1].z(), corners[2].z()));
    double high = Math.max(corners[0].z(), Math.max(corners[1].z(), corners[2].z()));
    double depth = meshed.voxel()[2];
    int copies = meshed.space().periodic()[2] ? 1 : 0;
    for (int copy = -copies; copy <= copies; copy++) {
      double shift = copy * meshed.space().side(2);
      int last = (int) Math.min(paths.length - 1, Math.floor((high + shift) / depth));
      for (int slice = (int) Math.max(0, Math.ceil((low + shift) / depth));
          slice <= last;
          slice++) {
        cut(corners, slice * depth - shift, paths[slice]);
      }
    }
  }

  private void cut(Vector3[] corners, double level, Path2D path) {
    List<Vector3> ends = new ArrayList<>(2);
    for (int i = 0; i < 3; i++) {
      Vector3 from = corners[i];
      Vector3 to = corners[(i + 1) % 3];
      if (from.z() > level != to.z() > level) {
        ends.add(from.plus(to.minus(from).times((level - from.z()) / (to.z() - from.z()))));
      }
    }
    if (ends.isEmpty()) {
      return;
    }
    Vector3 middle = Vector3.mean(ends);
    Vector3 back = new Vector3(wrapping(middle, 0), wrapping(middle, 1), 0);

    double[] voxel = meshed.voxel();
    // Mirror images lie beyond the canvas.
    if (middle.x() + back.x() < meshed.image().getWidth() * voxel[0]
        && middle.y() + back.y() < meshed.image().getHeight() * voxel[1]) {
      Vector3 from = ends.get(0).plus(back);
      Vector3 to = ends.get(1).plus(back);
      path.moveTo(from.x() / voxel[0] + MIDDLE, from.y() / voxel[1] + MIDDLE);
      path.lineTo(to.x() / voxel[0] + MIDDLE, to.y() / voxel[1] + MIDDLE);
    }
  }

  /** The step along an axis that brings a place into the periodic box. */
  private double wrapping(Vector3 place, int axis) {
    MeshSpace space = meshed.space();
    double boxes = Math.floor((place.along(axis) - space.low()[axis]) / space.side(axis));
    return space.periodic()[axis] ? -boxes * space.side(axis) : 0;
  }
}
