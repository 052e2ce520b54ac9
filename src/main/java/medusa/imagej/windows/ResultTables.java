package medusa.imagej.windows;

import ij.IJ;
import ij.WindowManager;
import ij.text.TextWindow;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import medusa.results.Summary;
import medusa.results.Table;

/** The tables of one result, each of which opens when it is asked for. */
final class ResultTables {
  static final String FEATURES = "features";
  private static final String SUMMARY = "summary";

  private final Map<String, TableWindow> filled = new LinkedHashMap<>();
  private final Map<String, TableLink> links = new HashMap<>();
  private final TableRowLookup rows;

  /**
   * Copies the rows at once, since a table may keep the whole medusa in memory. Of tables with the
   * same name, the first is used.
   */
  ResultTables(List<Table> tables, TableRowLookup rows) {
    this.rows = rows;
    tables.forEach(table -> filled.computeIfAbsent(table.name(), name -> new TableWindow(table)));
  }

  List<String> names() {
    return List.copyOf(filled.keySet());
  }

  /** The warnings of the analysis, as its summary lists them. */
  Optional<String> warnings() {
    return Optional.ofNullable(filled.get(SUMMARY))
        .map(summary -> summary.textAfter(Summary.WARNINGS))
        .filter(text -> !text.isBlank());
  }

  /** Not for the event thread, since ImageJ takes a while over many rows. */
  void open(String name, Rectangle bounds) {
    TableLink link = EventThread.get(() -> links.get(name));
    if (link != null && link.isLive()) {
      WindowManager.toFront(link.window());
      return;
    }
    filled.get(name).show(IJ::log);
    EventThread.run(() -> link(name, bounds));
  }

  /** Takes over the window of this table, which is open. For the event thread. */
  void link(String name, Rectangle bounds) {
    TableLink earlier = links.remove(name);
    if (earlier != null) {
      earlier.close();
    }
    if (WindowManager.getWindow(TableWindow.title(name)) instanceof TextWindow window) {
      window.setBounds(bounds);
      links.put(name, new TableLink(window, rows));
    }
  }

  /** Marks the row of a cell in each open table. For the event thread. */
  void mark(String track, int frame) {
    links.values().forEach(link -> link.mark(track, frame));
  }

  /** Where each open table is. For the event thread. */
  Map<String, Rectangle> opened() {
    Map<String, Rectangle> opened = new TreeMap<>();
    links.forEach(
        (name, link) -> {
          if (link.isLive()) {
            opened.put(name, link.window().getBounds());
          }
        });
    return opened;
  }

  /** For the event thread. */
  void close() {
    links.values().forEach(TableLink::close);
    links.clear();
  }
}
