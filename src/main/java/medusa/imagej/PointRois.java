package medusa.imagej;

import static medusa.io.image.MarkedPoints.OUTSIDE;
import static medusa.io.image.MarkedPoints.UNPLACED;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import medusa.io.image.MarkedPoints;
import medusa.io.image.MarkedPoints.Mark;

/** Takes the points out of ImageJ's ROIs. */
final class PointRois {
  private PointRois() {}

  static MarkedPoints of(ImagePlus image, List<Roi> rois) {
    List<Mark> marks = new ArrayList<>();
    int others = 0;
    for (Roi roi : rois) {
      if (roi instanceof PointRoi points) {
        FloatPolygon places = points.getFloatPolygon();
        String name = Objects.toString(roi.getName(), "");
        for (int i = 0; i < places.npoints; i++) {
          int plane = plane(image, points, i);
          marks.add(
              new Mark(
                  places.xpoints[i],
                  places.ypoints[i],
                  plane,
                  points.getCounter(i),
                  group(roi),
                  name));
        }
      } else {
        others++;
      }
    }
    return new MarkedPoints(image, marks, others);
  }

  private static String group(Roi roi) {
    int group = roi.getGroup();
    return group == 0 ? "" : Objects.toString(Roi.getGroupName(group), "group" + group);
  }

  private static int plane(ImagePlus image, PointRoi roi, int point) {
    int slices = image.getNSlices();
    int frames = image.getNFrames();
    int plane = roi.getPointPosition(point);
    if (plane <= 0 && roi.hasHyperStackPosition()) {
      int z = slices == 1 ? Math.max(1, roi.getZPosition()) : roi.getZPosition();
      int t = frames == 1 ? Math.max(1, roi.getTPosition()) : roi.getTPosition();
      return z > slices || t > frames
          ? OUTSIDE
          : z < 1 || t < 1 ? UNPLACED : image.getStackIndex(1, z, t);
    }
    plane = plane > 0 ? plane : roi.getPosition();
    if (plane > image.getStackSize()) {
      return OUTSIDE;
    }
    return plane > 0 ? plane : slices * frames == 1 ? 1 : UNPLACED;
  }
}
