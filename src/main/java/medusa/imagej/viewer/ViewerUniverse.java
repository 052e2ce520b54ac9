package medusa.imagej.viewer;

import static medusa.imagej.viewer.ViewerClasses.call;

import java.awt.Color;
import java.awt.Component;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import medusa.space.BoundingBox;
import medusa.space.Vector3;

/**
 * One window of Fiji's 3D Viewer, which calls it a universe.
 *
 * <p>The viewer calls each object in it a content, and expects an "instant" of it for each time
 * point. Here one instant serves all time points and is refilled as the time changes, so the memory
 * that a movie takes does not grow with its length.
 */
final class ViewerUniverse {
  private static final int MOST_MILLISECONDS_TO_STOP = 5000;

  private static final int WIDTH = 720;
  private static final int HEIGHT = 520;

  private final ViewerClasses library;
  private final Object universe;
  private final List<Object> contents = new ArrayList<>();
  // By the name of the method that the viewer calls.
  private final Map<String, Consumer<Object[]>> listeners = new ConcurrentHashMap<>();

  ViewerUniverse(ViewerClasses library) {
    this.library = library;
    universe = library.create("ij3d.Image3DUniverse", WIDTH, HEIGHT);
    call(universe, "setAutoAdjustView", false);
    addLights();
    call(
        universe,
        "addTimelapseListener",
        library.listener("ij3d.TimelapseListener", this::dispatch));
    call(
        universe, "addUniverseListener", library.listener("ij3d.UniverseListener", this::dispatch));
  }

  /** The viewer's one light sits at the eye, which makes all faces look alike. */
  private void addLights() {
    call(call(universe, "getLight"), "setColor", gray(0.3f));
    Object everywhere =
        library.node("BoundingSphere", library.point3d(Vector3.ZERO), Double.POSITIVE_INFINITY);
    Object fromUpperLeft = library.vector("Vector3f", new Vector3(0.45, -0.65, -0.6).unit());
    Object group = library.node("BranchGroup");
    for (Object light :
        List.of(
            library.node("AmbientLight", gray(0.2f)),
            library.node("DirectionalLight", gray(0.68f), fromUpperLeft))) {
      call(light, "setInfluencingBounds", everywhere);
      call(group, "addChild", light);
    }
    call(call(universe, "getZoomTG"), "addChild", group);
  }

  private Object gray(float level) {
    return library.color(new Color(level, level, level));
  }

  MeshContent add(ScenePart part, BoundingBox bounds) {
    MeshContent mesh = new MeshContent(library, part, bounds);
    keep(mesh.contentIn(universe));
    return mesh;
  }

  VolumeContent add(ImageVolume image) {
    VolumeContent volume = new VolumeContent(library, image);
    keep(volume.content());
    return volume;
  }

  private void keep(Object content) {
    // With the contents locked, a drag turns the whole view and cannot pull a mesh off the image.
    call(content, "setLocked", true);
    call(content, "setShowAllTimepoints", true);
    if (call(universe, "addContent", content) == null) {
      throw new IllegalStateException("it refused " + call(content, "getName"));
    }
    contents.add(content);
  }

  /** On the event thread. */
  void setLastTimePoint(int last) {
    showTimePoint(0);
    for (Object content : contents) {
      @SuppressWarnings("unchecked")
      NavigableMap<Integer, Object> instants =
          (NavigableMap<Integer, Object>) call(content, "getInstants");
      instants.tailMap(last, false).clear();
      for (int timePoint = instants.size(); timePoint <= last; timePoint++) {
        instants.put(timePoint, instants.get(0));
      }
    }
    call(universe, "updateTimeline");
  }

  void showTimePoint(int timePoint) {
    call(universe, "showTimepoint", timePoint);
  }

  void onTimePoint(IntConsumer listener) {
    listeners.put(
        "timepointChanged",
        arguments -> {
          // While it closes, the viewer removes its contents and goes back to the start.
          if ((Integer) call(universe, "getEndTime") > 0) {
            listener.accept((Integer) arguments[0]);
          }
        });
  }

  void onResize(Runnable action) {
    listeners.put("canvasResized", arguments -> action.run());
  }

  /**
   * Runs the action when the window closes. All listeners are then dropped, so that the viewer does
   * not keep the movie in memory.
   */
  void onClose(Runnable action) {
    listeners.put(
        "universeClosed",
        arguments -> {
          listeners.clear();
          action.run();
        });
  }

  private void dispatch(String method, Object[] arguments) {
    listeners.getOrDefault(method, ignored -> {}).accept(arguments);
  }

  /**
   * Takes the clicks on the picture. The viewer's own listener would select the image at each
   * press, and draw a red box around it. So that one gets only the presses that open its menu.
   */
  void onClick(Consumer<Point> action) {
    listeners.put("clicked", arguments -> action.accept((Point) arguments[0]));
    Component canvas = canvas();
    List<MouseListener> selecting =
        Stream.of(canvas.getMouseListeners())
            .filter(listener -> listener.getClass().getEnclosingClass() == universe.getClass())
            .toList();
    selecting.forEach(canvas::removeMouseListener);
    canvas.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event)) {
              dispatch("clicked", new Object[] {event.getPoint()});
            }
          }

          @Override
          public void mousePressed(MouseEvent event) {
            if (event.isPopupTrigger()) {
              selecting.forEach(listener -> listener.mousePressed(event));
            }
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            mousePressed(event);
          }
        });
  }

  /** From the viewer's own transforms, which hold also while its window is hidden. */
  ViewerEye eye() {
    Object whole = library.node("Transform3D");
    Object part = library.node("Transform3D");
    for (String group : List.of("Center", "Translate", "Rotation", "Animation")) {
      call(call(universe, "get" + group + "TG"), "getTransform", part);
      call(whole, "mul", part);
    }
    call(call(universe, "getZoomTG"), "getTransform", part);
    return new ViewerEye(
        column(whole, 3),
        column(whole, 2).unit(),
        column(whole, 1).unit(),
        column(part, 3).z(),
        canvas().getSize());
  }

  private static Vector3 column(Object transform, int column) {
    double[] matrix = new double[16];
    call(transform, "get", (Object) matrix);
    return new Vector3(matrix[column], matrix[column + 4], matrix[column + 8]);
  }

  /**
   * Call this after adding the contents. The viewer's menus race with those that are added to an
   * open window, and then complain in a dialog.
   */
  void openWindow() {
    call(universe, "show");
    Object landmarks = call(universe, "getPointListDialog");
    for (Object content : contents) {
      call(content, "setPointListDialog", landmarks);
      call(universe, "fireContentAdded", content);
    }
  }

  /**
   * The window, or null while it is not open. The viewer makes a new one to enter or leave full
   * screen.
   */
  JFrame window() {
    return (JFrame) call(universe, "getWindow");
  }

  Component canvas() {
    return (Component) call(universe, "getCanvas");
  }

  void look(Camera camera, double distance) {
    Vector3 x = camera.right();
    Vector3 y = camera.up();
    Vector3 z = camera.back();
    double[] turn = {
      x.x(), y.x(), z.x(), 0, x.y(), y.y(), z.y(), 0, x.z(), y.z(), z.z(), 0, 0, 0, 0, 1
    };
    call(
        call(universe, "getRotationTG"),
        "setTransform",
        library.node("Transform3D", (Object) turn));
    Object view = call(universe, "getViewPlatformTransformer");
    call(view, "centerAt", library.point3d(camera.box().center()));
    call(view, "zoomTo", distance);
    call(universe, "fireTransformationUpdated");
  }

  /**
   * Call this after {@link #look}. A volume picks its slices by where the eye was in the last
   * picture drawn, and would be left with those that are now seen edge-on.
   */
  void awaitTurn(Camera camera) throws InterruptedException {
    for (int tries = 0; tries < 4 && drawnBack().dot(camera.back()) < 0.999; tries++) {
      awaitDrawing();
    }
    call(universe, "fireTransformationUpdated");
  }

  /** The direction to the eye, as it was last drawn. */
  private Vector3 drawnBack() {
    Object toWorld = library.node("Transform3D");
    call(canvas(), "getImagePlateToVworld", toWorld);
    return column(toWorld, 2).unit();
  }

  /** Waits a few seconds at most, since a hidden window is never drawn. */
  void awaitDrawing() throws InterruptedException {
    Object view = call(call(universe, "getViewer"), "getView");
    long enough = (Long) call(view, "getFrameNumber") + 2;
    for (int tries = 0; tries < 500 && (Long) call(view, "getFrameNumber") < enough; tries++) {
      JFrame window = window();
      if (window == null || (window.getExtendedState() & JFrame.ICONIFIED) != 0) {
        return;
      }
      call(view, "repaint");
      Thread.sleep(10);
    }
  }

  /**
   * Stops drawing before the window closes. Otherwise Java 3D may keep AWT's lock, and all windows
   * hang. The wait is limited, since the drawing may in turn be waiting for this thread.
   */
  private void stopDrawing() {
    Object view = call(call(universe, "getViewer"), "getView");
    Thread stopper = new Thread(() -> call(view, "stopView"), "Medusa stops the 3D Viewer");
    stopper.setDaemon(true);
    stopper.start();
    try {
      stopper.join(MOST_MILLISECONDS_TO_STOP);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** On the event thread. */
  void close() throws ReflectiveOperationException {
    if (window() != null) {
      stopDrawing();
      call(universe, "close");
    } else {
      ((List<?>) universe.getClass().getField("universes").get(null)).remove(universe);
    }
  }
}
