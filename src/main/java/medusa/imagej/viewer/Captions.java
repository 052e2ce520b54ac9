package medusa.imagej.viewer;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import medusa.analysis.TimeWords;
import medusa.tracks.MovieTime;

/** The strip above the picture: what is lit or being done, and the time. For any thread. */
final class Captions {
  private static final Color WARNING = new Color(0xFFB0A0);

  private final JPanel strip = new JPanel(new BorderLayout(8, 0));
  private final JTextArea text = new JTextArea(2, 0);
  private final JLabel time = new JLabel(" ");

  Captions() {
    text.setName("Caption");
    text.setEditable(false);
    text.setFocusable(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setBackground(Color.BLACK);
    text.setFont(time.getFont());
    // Of a fixed height, since a picture that changes its size would spoil a recording.
    text.setPreferredSize(new Dimension(0, text.getPreferredSize().height));
    time.setName("Frame");
    time.setForeground(Color.WHITE);
    time.setVerticalAlignment(JLabel.TOP);
    strip.setBackground(Color.BLACK);
    strip.setBorder(BorderFactory.createEmptyBorder(4, 8, 0, 8));
    strip.add(text, BorderLayout.CENTER);
    strip.add(time, BorderLayout.EAST);
  }

  JPanel strip() {
    return strip;
  }

  void say(String message) {
    write(message, Color.WHITE);
  }

  void warn(String message) {
    write(message, WARNING);
  }

  private void write(String message, Color color) {
    SwingUtilities.invokeLater(
        () -> {
          text.setForeground(color);
          text.setText(message);
          text.setToolTipText(message.isEmpty() ? null : " " + message);
        });
  }

  /** The time point is the image's, from 0, or -1 for none. */
  void showTime(double frame, MovieTime movieTime, int timePoint) {
    String label = TimeWords.clock(movieTime, frame, timePoint);
    SwingUtilities.invokeLater(() -> time.setText(label));
  }
}
