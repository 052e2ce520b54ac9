package medusa.commands.dialog;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.Timer;
import javax.swing.UIManager;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.CommandDefinition.Setting;
import medusa.imagej.ActiveImage;
import medusa.imagej.ImageJFrontend;
import medusa.imagej.manual.Manual;
import medusa.pipeline.OptionMentions;
import medusa.work.Internal;

/**
 * A command's dialog, in Fiji and in plain ImageJ. It leaves all other windows in use. SciJava's
 * own can neither fold options away nor come back after a refusal.
 */
@Internal
public final class OptionsDialog implements AutoCloseable {
  public static final String NAME = ImageJFrontend.DIALOG_NAME;

  private static final int MARGIN = 12;
  private static final int TEXT_LETTERS = 72;
  private static final int TICK_MILLIS = 100;

  private final CommandDefinition<?> definition;
  private final JDialog window;
  private final OptionsForm form;
  private final WrappingLabel refusal = new WrappingLabel(TEXT_LETTERS);

  /** No one event tells of typing, sliders, a new active image and a new calibration. */
  private final Timer clock = new Timer(TICK_MILLIS, event -> update());

  /** Null while the dialog is hidden, and for a command that has none. */
  private Preview preview;

  private CompletableFuture<List<Setting>> answer;
  private Dimension fitted = new Dimension();

  private OptionsDialog(CommandDefinition<?> definition) {
    this.definition = definition;
    form = new OptionsForm(definition);
    window = new JDialog(IJ.getInstance(), definition.menuLabel().replace("...", ""));
    window.setName(NAME);
    WrappingLabel purpose = new WrappingLabel(TEXT_LETTERS);
    purpose.show(definition.description(), false);
    refusal.setName("refusal");
    JScrollPane fields = new JScrollPane(form.panel());
    fields.setBorder(BorderFactory.createEmptyBorder());
    fields.getVerticalScrollBar().setUnitIncrement(MARGIN);
    JPanel content = new JPanel(new BorderLayout(0, FieldRow.GAP));
    content.setBorder(BorderFactory.createEmptyBorder(MARGIN, MARGIN, MARGIN, MARGIN));
    content.add(purpose, BorderLayout.NORTH);
    content.add(fields);
    content.add(foot(), BorderLayout.SOUTH);
    window.setContentPane(content);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            finish(false);
          }
        });
    window
        .getRootPane()
        .registerKeyboardAction(
            event -> finish(false),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
  }

  public static OptionsDialog of(CommandDefinition<?> definition) {
    return EventQueue.isDispatchThread()
        ? new OptionsDialog(definition)
        : CompletableFuture.supplyAsync(
                () -> new OptionsDialog(definition), EventQueue::invokeLater)
            .join();
  }

  private JPanel foot() {
    JButton ok = button("OK", () -> finish(true));
    window.getRootPane().setDefaultButton(ok);
    JPanel answers = new JPanel(new FlowLayout(FlowLayout.RIGHT, FieldRow.GAP, 0));
    answers.add(ok);
    answers.add(button("Cancel", () -> finish(false)));
    JPanel foot = new JPanel(new BorderLayout(0, FieldRow.GAP));
    JPanel above = new JPanel(new BorderLayout());
    above.add(form.previewBar().panel(), BorderLayout.NORTH);
    above.add(refusal);
    foot.add(above, BorderLayout.NORTH);
    foot.add(button("Help", () -> Manual.open(definition.helpPage())), BorderLayout.WEST);
    foot.add(answers, BorderLayout.EAST);
    return foot;
  }

  private static JButton button(String text, Runnable action) {
    JButton button = new JButton(text);
    button.setName(text);
    button.setFont(FieldRow.plainFont());
    button.addActionListener(event -> action.run());
    return button;
  }

  /**
   * Waits for the user's answers, or throws a {@link CancellationException}.
   *
   * @param message why the last answers were refused, or the empty string
   */
  public List<Setting> ask(String message) {
    CompletableFuture<List<Setting>> awaited = new CompletableFuture<>();
    if (EventQueue.isDispatchThread()) {
      window.setModal(true); // The only way in which this thread can wait.
      open(message, awaited);
    } else {
      CompletableFuture.runAsync(() -> open(message, awaited), EventQueue::invokeLater).join();
    }
    return awaited.join();
  }

  private void open(String message, CompletableFuture<List<Setting>> awaited) {
    boolean first = answer == null;
    answer = awaited;
    refusal.show(form.worded(message), true);
    preview =
        Previewable.class.isAssignableFrom(definition.type())
            ? new Preview(definition, form)
            : null;
    update();
    if (first) {
      place();
    }
    OptionMentions.in(message)
        .flatMap(name -> form.row(name).stream())
        .filter(FieldRow::applies)
        .findFirst()
        .ifPresent(form::reveal);
    clock.start();
    window.setVisible(true);
  }

  /** Beside the image if there is room, so that the preview can be seen. */
  private void place() {
    GUI.centerOnImageJScreen(window);
    Rectangle screen = GUI.getMaxWindowBounds(window);
    Optional.ofNullable(preview == null ? null : ActiveImage.find())
        .map(ImagePlus::getWindow)
        .map(image -> image.getBounds())
        .filter(image -> image.intersects(screen))
        .ifPresent(
            image -> {
              int right = image.x + image.width + MARGIN;
              int left = image.x - MARGIN - window.getWidth();
              int last = screen.x + screen.width - window.getWidth();
              window.setLocation(
                  right > last && left >= screen.x ? left : Math.min(right, last), window.getY());
            });
  }

  private void update() {
    form.update();
    if (preview != null) {
      preview.update();
    }
    Dimension needed = window.getContentPane().getPreferredSize();
    if (!needed.equals(fitted)) {
      fitted = needed;
      int width = window.getWidth();
      window.pack();
      Rectangle screen = GUI.getMaxWindowBounds(window);
      int height = Math.min(window.getHeight(), screen.height);
      int y = Math.min(window.getY(), screen.y + screen.height - height);
      // A scroll bar takes its room from the fields.
      int bar = height < window.getHeight() ? UIManager.getInt("ScrollBar.width") : 0;
      window.setBounds(window.getX(), y, Math.max(width, window.getWidth() + bar), height);
    }
    form.scrollToNewTab();
  }

  private void finish(boolean accepted) {
    if (accepted) {
      update();
      form.remember();
    }
    clock.stop();
    if (preview != null) {
      preview.close();
      preview = null;
    }
    window.setVisible(false);
    if (accepted) {
      answer.complete(form.settings());
    } else {
      answer.cancel(false);
    }
  }

  @Override
  public void close() {
    EventQueue.invokeLater(window::dispose);
  }
}
