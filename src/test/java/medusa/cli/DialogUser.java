package medusa.cli;

import ij.IJ;
import ij.Menus;
import ij.gui.GenericDialog;
import ij.plugin.frame.Recorder;
import java.awt.AWTEvent;
import java.awt.Menu;
import java.awt.TextField;
import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.stream.IntStream;

/** Picks an entry of the Medusa menu, types into its dialog, and prints what was recorded. */
final class DialogUser {
  private DialogUser() {}

  /** Takes the entry's label, then the texts of the dialog's first fields. */
  public static void main(String[] arguments) {
    ImageJWindow.open(List.of());
    Recorder recorder = new Recorder();
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(event -> answer(event, arguments), AWTEvent.WINDOW_EVENT_MASK);
    Menu plugins = Menus.getImageJMenu("Plugins");
    Menu medusa = (Menu) plugins.getItem(plugins.getItemCount() - 1);
    IntStream.range(0, medusa.getItemCount())
        .mapToObj(medusa::getItem)
        .filter(item -> item.getLabel().equals(arguments[0]))
        .forEach(item -> item.dispatchEvent(click(item, arguments[0])));
    while (!recorder.getText().contains("run(")) {
      IJ.wait(20);
    }
    System.out.println(recorder.getText());
    System.exit(0);
  }

  private static void answer(AWTEvent event, String[] texts) {
    if (event.getID() == WindowEvent.WINDOW_OPENED
        && event.getSource() instanceof GenericDialog dialog) {
      for (int i = 1; i < texts.length; i++) {
        ((TextField) dialog.getStringFields().get(i - 1)).setText(texts[i]);
      }
      dialog.actionPerformed(click(dialog.getButtons()[0], "OK"));
    }
  }

  private static ActionEvent click(Object source, String label) {
    return new ActionEvent(source, ActionEvent.ACTION_PERFORMED, label);
  }
}
