package medusa.imagej.manual;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import javax.swing.text.Element;
import javax.swing.text.View;
import javax.swing.text.ViewFactory;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.ImageView;
import javax.swing.text.html.StyleSheet;

/** The look of the manual's pages. */
final class PageKit extends HTMLEditorKit {
  private static final long serialVersionUID = 1;
  private static final float WIDEST_PICTURE = 800;
  private static final String RULES =
      """
      body { font-family: sans-serif; font-size: 11px; margin: 10px 18px; color: #222222; background: white }
      h1 { font-size: 19px } h2 { font-size: 15px; margin-top: 18px } h3 { font-size: 12px }
      p { margin-top: 8px } li { margin-top: 4px } table { margin-top: 8px }
      code { font-size: 10px } pre { background: #F2F2F2; padding: 6px; margin-top: 8px }
      th { text-align: left; background: #E8E8E8 } td { border-bottom: 1px solid #DDDDDD }
      a { color: #0060A0 }
      """;

  // Rules that are added to the kit's own sheet would change every HTML label in Fiji.
  private final StyleSheet style = new StyleSheet();

  PageKit() {
    style.addStyleSheet(super.getStyleSheet());
    style.addRule(RULES);
  }

  @Override
  public StyleSheet getStyleSheet() {
    return style;
  }

  @Override
  public ViewFactory getViewFactory() {
    return element -> {
      View view = super.getViewFactory().create(element);
      return view instanceof ImageView ? new Picture(element) : view;
    };
  }

  /** A picture that shrinks to fit the page. */
  private static final class Picture extends ImageView {
    Picture(Element element) {
      super(element);
      setLoadsSynchronously(true);
    }

    private float scale() {
      return Math.min(1, WIDEST_PICTURE / super.getPreferredSpan(X_AXIS));
    }

    @Override
    public float getPreferredSpan(int axis) {
      return scale() * super.getPreferredSpan(axis);
    }

    @Override
    public void paint(Graphics graphics, Shape place) {
      Graphics2D smooth = (Graphics2D) graphics.create();
      smooth.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
      smooth.translate(place.getBounds().x, place.getBounds().y);
      smooth.scale(scale(), scale());
      smooth.drawImage(getImage(), 0, 0, null);
      smooth.dispose();
    }
  }
}
