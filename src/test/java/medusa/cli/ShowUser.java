package medusa.cli;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.PlotWindow;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import ij.text.TextPanel;
import ij.text.TextWindow;
import java.awt.Canvas;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JTextArea;

/** Works the windows of a saved result of the sample movie, and prints what they show. */
final class ShowUser {
  private static Window control;

  private ShowUser() {}

  public static void main(String[] arguments) {
    try {
      new ImageJ(ImageJ.EMBEDDED);
      MenuEntry.installAll();
      work(arguments[0]);
      System.exit(0);
    } catch (Exception e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static void work(String folder) throws Exception {
    ImagePlus image = IJ.openImage("sample-data/flat-movie.tif");
    Roi mine = new Roi(1, 1, 5, 5);
    mine.setName("mine");
    image.setOverlay(new Overlay(mine));
    image.show();
    IJ.runMacro(
        "run('Show Sorting Results...', 'viewer=false time=4.4 overlay=centers rois=frame input=["
            + folder
            + "]');"
            + "print('> active: ' + getTitle() + ', ROIs: ' + roiManager('count'));");
    IJ.getLog().lines().filter(line -> line.startsWith("> ")).forEach(System.out::println);
    control = WindowManager.getWindow("Medusa results: flat-movie.tif");
    say("opened", image);
    System.out.println("> " + RoiManager.getInstance().getName(0).replaceAll(" \\S+ \\S+ ", " "));

    image.setT(10);
    await(() -> status().startsWith("Frame 9 ("));
    click("Contacts");
    await(() -> names(image).contains("Medusa contacts mixed"));
    say("slider", image);

    PlotWindow plot = (PlotWindow) WindowManager.getImage("Medusa timeline plot").getWindow();
    Rectangle frame = plot.getPlot().getDrawingFrame();
    int x = (int) plot.getPlot().scaleXtoPxl(2);
    send(
        new MouseEvent(
            plot.getCanvas(), MouseEvent.MOUSE_CLICKED, 0, 0, x, frame.y + 9, 1, false, 1));
    await(() -> image.getT() == 3);
    await(() -> Math.abs(plot.getImagePlus().getOverlay().get(0).getBounds().x - x) <= 1);

    chooseLongestRing();
    await(() -> names(image).contains("Medusa lit inner"));
    System.out.println("> row: frame " + (image.getT() - 1) + ". " + status());

    click("Close All");
    await(() -> WindowManager.getImageCount() == 1);
    System.out.println(
        "> closed: " + names(image) + " " + List.of(WindowManager.getNonImageTitles()));
  }

  /** It is the one around the most cells, and so the last after sorting. */
  private static void chooseLongestRing() throws Exception {
    click("Features");
    await(() -> WindowManager.getWindow("Medusa features") != null);
    TextPanel panel = ((TextWindow) WindowManager.getWindow("Medusa features")).getTextPanel();
    Component canvas = parts(panel).filter(Canvas.class::isInstance).findAny().orElseThrow();
    await(() -> canvas.getMouseListeners().length > 1);
    IJ.runMacro(
        "Table.sort('inner_cells', 'Medusa features'); Table.deleteRows(0, 1, 'Medusa features');");
    EventQueue.invokeAndWait(
        () -> {
          panel.setSelection(panel.getLineCount() - 2, panel.getLineCount() - 2);
          KeyEvent down =
              new KeyEvent(
                  canvas, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_DOWN, KeyEvent.CHAR_UNDEFINED);
          // Without a window manager, no window has the keyboard.
          Arrays.stream(canvas.getKeyListeners()).forEach(listener -> listener.keyPressed(down));
        });
  }

  private static void say(String when, ImagePlus image) {
    System.out.println(
        "> "
            + when
            + ": t="
            + image.getT()
            + " "
            + status().substring(0, status().indexOf(')') + 1)
            + " "
            + names(image));
  }

  private static List<String> names(ImagePlus image) {
    return Arrays.stream(image.getOverlay().toArray()).map(Roi::getName).sorted().toList();
  }

  private static String status() {
    return parts(control)
        .filter(JTextArea.class::isInstance)
        .map(area -> ((JTextArea) area).getText())
        .filter(text -> text.startsWith("Frame "))
        .findAny()
        .orElseThrow();
  }

  private static void click(String label) throws Exception {
    Component found =
        parts(control)
            .filter(part -> part instanceof AbstractButton button && label.equals(button.getText()))
            .findAny()
            .orElseThrow();
    EventQueue.invokeAndWait(((AbstractButton) found)::doClick);
  }

  private static void send(MouseEvent event) throws Exception {
    EventQueue.invokeAndWait(() -> event.getComponent().dispatchEvent(event));
  }

  private static Stream<Component> parts(Component whole) {
    return whole instanceof Container container
        ? Stream.concat(
            Stream.of(whole), Arrays.stream(container.getComponents()).flatMap(ShowUser::parts))
        : Stream.of(whole);
  }

  /** Asks on the event thread, where the windows change. */
  private static void await(Callable<Boolean> condition) throws Exception {
    for (int tries = 0; tries < 1200; tries++) {
      FutureTask<Boolean> look = new FutureTask<>(condition);
      EventQueue.invokeLater(look);
      if (look.get()) {
        return;
      }
      Thread.sleep(50);
    }
    throw new IllegalStateException("It never happened. The status is: " + status());
  }
}
