package medusa.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A page of HTML that needs no other file. Its policy lets only its own script and style run, and
 * lets nothing load.
 */
final class Page {
  private final String title;
  private final Element body = new Element("body");
  private final Element contents;
  private final Element main;
  private final List<String> styles = new ArrayList<>(List.of("page.css"));
  private final List<String> scripts = new ArrayList<>(List.of("save.js"));
  private final Map<String, String> figures = new LinkedHashMap<>();
  private final Map<String, Object> tables = new HashMap<>();
  private final Map<String, Integer> arrays = new LinkedHashMap<>();
  private final PrivateFolders folders = new PrivateFolders();

  /**
   * @param kind what sort of report this is, which stands above the title
   * @param subtitle a line of facts under the title
   */
  Page(String kind, String title, String subtitle) {
    this.title = title + " – " + kind;
    Element header = body.child("header");
    header.child("p").set("class", "kind").text(kind);
    header.child("h1").text(title);
    header.child("p").set("class", "aside").text(subtitle);
    contents = header.child("nav").set("aria-label", "Contents");
    main = body.child("main");
  }

  /** Appends a section, and lists it in the contents. */
  PageSection section(String id, String heading) {
    contents.child("a").set("href", "#" + id).text(heading);
    Element section = main.child("section").set("id", id);
    section.child("h2").text(heading);
    return new PageSection(this, section);
  }

  /** Tell it the run's paths before any message is added. */
  PrivateFolders folders() {
    return folders;
  }

  /** Adds a style sheet from this package's resources. */
  void style(String resource) {
    styles.add(resource);
  }

  /** Adds scripts from this package's resources. They share one scope, and run in this order. */
  void scripts(List<String> resources) {
    scripts.addAll(resources);
  }

  /** Adds data that a script finds by its id. */
  void data(String id, Object value) {
    body.child("script").set("type", "application/json").set("id", id).verbatim(Json.of(value));
  }

  /** Returns the figure's number. */
  int save(Figure figure) {
    String file = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + figure.svg();
    if (figures.put(pathOf(figure), file) != null) {
      throw new IllegalStateException("Two figures are named " + figure.name());
    }
    tables.put(figure.name(), figure.data().json(arrays));
    return figures.size();
  }

  static String pathOf(Figure figure) {
    return "figures/" + figure.name() + ".svg";
  }

  /** Finishes the page. Gives it under this name, and then its figures, by relative path. */
  Map<String, String> files(String name) {
    String style = read(styles);
    String script = read(scripts);
    Element html = new Element("html").set("lang", "en");
    Element head = html.child("head");
    head.child("meta").set("charset", "utf-8");
    head.child("meta")
        .set("http-equiv", "Content-Security-Policy")
        .set(
            "content",
            "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src "
                + hash(style)
                + "; script-src "
                + hash(script));
    head.child("meta")
        .set("name", "viewport")
        .set("content", "width=device-width, initial-scale=1");
    head.child("title").text(title);
    // Without an icon, a browser would ask the server for one.
    head.child("link").set("rel", "icon").set("href", "data:,");
    head.child("style").verbatim(style);
    data("figure-data", Map.of("tables", tables, "arrays", arrays.keySet()));
    body.child("script").set("type", "module").verbatim(script);
    Map<String, String> files = new LinkedHashMap<>();
    files.put(name, "<!DOCTYPE html>\n" + html.add(body) + "\n");
    files.putAll(figures);
    return files;
  }

  private static String read(List<String> resources) {
    StringBuilder text = new StringBuilder();
    for (String resource : resources) {
      try (InputStream in = Page.class.getResourceAsStream(resource)) {
        text.append(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    // A browser drops carriage returns before it checks the hash.
    return text.toString().replace("\r", "");
  }

  private static String hash(String source) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      byte[] digest = sha.digest(source.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
