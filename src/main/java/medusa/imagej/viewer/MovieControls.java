package medusa.imagej.viewer;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.function.UnaryOperator;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import medusa.imagej.manual.Manual;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.solid.CutAway;
import medusa.spacetime.solid.Slab;
import medusa.work.Words;

/** The check boxes, sliders and buttons that choose what is shown. For the event thread. */
final class MovieControls {
  private final ComplexReplay replay;
  private final boolean flat;
  private final boolean hasImage;
  private final Runnable changed;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JPanel grids = new JPanel(new CardLayout());
  private final SwitchGrid tissueGrid;
  private final SwitchGrid medusaGrid;
  private final JCheckBox image = new JCheckBox("Image");
  private final JButton mode;
  private final AbstractButton[] cutAxes = Widgets.axes("Cut", this::cutAlong);
  private final JSlider depth =
      Widgets.slider("Cut depth", "The share of the cells to take away, to see within", 100);
  private final AbstractButton[] slabAxes = Widgets.axes("Slab", this::slabAcross);
  private final JSpinner slabMiddle = new JSpinner();
  private final JSpinner slabThickness = new JSpinner();
  private final JPanel slabRow;
  private volatile ViewState shown;
  private ViewState hidden;
  private boolean refreshing;

  /** Starts with one view, and keeps the other, of the medusa or of the tissue, for its button. */
  MovieControls(
      MovieScenes scenes,
      ViewState first,
      ViewState other,
      boolean hasImage,
      Runnable changed,
      JPanel saving) {
    replay = scenes.replay();
    flat = scenes.isFlat();
    this.hasImage = hasImage;
    this.changed = changed;
    shown = first;
    hidden = other;
    tissueGrid = new SwitchGrid(scenes.rows(), SwitchGrid.OF_TISSUE, this::change);
    medusaGrid = new SwitchGrid(scenes.rows(), SwitchGrid.OF_MEDUSA, this::change);
    grids.add(tissueGrid.component(), "tissue");
    grids.add(medusaGrid.component(), "medusa");
    mode =
        Widgets.button(
            "Show Medusa", "Switch between the tissue and its shape in time", this::swap);
    mode.setEnabled(replay.frames().length > 1);
    image.setName("Image");
    image.addActionListener(event -> change(view -> view.withImage(image.isSelected())));
    JPanel buttons = new JPanel(new GridLayout(0, 1, 0, 2));
    buttons.add(image);
    buttons.add(mode);
    buttons.add(Widgets.button("Help", "Open the manual", () -> Manual.open("viewer")));
    slabRow = slabRow();
    Box rows = Box.createVerticalBox();
    rows.add(cutRow(saving));
    rows.add(slabRow);
    panel.add(grids, BorderLayout.CENTER);
    panel.add(Widgets.row(buttons), BorderLayout.EAST);
    panel.add(rows, BorderLayout.SOUTH);
    panel.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 4));
    refresh();
  }

  private JPanel cutRow(JPanel saving) {
    depth.addChangeListener(
        event -> change(view -> view.with(new CutAway(view.cut().axis(), depth.getValue()))));
    JPanel row = new JPanel(new BorderLayout());
    row.add(
        Widgets.row(new JLabel("Cut away"), cutAxes[0], cutAxes[1], cutAxes[2]), BorderLayout.WEST);
    row.add(depth, BorderLayout.CENTER);
    row.add(saving, BorderLayout.EAST);
    return row;
  }

  private JPanel slabRow() {
    double step = Double.parseDouble(Words.rounded(replay.usualBall(replay.frames()[0]) / 2));
    slabMiddle.setName("Slab middle");
    slabMiddle.setModel(new SpinnerNumberModel(0.0, null, null, step));
    slabThickness.setName("Slab thickness");
    slabThickness.setModel(new SpinnerNumberModel(step, Double.MIN_NORMAL, null, step));
    for (JSpinner spinner : new JSpinner[] {slabMiddle, slabThickness}) {
      spinner.setEditor(new JSpinner.NumberEditor(spinner, step < 0.1 ? "0.#########" : "0.##"));
      spinner.setPreferredSize(new Dimension(72, spinner.getPreferredSize().height));
      spinner.addChangeListener(event -> change(this::withTypedSlab));
    }
    return Widgets.row(
        new JLabel("Slab"),
        slabAxes[0],
        slabAxes[1],
        slabAxes[2],
        new JLabel("at"),
        slabMiddle,
        new JLabel("thickness"),
        slabThickness,
        Widgets.plainLabel(replay.tracks().unit()));
  }

  private ViewState withTypedSlab(ViewState view) {
    double middle = ((Number) slabMiddle.getValue()).doubleValue();
    double half = ((Number) slabThickness.getValue()).doubleValue() / 2;
    return view.with(new Slab(view.slabOrNull().axis(), middle - half, middle + half));
  }

  /** Choosing an axis also cuts away half, if nothing was cut away so far. */
  private void cutAlong(int axis) {
    change(
        view -> view.with(new CutAway(axis, view.cut().percent() > 0 ? view.cut().percent() : 50)));
  }

  private void slabAcross(int axis) {
    change(
        view -> {
          // The old and the new axis of time are swapped in the cut too, so that a cut across space
          // does not become one across time.
          int old = view.slabOrNull().axis();
          int cut = view.cut().axis();
          return view.with(Slab.middle(replay, axis))
              .with(new CutAway(cut == axis ? old : cut == old ? axis : cut, view.cut().percent()));
        });
  }

  private void swap() {
    ViewState next = hidden;
    hidden = shown;
    change(view -> next);
  }

  private void change(UnaryOperator<ViewState> edit) {
    if (!refreshing) {
      shown = edit.apply(shown);
      refresh();
      changed.run();
    }
  }

  private void refresh() {
    refreshing = true;
    Slab slab = shown.slabOrNull();
    ((CardLayout) grids.getLayout()).show(grids, slab == null ? "tissue" : "medusa");
    (slab == null ? tissueGrid : medusaGrid).show(shown);
    mode.setText(slab == null ? "Show Medusa" : "Show Tissue");
    image.setEnabled(hasImage && slab == null);
    image.setSelected(shown.image());
    for (int axis = 0; axis < 3; axis++) {
      boolean isTime = slab != null && slab.axis() == axis;
      cutAxes[axis].setText(isTime ? "time" : Slab.AXES.get(axis));
      cutAxes[axis].setVisible(isTime || axis != replay.flatAxis());
    }
    cutAxes[shown.cut().axis()].setSelected(true);
    depth.setValue((int) shown.cut().percent());
    slabRow.setVisible(slab != null && !flat);
    if (slabRow.isVisible()) {
      slabAxes[slab.axis()].setSelected(true);
      slabMiddle.setValue((slab.from() + slab.to()) / 2);
      slabThickness.setValue(slab.to() - slab.from());
    }
    refreshing = false;
  }

  JPanel panel() {
    return panel;
  }

  /** From any thread. */
  ViewState view() {
    return shown;
  }
}
