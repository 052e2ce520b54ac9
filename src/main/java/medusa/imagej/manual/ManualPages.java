package medusa.imagej.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The docs and example macros that the jar holds, under the paths that they have in a checkout. */
final class ManualPages {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  private ManualPages() {}

  /** The file of this path, or null if there is none. */
  static URL find(String path) {
    return ManualPages.class.getResource("files/" + path);
  }

  static String text(String path) {
    try (InputStream in = find(path).openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A page in HTML 3.2, which is what Swing draws. */
  static String html(String path) {
    Node page = Parser.builder().extensions(EXTENSIONS).build().parse(text(path));
    String body =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .attributeProviderFactory(context -> (node, tag, values) -> adapt(tag, values))
            .build()
            .render(page);
    // Swing knows no groups of rows, and scrolls only to named anchors.
    return body.replaceAll("</?t(head|body)>", "")
        .replaceAll("(<h\\d) id=(\"[^\"]*\")>", "$1><a name=$2></a>");
  }

  private static void adapt(String tag, Map<String, String> attributes) {
    if (tag.equals("table")) {
      attributes.putAll(Map.of("cellspacing", "0", "cellpadding", "4"));
    } else if (tag.equals("td")) {
      attributes.put("valign", "top");
    }
  }
}
