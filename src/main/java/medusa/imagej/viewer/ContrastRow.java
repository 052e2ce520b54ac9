package medusa.imagej.viewer;

import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;

/** The controls for the contrast of the image. For the event thread. */
final class ContrastRow {
  private ContrastRow() {}

  static JComponent of(ImageVolume image, Runnable changed) {
    JSlider black =
        Widgets.slider("Black", "Move right to clear the image's background", ImageContrast.MOST);
    JSlider white = Widgets.slider("White", "Move left to brighten the image", ImageContrast.MOST);
    black.setValue((int) image.contrast().black());
    white.setValue((int) image.contrast().white());
    JCheckBox smooth = new JCheckBox("Smooth");
    smooth.setToolTipText("Blur each slice a little, so that faint nuclei stand out of noise");
    Runnable apply =
        () -> {
          int low = Math.min(black.getValue(), ImageContrast.MOST - 1);
          image.setContrast(
              new ImageContrast(low, Math.max(low + 1, white.getValue()), smooth.isSelected()));
          changed.run();
        };
    smooth.addActionListener(event -> apply.run());
    Box row = Box.createHorizontalBox();
    for (JSlider slider : List.of(black, white)) {
      slider.addChangeListener(event -> apply.run());
      row.add(new JLabel(slider == black ? "Image: black" : " white"));
      row.add(slider);
    }
    row.add(smooth);
    row.setBorder(BorderFactory.createEmptyBorder(0, 7, 2, 4));
    return row;
  }
}
