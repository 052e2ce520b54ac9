package medusa.imagej;

import ij.IJ;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Button;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Label;
import java.awt.Panel;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import medusa.imagej.windows.Browser;

/** A small window that opens the report in the user's browser. It blocks nothing. */
final class ReportOffer {
  private static final int GAP = 12;

  private ReportOffer() {}

  static void show(Path report) {
    EventQueue.invokeLater(() -> create(report).setVisible(true));
  }

  private static Dialog create(Path report) {
    Dialog dialog = new Dialog(IJ.getInstance(), "Medusa report", false);
    Button open = new Button("Open Report");
    open.addActionListener(
        event -> {
          dialog.dispose();
          Browser.open(report);
        });
    Button close = new Button("Close");
    close.addActionListener(event -> dialog.dispose());
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            dialog.dispose();
          }
        });
    dialog.add(
        row(new Label("The report is ready. It opens in your browser.")), BorderLayout.NORTH);
    dialog.add(row(open, close), BorderLayout.SOUTH);
    GUI.scale(dialog);
    dialog.pack();
    GUI.centerOnImageJScreen(dialog);
    return dialog;
  }

  private static Panel row(Component... parts) {
    Panel row = new Panel(new FlowLayout(FlowLayout.CENTER, GAP, GAP));
    List.of(parts).forEach(row::add);
    return row;
  }
}
