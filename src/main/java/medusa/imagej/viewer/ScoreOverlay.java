package medusa.imagej.viewer;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.analysis.packing.StructureScores;
import medusa.delaunay.ParticleFrame;
import medusa.work.Internal;

/** Circles in the colors of the structures, where the particles cut the slices of their image. */
@Internal
public final class ScoreOverlay {
  /** ImageJ goes through all ROIs whenever it draws, and each takes some 400 bytes. */
  private static final int MOST_CIRCLES = 200_000;

  /** The name of the circles, and of the image's property that holds its {@link Follower}. */
  static final String NAME = "Medusa score";

  /** Where ImageJ draws the center of the first pixel. */
  private static final double MIDDLE = 0.5;

  private final ParticleSeries series;
  private final List<StructureScores> scores;
  private final double radius;
  private final ImagePlus image;
  private final double[] voxel;
  private final int[] dimensions;

  /** The series must have an image. */
  public ScoreOverlay(ParticleSeries series, List<StructureScores> scores, double diameter) {
    this.series = series;
    this.scores = scores;
    radius = diameter / 2;
    image = series.image();
    voxel = series.voxel();
    dimensions = image.getDimensions();
  }

  /**
   * Replaces the circles of an earlier run, and keeps the rest of the overlay. Returns false if
   * they are too many, so that the overlay holds only those of the slice on show, and follows it.
   */
  public boolean draw() {
    return draw(MOST_CIRCLES);
  }

  boolean draw(int mostCircles) {
    if (image.getProperty(NAME) instanceof Follower earlier) {
      earlier.stop();
    }
    double each = Math.min(depth(), 2 * radius / voxel[2] + 1);
    boolean whole = each * scores.stream().mapToLong(StructureScores::size).sum() <= mostCircles;
    if (whole) {
      List<Roi> circles = new ArrayList<>();
      for (int frameIndex = 0; frameIndex < scores.size(); frameIndex++) {
        circles.addAll(circles(frameIndex, 0, depth() - 1));
      }
      replace(circles);
    } else {
      new Follower().start();
    }
    image.setHideOverlay(false);
    return whole;
  }

  private int depth() {
    return dimensions[3];
  }

  /** A frame's circles on a range of slices, which count from 0. */
  private List<Roi> circles(int frameIndex, int from, int to) {
    ParticleFrame frame = series.frames().get(frameIndex);
    List<Roi> circles = new ArrayList<>();
    for (int particle = 0; particle < frame.size(); particle++) {
      double[] center = frame.center(particle);
      double z = depth() > 1 ? center[2] : 0;
      int first = (int) Math.max(from, Math.round((z - radius) / voxel[2]));
      int last = (int) Math.min(to, Math.round((z + radius) / voxel[2]));
      for (int slice = first; slice <= last; slice++) {
        // The nearest slice always has a circle, or a ball between thick slices would get none.
        boolean nearest = slice == Math.round(z / voxel[2]);
        double height = Math.abs(z - slice * voxel[2]);
        height = nearest ? Math.min(height, radius / 2) : height;
        if (height < radius) {
          Roi circle = circle(center, Math.sqrt(radius * radius - height * height));
          circle.setStrokeColor(new Color(scores.get(frameIndex).rgb(particle)));
          place(circle, slice, frame.frame());
          circles.add(circle);
        }
      }
    }
    return circles;
  }

  private Roi circle(double[] center, double reach) {
    Roi circle =
        new Circle(
            (center[0] - reach) / voxel[0] + MIDDLE,
            (center[1] - reach) / voxel[1] + MIDDLE,
            2 * reach / voxel[0],
            2 * reach / voxel[1]);
    circle.setName(NAME);
    circle.setStrokeWidth(radius / voxel[0] / 6);
    return circle;
  }

  /**
   * Ties the circle to its slice and time point, in all channels. A plain stack has one number for
   * each plane.
   */
  private void place(Roi circle, int slice, int timePoint) {
    if (dimensions[2] > 1 || depth() > 1 && dimensions[4] > 1) {
      circle.setPosition(0, slice + 1, timePoint + 1);
    } else if (depth() > 1 || dimensions[4] > 1) {
      circle.setPosition(Math.max(slice, timePoint) + 1);
    }
  }

  /**
   * Replaces the circles. It makes a new overlay, since the event thread may be drawing the old
   * one.
   */
  private void replace(List<Roi> circles) {
    Overlay old = image.getOverlay();
    Overlay overlay = old == null ? new Overlay() : old.create();
    if (old != null) {
      Arrays.stream(old.toArray()).filter(roi -> !NAME.equals(roi.getName())).forEach(overlay::add);
    }
    circles.forEach(overlay::add);
    image.setOverlay(overlay);
  }

  /**
   * As for a {@link DrawnShape}, a click does not find it, so no drag takes it off its particle.
   */
  private static final class Circle extends OvalRoi {
    private static final long serialVersionUID = 1;

    Circle(double x, double y, double width, double height) {
      super(x, y, width, height);
    }

    @Override
    public boolean contains(int x, int y) {
      return false;
    }
  }

  /** Keeps the circles of the plane on show in the overlay, until the image or the overlay goes. */
  private final class Follower implements ImageListener {
    private final int[] frames = series.framePositions().frames();
    private int slice = -1;
    private int timePoint = -1;
    private boolean stopped;

    void start() {
      follow();
      image.setProperty(NAME, this);
      // Without a window, the image never reports that it is closed, and ImageJ would keep the
      // listener forever.
      if (image.getWindow() != null) {
        ImagePlus.addImageListener(this);
      }
    }

    synchronized void stop() {
      if (!stopped) {
        stopped = true;
        image.setProperty(NAME, null);
        // ImageJ may be going through its listeners.
        EventQueue.invokeLater(() -> ImagePlus.removeImageListener(this));
      }
    }

    private synchronized void follow() {
      if (!stopped && (slice != image.getSlice() - 1 || timePoint != image.getFrame() - 1)) {
        slice = image.getSlice() - 1;
        timePoint = image.getFrame() - 1;
        int frameIndex = Arrays.binarySearch(frames, timePoint);
        boolean hidden = image.getHideOverlay();
        replace(frameIndex < 0 ? List.of() : circles(frameIndex, slice, slice));
        image.setHideOverlay(hidden);
      }
    }

    @Override
    public void imageUpdated(ImagePlus updated) {
      if (updated != image) {
        return;
      }
      if (image.getOverlay() != null && Arrays.equals(dimensions, image.getDimensions())) {
        follow();
      } else {
        stop();
      }
    }

    @Override
    public void imageClosed(ImagePlus closed) {
      if (closed == image) {
        stop();
      }
    }

    @Override
    public void imageOpened(ImagePlus opened) {}
  }
}
