package medusa.imagej.windows;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import medusa.analysis.grains.GrainColors;
import medusa.imagej.viewer.Focus;
import medusa.imagej.viewer.Focus.Light;
import medusa.imagej.viewer.TypeColors;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.tracks.SavedColors;
import medusa.tracks.Spot;

/**
 * Ties an image to the focus, and draws the cells on the slice that is shown. It draws on a thread
 * of its own, and skips the positions that a dragged slider has already passed.
 */
final class ImageLink {
  /** The radius of a center's dot, as a fraction of a cell's radius. */
  private static final double DOT = 0.13;

  private record View(
      double time,
      int slice,
      int timePoint,
      Light light,
      OverlaySelection selection,
      CellSelection.View cell,
      GrainColors colorsOrNull) {}

  private final ImagePlus image;
  private final ImageSlices slices;
  private final ComplexReplay replay;
  private final Focus focus;
  private final CellSelection cell;
  private final TypeColors colors;
  private final TimeLink timeLink;
  private final OwnOverlay overlay;
  private final ImageWatch watch;
  private final Runnable unlisten;
  private final ExecutorService worker = Executors.newSingleThreadExecutor(ImageLink::daemon);
  private final AtomicBoolean pending = new AtomicBoolean();
  private final AtomicBoolean toCells = new AtomicBoolean();
  private final AtomicReference<Spot> toSpot = new AtomicReference<>();
  private final AtomicBoolean recolored = new AtomicBoolean();
  private final Runnable unlistenColors;
  private volatile OverlaySelection selection;
  private volatile boolean closed;

  // Only the worker thread uses these.
  private View drawn;
  private CrossSection section;
  private double sectionTime = Double.NaN;

  /** {@code onImageClosed} runs on the event thread when the user closes the image. */
  ImageLink(
      ImagePlus image,
      ImageSlices slices,
      ComplexReplay replay,
      Focus focus,
      CellSelection cell,
      OverlaySelection selection,
      Runnable onImageClosed) {
    this.cell = cell;
    this.image = image;
    this.slices = slices;
    this.replay = replay;
    this.focus = focus;
    this.selection = selection;
    colors = new TypeColors(replay.tracks().types());
    timeLink = new TimeLink(image, slices, replay, focus);
    overlay = new OwnOverlay(image);
    watch = new ImageWatch(image, this::wake, onImageClosed).start();
    unlisten = focus.listen(this::wake);
    unlistenColors =
        SavedColors.listen(
            () -> {
              recolored.set(true);
              wake();
            });
    cell.listen(this::wake);
    cell.onGoTo(
        spot -> {
          toSpot.set(spot);
          wake();
        });
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "Medusa overlay");
    thread.setDaemon(true);
    return thread;
  }

  ImagePlus image() {
    return image;
  }

  ImageSlices slices() {
    return slices;
  }

  OverlaySelection selection() {
    return selection;
  }

  void select(OverlaySelection next) {
    selection = next;
    wake();
  }

  /** Moves to the slice of the lit cells, or else to the middle of the tissue. */
  void goToCells() {
    toCells.set(true);
    wake();
  }

  private synchronized void wake() {
    if (!closed && !pending.getAndSet(true)) {
      worker.execute(this::work);
    }
  }

  /** Waits until the image has caught up and is drawn on. Not for the event thread. */
  void awaitDrawing() {
    CompletableFuture<Void> done = new CompletableFuture<>();
    synchronized (this) {
      if (closed) {
        return;
      }
      wake();
      worker.execute(() -> EventQueue.invokeLater(() -> done.complete(null)));
    }
    done.join();
  }

  private void work() {
    pending.set(false);
    try {
      if (closed || !slices.stillFit(image)) {
        drawn = null;
        show(List.of());
      } else {
        Spot wanted = toSpot.getAndSet(null);
        timeLink.catchUp(toCells.getAndSet(false));
        if (wanted != null && !image.isLocked()) {
          bringIntoSight(wanted);
        }
        draw();
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      // An image that is being closed loses its pixels at any moment, which is no error.
      if (image.getWindow() != null) {
        IJ.log("Medusa could not draw on " + image.getTitle() + ": " + e);
      }
    }
  }

  /** Goes to the spot's slice, and scrolls a magnified image if the spot is near its edge. */
  private void bringIntoSight(Spot spot) {
    Vector3 place = Vector3.of(spot.place(), 0).inBox(replay.lattice(spot.frame()));
    if (!slices.isFlat()) {
      slices.move(image, slices.sliceOf(place), slices.timePoint(image));
    }
    double[] pixel = slices.pixel(place.x(), place.y());
    ImageCanvas canvas = image.getCanvas();
    if (canvas != null) {
      Rectangle seen = new Rectangle(canvas.getSrcRect());
      Rectangle middle = new Rectangle(seen);
      middle.grow(-seen.width / 6, -seen.height / 6);
      if (!middle.contains(pixel[0], pixel[1])) {
        seen.x =
            (int) Math.max(0, Math.min(image.getWidth() - seen.width, pixel[0] - seen.width / 2.0));
        seen.y =
            (int)
                Math.max(
                    0, Math.min(image.getHeight() - seen.height, pixel[1] - seen.height / 2.0));
        EventQueue.invokeLater(
            () -> {
              canvas.setSourceRect(seen);
              canvas.repaint();
            });
      }
    }
  }

  private void draw() {
    Focus.State state = focus.state();
    int timePoint = slices.timePoint(image);
    double time = slices.timeToDraw(timePoint, state.time());
    View view =
        new View(
            time,
            slices.slice(image),
            timePoint,
            state.light(),
            selection,
            cell.view(),
            state.colorsOrNull());
    if (recolored.getAndSet(false) || !view.equals(drawn)) {
      drawn = view;
      show(Double.isNaN(time) ? List.of() : rois(view));
    }
  }

  private List<Roi> rois(View view) {
    boolean blank = view.selection.parts().isEmpty() && view.light.members().isEmpty();
    List<Roi> rois = new ArrayList<>(blank ? List.of() : analyzedCells(view));
    rois.addAll(
        SpotDrawing.rois(
            view.cell,
            slices,
            view.slice,
            (int) Math.round(view.time),
            replay.usualBall(view.time)));
    rois.forEach(roi -> slices.place(roi, view.slice, view.timePoint));
    return rois;
  }

  private List<Roi> analyzedCells(View view) {
    if (view.time != sectionTime) {
      section = new CrossSection(replay.snapshot(view.time), replay.lattice(view.time));
      sectionTime = view.time;
    }
    double dot = DOT * (slices.pixel(replay.usualBall(view.time), 0)[0] - slices.pixel(0, 0)[0]);
    List<Roi> rois = new ArrayList<>();
    OverlaySelection plain = view.selection;
    if (view.colorsOrNull != null) {
      rois.addAll(
          new GrainDrawing(view.colorsOrNull, view.time, section, slices, view.slice)
              .rois(plain, image.getWidth(), image.getHeight()));
      Set<OverlayPart> rest = new HashSet<>(plain.parts());
      rest.retainAll(Set.of(OverlayPart.CENTERS));
      plain = new OverlaySelection(rest, plain.hiddenTypes());
      dot /= 2;
    }
    // Dots come first among particles, so that none lies on the legend.
    rois.addAll(
        view.light.members().isEmpty() ? 0 : rois.size(),
        new SliceDrawing(colors, view.light, dot)
            .rois(SliceMark.on(view.slice, slices, section), plain));
    return rois;
  }

  private void show(List<Roi> rois) {
    EventQueue.invokeLater(
        () -> {
          if (!closed) {
            overlay.draw(rois);
          }
        });
  }

  /** For the event thread. */
  synchronized void close() {
    closed = true;
    worker.shutdown();
    watch.stop();
    unlisten.run();
    unlistenColors.run();
    overlay.clear();
  }
}
