package medusa.cli;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.awt.TextField;
import java.awt.event.ActionEvent;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Uses the dialog of {@code detect} on a plain stack, and prints what the overlay holds. */
final class PreviewUser {
  private static final String TITLE = "Detect Cell Centers";

  private PreviewUser() {}

  public static void main(String[] arguments) throws Exception {
    ImageJWindow.open(List.of());
    ImagePlus image = Stacks.blank(1, 2, 1);
    Stacks.glow(image, 1, 10, 20, 200);
    Stacks.glow(image, 2, 30, 20, 200);
    image.setOverlay(new Overlay(named("mine")));
    image.show();
    IJ.doCommand(TITLE + "...");
    while (!(WindowManager.getWindow(TITLE) instanceof GenericDialog open && open.isShowing())) {
      IJ.wait(20);
    }
    GenericDialog dialog = (GenericDialog) WindowManager.getWindow(TITLE);
    ((TextField) dialog.getStringFields().get(2)).setText("T");
    ((TextField) dialog.getStringFields().get(3)).setText("8");
    String first = await(image, text -> text.contains("preview"));
    System.out.println("first frame: " + first);
    EventQueue.invokeAndWait(() -> image.setSlice(2));
    System.out.println(
        "second frame: " + await(image, text -> text.contains("preview") && !text.equals(first)));
    EventQueue.invokeAndWait(() -> image.getOverlay().add(named("added")));
    ActionEvent cancel = new ActionEvent(dialog.getButtons()[1], ActionEvent.ACTION_PERFORMED, "");
    EventQueue.invokeAndWait(() -> dialog.actionPerformed(cancel));
    System.out.println("canceled: " + await(image, text -> !text.contains("preview")));
    System.exit(0);
  }

  private static Roi named(String name) {
    Roi roi = new Roi(1, 1, 3, 3);
    roi.setName(name);
    return roi;
  }

  private static String await(ImagePlus image, Predicate<String> done) throws Exception {
    while (true) {
      FutureTask<String> look =
          new FutureTask<>(
              () ->
                  Arrays.stream(image.getOverlay().toArray())
                      .map(PreviewUser::describe)
                      .collect(Collectors.joining(", ")));
      EventQueue.invokeLater(look);
      if (done.test(look.get())) {
        return look.get();
      }
      IJ.wait(20);
    }
  }

  /** With the pixel that holds the outline's center. */
  private static String describe(Roi roi) {
    Rectangle2D bounds = roi.getFloatPolygon().getFloatBounds();
    String place = " at " + (int) bounds.getCenterX() + "," + (int) bounds.getCenterY();
    return roi.getName() + (roi.getType() == Roi.RECTANGLE ? "" : place);
  }
}
