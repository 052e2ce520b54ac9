package medusa.imagej.windows;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import ij.gui.Toolbar;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.tracking.correction.FrameSpots;
import medusa.tracking.correction.TrackSpot;

/** Tells where in the movie the mouse is on an image, and clicks. For the event thread. */
final class ImagePointer extends MouseAdapter {
  /** A hand may slip by so many pixels of the screen during a click. */
  private static final int SLIP = 3;

  /** With ImageJ's other tools, a click has a meaning of its own. */
  private static final Set<Integer> IDLE_TOOLS =
      Set.of(Toolbar.RECTANGLE, Toolbar.OVAL, Toolbar.FREEROI, Toolbar.LINE, Toolbar.HAND);

  /**
   * A place in a frame.
   *
   * @param spot the one that lies there, if any
   */
  record Target(int frame, Vector3 place, Optional<TrackSpot> spot) {}

  private final ImagePlus image;
  private final ImageCanvas canvas;
  private final ImageSlices slices;
  private final ComplexReplay replay;
  private final CellSelection selection;
  private final Consumer<Target> clicked;
  private Point pressed;

  /** On the screen, or null while the mouse is elsewhere. */
  private Point hovering;

  ImagePointer(
      ImagePlus image,
      ImageSlices slices,
      ComplexReplay replay,
      CellSelection selection,
      Consumer<Target> clicked) {
    this.image = image;
    this.slices = slices;
    this.replay = replay;
    this.selection = selection;
    this.clicked = clicked;
    canvas = image.getCanvas();
    canvas.addMouseListener(this);
    canvas.addMouseMotionListener(this);
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    hovering = event.getPoint();
  }

  @Override
  public void mouseExited(MouseEvent event) {
    hovering = null;
  }

  @Override
  public void mousePressed(MouseEvent event) {
    boolean plain = event.getModifiersEx() == InputEvent.BUTTON1_DOWN_MASK && !IJ.spaceBarDown();
    pressed = plain && IDLE_TOOLS.contains(Toolbar.getToolId()) ? event.getPoint() : null;
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    if (pressed != null && pressed.distance(event.getPoint()) <= SLIP) {
      Roi roi = image.getRoi();
      // A slip draws a tiny selection, which the next analysis would take for its region.
      double least = 1 + SLIP / canvas.getMagnification();
      if (roi != null
          && roi.isArea()
          && roi.getFloatWidth() <= least
          && roi.getFloatHeight() <= least) {
        image.deleteRoi();
      }
      at(pressed).ifPresent(clicked);
    }
    pressed = null;
  }

  /** What is under the mouse. */
  Optional<Target> target() {
    return Optional.ofNullable(hovering).flatMap(this::at);
  }

  Window window() {
    return image.getWindow();
  }

  private Optional<Target> at(Point point) {
    CellSelection.View view = selection.view();
    double time = slices.timeToDraw(slices.timePoint(image), view.frame());
    if (Double.isNaN(time) || !slices.stillFit(image)) {
      return Optional.empty();
    }
    int frame = (int) Math.round(time);
    int slice = slices.slice(image);
    Vector3 onSlice =
        slices.place(canvas.offScreenXD(point.x) - 0.5, canvas.offScreenYD(point.y) - 0.5, slice);
    Vector3 place =
        slices.isFlat() ? onSlice.with(2, view.tracks().list().get(0).first().z()) : onSlice;
    ToDoubleFunction<TrackSpot> distance =
        spot -> {
          Vector3 center =
              Vector3.of(spot.spot().place(), 0).near(place, view.tracks().lattice(frame));
          return (slices.isOn(center, slice) ? center.with(2, place.z()) : center)
              .minus(place)
              .length();
        };
    double reach = replay.usualBall(time);
    return Optional.of(
        new Target(
            frame,
            place,
            FrameSpots.of(view.tracks(), frame).list().stream()
                .min(Comparator.comparingDouble(distance))
                .filter(spot -> distance.applyAsDouble(spot) <= reach)));
  }

  boolean showsDepth() {
    return !slices.isProjection();
  }

  void close() {
    canvas.removeMouseListener(this);
    canvas.removeMouseMotionListener(this);
  }
}
