package medusa.imagej.viewer;

import ij.IJ;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import medusa.tracks.SavedColors;
import medusa.tracks.TypeHues;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The windows in which a user sets the colors of types. */
@Internal
public final class ColorList {
  private static final String TITLE = "Set Type Colors";

  /** A null color leaves the type to Medusa. */
  private final Map<String, Integer> changes = new LinkedHashMap<>();

  private final Set<String> listed = new HashSet<>();
  private final Box rows = Box.createVerticalBox();

  private ColorList() {}

  /** Asks about all known types, and returns what was changed. Not for the event thread. */
  public static Map<String, Integer> ask() {
    FutureTask<Map<String, Integer>> asking = new FutureTask<>(() -> new ColorList().show());
    SwingUtilities.invokeLater(asking);
    try {
      return asking.get().isEmpty() ? cancel() : asking.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return cancel();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  private static Map<String, Integer> cancel() {
    throw new CancellationException("Canceled.");
  }

  private Map<String, Integer> show() {
    TypeColors.lastTypes().forEach(this::add);
    SavedColors.read().types().forEach(this::add);
    JTextField name = new JTextField(14);
    JButton adding =
        Widgets.button("Add", "Lists a type by its name", () -> add(name.getText().strip()));
    JScrollPane list = new JScrollPane(Widgets.row(rows));
    list.setPreferredSize(new Dimension(420, 240));
    list.getVerticalScrollBar().setUnitIncrement(12);
    Object[] parts = {
      "A type keeps its color in all movies, plots, figures and new reports.",
      list,
      Widgets.row(new JLabel("Another type"), name, adding)
    };
    int answer =
        JOptionPane.showConfirmDialog(
            IJ.getInstance(),
            parts,
            TITLE,
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE);
    return answer == JOptionPane.OK_OPTION ? changes : Map.of();
  }

  private void add(String type) {
    if (type.isEmpty() || !listed.add(type)) {
      return;
    }
    Supplier<Color> color =
        () -> {
          SavedColors saved = SavedColors.read();
          Integer rgb = changes.containsKey(type) ? changes.get(type) : saved.chosen().get(type);
          return rgb == null
              ? TypeHues.automatic(type).map(Color::new).orElse(null)
              : new Color(rgb);
        };
    Consumer<Integer> change =
        rgb -> {
          changes.put(type, rgb);
          rows.repaint();
        };
    rows.add(
        Widgets.row(
            Widgets.button(
                "Choose...",
                "Sets this type's color",
                () -> choose(rows, type, color.get()).ifPresent(change)),
            Widgets.button("Auto", "Leaves the color to Medusa", () -> change.accept(null)),
            Widgets.key(type, color)));
    rows.revalidate();
  }

  /** The hues that color-blind readers can tell apart are one click away. */
  private static Optional<Integer> choose(Component parent, String type, Color nowOrNull) {
    JColorChooser chooser = new JColorChooser(Objects.requireNonNullElse(nowOrNull, Color.GRAY));
    JPanel hues = Widgets.row(new JLabel("For color-blind readers"));
    for (int i = 0; i < TypeHues.RGB.size(); i++) {
      Color hue = new Color(TypeHues.RGB.get(i));
      JButton button = Widgets.button("", TypeHues.NAMES.get(i), () -> chooser.setColor(hue));
      button.setIcon(Widgets.swatch(() -> hue));
      hues.add(button);
    }
    int answer =
        JOptionPane.showConfirmDialog(
            parent,
            new Object[] {hues, chooser},
            "Color of " + type,
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE);
    return answer == JOptionPane.OK_OPTION
        ? Optional.of(chooser.getColor().getRGB() & 0xFFFFFF)
        : Optional.empty();
  }

  /** On the event thread. */
  static void chooseAndSave(Component parent, String type, Color now) {
    try {
      choose(parent, type, now).ifPresent(rgb -> SavedColors.choose(Map.of(type, rgb)));
    } catch (BadInputException e) {
      IJ.showMessage("Medusa", e.getMessage());
    }
  }
}
