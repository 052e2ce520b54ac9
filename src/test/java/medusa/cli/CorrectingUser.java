package medusa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.Menus;
import ij.gui.ImageCanvas;
import ij.gui.YesNoCancelDialog;
import ij.io.FileSaver;
import ij.measure.Calibration;
import ij.plugin.PlugIn;
import ij.plugin.ScreenGrabber;
import ij.plugin.frame.PlugInFrame;
import ij.text.TextPanel;
import ij.text.TextWindow;
import java.awt.AWTException;
import java.awt.Button;
import java.awt.Canvas;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import medusa.imagej.viewer.Viewer3D;
import medusa.io.TrackFiles;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/**
 * Makes a correction of each kind with the mouse and the keys, analyzes again, and reopens the
 * results. Its arguments are a stack, the options of its analysis, a folder for the results, and
 * perhaps one for screenshots.
 */
public final class CorrectingUser {
  private static final String EDITOR = "Medusa: Check and Correct";

  private final ImagePlus image;
  private final Path results;
  private final Path shots;
  private int shot;

  private CorrectingUser(String[] arguments) {
    image = IJ.openImage(arguments[0]);
    results = Path.of(arguments[2]);
    shots = arguments.length > 3 ? Path.of(arguments[3]) : null;
  }

  public static void main(String[] arguments) {
    Desk.session(
        () -> {
          if (IJ.getInstance() == null) {
            ImageJWindow.open(List.of());
          }
          new CorrectingUser(arguments).work(arguments[1]);
        });
  }

  private void work(String options) {
    image.show();
    String analysis = "source=[Active image] " + options;
    IJ.run(image, "Analyze Cell Sorting...", analysis + " output=[" + results + "]");
    Tracks found = TrackFiles.read(results.resolve("tracks.csv"));
    List<Track> whole =
        found.list().stream()
            .filter(track -> track.spots().size() == found.frames().length)
            .toList();
    Track one = whole.get(0);
    Track other = whole.get(1);
    if (Viewer3D.isAvailable()) {
      chooseInViewer();
    }
    click(one.spots().get(2));
    status("Track " + one.name() + ", ");
    status(" neighbor");
    shoot("selected");
    Desk.click(window("Medusa results"), "Check and Correct");
    Desk.click(window(EDITOR), "NEXT");
    shoot("first doubt");
    correct(one, other);
    openInTrackMate(found.spotCount() + 1);
    Window earlier = window(EDITOR);
    Desk.click(earlier, "ANALYZE");
    Desk.await(earlier::isShowing, showing -> !showing);
    said("All windows now show");
    shoot("analyzed again");
    Tracks corrected = TrackFiles.read(results.resolve("tracks.csv"));
    assertEquals(found.spotCount() + 1, corrected.spotCount());
    assertEquals("marked", corrected.named(one.name()).orElseThrow().first().type());
    assertEquals(
        2, corrected.list().stream().filter(track -> track.parent().equals(other.name())).count());

    Desk.click(window("Medusa results"), "Close All");
    assertNull(image.getOverlay());
    IJ.run("Show Sorting Results...", "input=[" + results + "] viewer=false");
    Desk.click(window("Medusa results"), "Check and Correct");
    Desk.click(window(EDITOR), "UNDO");
    said("Undone: retype");
    status("not analyzed yet");
    chooseInTable(other);
    shoot("reopened");
    Desk.click(window("Medusa results"), "Close All");
    askBeforeLosing(analysis, one);
  }

  private void correct(Track one, Track other) {
    Spot spot = one.spots().get(2);
    click(spot);
    press('D', "Done: delete the spot of track " + one.name() + " in frame 2");
    Desk.click(window(EDITOR), "NEXT");
    shoot("deleted");
    click(one.spots().get(1));
    point(spot, 0);
    press('E', "Done: add");
    Desk.click(window(EDITOR), "MOVE");
    mouse(point(spot, 2), MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED);
    said("Done: move");
    shoot("moved");
    press('X', "Done: cut");
    point(one.spots().get(1), 0);
    press('J', "Done: join track " + one.name() + " in frame 1");
    click(one.spots().get(3));
    point(other.spots().get(3), 0);
    press('S', ", and join track " + other.name());
    shoot("swapped");
    press('U', "Undone: join");
    Spot last = other.last();
    point(last, 0);
    press('A', "There is a spot already.");
    double beside = 0.45 * last.distanceToNearest(List.of(one.last()));
    Spot daughter =
        new Spot(
            last.frame(),
            last.x(),
            last.y() + (last.y() < one.last().y() ? 1 : -1) * Math.min(beside, 14),
            last.z(),
            "");
    point(daughter, 0);
    press('A', "Done: add");
    click(other.spots().get(other.spots().size() - 2));
    point(daughter, 0);
    press('V', "Done: divide track " + other.name());
    shoot("divided");
    click(one.first());
    Desk.enter(window(EDITOR), "type", "marked");
    press('T', "Done: retype");
  }

  /** Stands in for TrackMate's loader, which takes the file's path as its argument. */
  public static final class Loader implements PlugIn {
    @Override
    public void run(String path) {
      IJ.log("Loaded " + TrackFiles.read(Path.of(path)).spotCount() + " spots.");
    }
  }

  @SuppressWarnings("unchecked")
  private static void openInTrackMate(long spots) {
    Menus.getCommands().put("Load a TrackMate file", Loader.class.getName());
    Desk.click(window(EDITOR), "TRACKMATE");
    Desk.await(IJ::getLog, log -> log.contains("Loaded " + spots + " spots."));
  }

  /** Clicks in the middle of the real viewer. */
  private void chooseInViewer() {
    Window viewer = window("Medusa: " + image.getTitle());
    Component canvas =
        parts(viewer)
            .filter(Canvas.class::isInstance)
            .max(Comparator.comparingInt(Component::getHeight))
            .orElseThrow();
    Point corner = canvas.getLocationOnScreen();
    try {
      Robot robot = new Robot();
      robot.mouseMove(corner.x + canvas.getWidth() / 2, corner.y + canvas.getHeight() / 2);
      robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    } catch (AWTException e) {
      throw new IllegalStateException(e);
    }
    status(" neighbor");
    shoot("picked in 3D");
  }

  private void chooseInTable(Track track) {
    TextPanel table = ((TextWindow) window("Medusa tracks")).getTextPanel();
    click(track.spots().get(1));
    Desk.await(
        table::getSelectionStart,
        row -> row >= 0 && table.getLine(row).startsWith(track.name() + "\t1\t"));
    Component rows =
        Stream.of(table.getComponents()).filter(Canvas.class::isInstance).findAny().orElseThrow();
    Desk.onEventThread(
        () -> {
          table.setSelection(0, 0);
          rows.dispatchEvent(
              new MouseEvent(
                  rows, MouseEvent.MOUSE_RELEASED, 0, 0, 5, 25, 1, false, MouseEvent.BUTTON1));
        });
    Desk.read(window(EDITOR), "cell", "Track " + table.getLine(0).split("\t")[0] + ",");
    Desk.await(image::getFrame, frame -> frame == 1);
  }

  private void askBeforeLosing(String analysis, Track track) {
    IJ.run(image, "Analyze Cell Sorting...", analysis);
    Window control = window("Medusa results");
    Desk.click(control, "Check and Correct");
    window(EDITOR);
    click(track.first());
    press('D', "Done: delete");
    for (String answer : List.of("Cancel", "Discard")) {
      assertTrue(control.isShowing());
      EventQueue.invokeLater(((PlugInFrame) control)::close);
      Window question =
          Desk.await(
                  () ->
                      Desk.showing().stream().filter(YesNoCancelDialog.class::isInstance).findAny(),
                  Optional::isPresent)
              .get();
      shoot("question");
      Button button =
          parts(question)
              .filter(part -> part instanceof Button each && each.getLabel().strip().equals(answer))
              .map(Button.class::cast)
              .findAny()
              .orElseThrow();
      Desk.onEventThread(
          () ->
              button.dispatchEvent(new ActionEvent(button, ActionEvent.ACTION_PERFORMED, answer)));
      Desk.await(question::isShowing, showing -> !showing);
    }
    Desk.await(control::isShowing, showing -> !showing);
  }

  private static Window window(String title) {
    return Desk.await(
            () ->
                Desk.showing().stream()
                    .filter(
                        each -> each instanceof Frame frame && frame.getTitle().startsWith(title))
                    .findAny(),
            Optional::isPresent)
        .get();
  }

  private static Stream<Component> parts(Component whole) {
    Component[] inner = whole instanceof Container box ? box.getComponents() : new Component[0];
    return Stream.concat(Stream.of(whole), Stream.of(inner).flatMap(CorrectingUser::parts));
  }

  private static void said(String words) {
    Desk.read(window(EDITOR), "message", words);
  }

  /**
   * Goes to the spot's slice and time, and moves the mouse to it or so many pixels to its right.
   */
  private Point point(Spot spot, int aside) {
    Calibration scale = image.getCalibration();
    int slice = 1 + (int) Math.round(spot.z() / scale.pixelDepth);
    // The image may still be on its way to the last place that a window has chosen.
    IJ.wait(150);
    image.setPosition(1, slice, spot.frame() + 1);
    status("image t:" + (spot.frame() + 1) + ")");
    ImageCanvas canvas = image.getCanvas();
    Point point =
        new Point(
            canvas.screenXD(spot.x() / scale.pixelWidth + 0.5 + aside),
            canvas.screenYD(spot.y() / scale.pixelHeight + 0.5));
    mouse(point, MouseEvent.MOUSE_MOVED);
    return point;
  }

  private static void status(String words) {
    Desk.read(window("Medusa results"), "status", words);
  }

  private void click(Spot spot) {
    mouse(point(spot, 0), MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED);
  }

  private void mouse(Point point, int... events) {
    ImageCanvas canvas = image.getCanvas();
    for (int id : events) {
      int held = id == MouseEvent.MOUSE_PRESSED ? InputEvent.BUTTON1_DOWN_MASK : 0;
      int button = id == MouseEvent.MOUSE_MOVED ? MouseEvent.NOBUTTON : MouseEvent.BUTTON1;
      Desk.onEventThread(
          () ->
              canvas.dispatchEvent(
                  new MouseEvent(canvas, id, 0, held, point.x, point.y, 1, false, button)));
    }
  }

  private void press(char key, String answer) {
    KeyEvent press =
        new KeyEvent(
            image.getCanvas(), KeyEvent.KEY_PRESSED, 0, 0, key, Character.toLowerCase(key));
    Desk.onEventThread(
        () -> KeyboardFocusManager.getCurrentKeyboardFocusManager().dispatchEvent(press));
    said(answer);
  }

  private void shoot(String name) {
    if (shots != null) {
      IJ.wait(name.startsWith("analyzed") ? 3500 : 600);
      new FileSaver(new ScreenGrabber().captureScreen())
          .saveAsPng(shots.resolve(++shot + "-" + name.replace(' ', '-') + ".png").toString());
    }
  }
}
