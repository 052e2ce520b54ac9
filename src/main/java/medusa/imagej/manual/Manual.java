package medusa.imagej.manual;

import ij.IJ;
import ij.WindowManager;
import ij.gui.GUI;
import ij.plugin.frame.Editor;
import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.swing.JButton;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.html.HTMLDocument;
import medusa.work.Internal;

/** The window that shows the manual. It needs neither a network nor a browser. */
@Internal
public final class Manual {
  private static final URI CONTENTS = URI.create("README.md#manual");
  private static final int WIDTH = 900;
  private static final int HEIGHT = 800;

  /** The open window, if any. Only the event thread touches it. */
  private static Manual shown;

  private final JFrame window = new JFrame("Medusa Manual");
  private final JEditorPane text = new JEditorPane();
  private final JButton back = new JButton("Back");
  private final Deque<URI> visited = new ArrayDeque<>();

  private Manual() {
    text.setEditable(false);
    text.setEditorKit(new PageKit());
    text.addHyperlinkListener(this::follow);
    back.addActionListener(
        event -> {
          visited.pop();
          go(visited.pop());
        });
    JButton contents = new JButton("Contents");
    contents.addActionListener(event -> go(CONTENTS));
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT));
    buttons.add(back);
    buttons.add(contents);
    window.add(buttons, BorderLayout.NORTH);
    window.add(new JScrollPane(text));
    // Help is asked for from modal dialogs, which would otherwise block this window.
    window.setModalExclusionType(Dialog.ModalExclusionType.APPLICATION_EXCLUDE);
    window.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
    Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
    window.setSize(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height));
    window.setLocation(screen.x + screen.width - window.getWidth(), screen.y);
  }

  /** Shows a page of {@code docs}, such as "tutorial" or "commands#link". It does not wait. */
  public static void open(String page) {
    URI place = placeOf(page);
    if (!GraphicsEnvironment.isHeadless()) {
      EventQueue.invokeLater(() -> show(place));
    }
  }

  /** Whether there is such a page, and such a heading on it if one is named. */
  public static boolean has(String page) {
    return exists(placeOf(page));
  }

  static boolean exists(URI place) {
    return ManualPages.find(place.getPath()) != null
        && (place.getFragment() == null
            || ManualPages.html(place.getPath())
                .contains("<a name=\"" + place.getFragment() + "\">"));
  }

  private static URI placeOf(String page) {
    return URI.create("docs/" + page.replaceFirst("(#|$)", ".md$1"));
  }

  private static void show(URI place) {
    if (shown == null || !shown.window.isDisplayable()) {
      shown = new Manual();
    }
    shown.window.setVisible(true);
    shown.window.setState(JFrame.NORMAL);
    shown.window.toFront();
    shown.go(place);
  }

  private void follow(HyperlinkEvent event) {
    if (event.getEventType() == HyperlinkEvent.EventType.ACTIVATED) {
      URI place = visited.peek().resolve(event.getDescription());
      if (place.getPath().endsWith(".md")) {
        go(place);
      } else {
        edit(place.getPath());
      }
    }
  }

  /** Opens a macro or script in ImageJ's editor, where it can be run. */
  private static void edit(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    new Editor().create(WindowManager.makeUniqueName(name), ManualPages.text(path));
  }

  private void go(URI wanted) {
    URI place = ManualPages.find(wanted.getPath()) == null ? CONTENTS : wanted;
    visited.push(place);
    back.setEnabled(visited.size() > 1);
    HTMLDocument page = (HTMLDocument) text.getEditorKit().createDefaultDocument();
    page.setBase(ManualPages.find(place.getPath()));
    text.setDocument(page);
    text.setText(ManualPages.html(place.getPath()));
    text.setCaretPosition(0);
    if (place.getFragment() != null) {
      EventQueue.invokeLater(() -> text.scrollToReference(place.getFragment()));
    }
  }
}
