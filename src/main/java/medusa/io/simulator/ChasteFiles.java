package medusa.io.simulator;

import static medusa.io.reading.FolderListing.nameOf;
import static medusa.io.reading.ReadLog.quote;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import medusa.io.reading.FolderListing;
import medusa.io.reading.ReadLog;

/** The files of one of Chaste's results folders, which are read side by side, a time at a time. */
final class ChasteFiles implements Closeable {
  static final String NODES = "results.viznodes";
  static final String ELEMENTS = "results.vizelements";
  static final String INDICES = "results.vizlocationindices";
  static final String LABELS = "results.vizlabels";
  static final String AREAS = "cellareas.dat";
  static final String RADII = "cellradii.dat";

  /** The ends of the names of the files that have one number for each cell. */
  static final List<String> KINDS =
      List.of("celltypes", "prolifcelltypes", "mutationstates", "ancestors", "cellphases");

  /**
   * A file that has a record with the center of each cell.
   *
   * @param before how many numbers precede the coordinates
   * @param after how many follow them
   * @param id the place of the cell's id, or -1
   */
  record Records(String name, int before, int after, int id) {
    int width(int dimension) {
      return before + dimension + after;
    }
  }

  /** The best first. That of the areas lacks cells whose Voronoi cell has no end. */
  private static final List<Records> RECORDS =
      List.of(
          new Records("loggedcell.dat", 2, 0, 0),
          new Records(RADII, 2, 1, 1),
          new Records("celldeltanotch.dat", 2, 3, 1),
          new Records(LABELS, 2, 0, -1),
          new Records("cellages.dat", 1, 1, -1),
          new Records(AREAS, 2, 1, 1));

  private final Map<String, ChasteRows> open = new LinkedHashMap<>();
  private final List<Records> records = new ArrayList<>();
  private final Set<String> names = new TreeSet<>();
  private final Path folder;
  private final ReadLog log;

  ChasteFiles(Path folder, ReadLog log) throws IOException {
    this.folder = folder;
    this.log = log;
    FolderListing.files(folder, log).forEach(file -> names.add(nameOf(file)));
    RECORDS.stream().filter(each -> names.contains(each.name)).forEach(records::add);
    names.stream()
        .filter(name -> name.matches("celldata_.*\\.dat"))
        .limit(1)
        .forEach(name -> records.add(0, new Records(name, 2, 1, 1)));
  }

  static boolean holdsRecords(String name) {
    return RECORDS.stream().anyMatch(each -> each.name.equals(name));
  }

  List<Records> records() {
    return records;
  }

  boolean has(String name) {
    return names.contains(name);
  }

  /** Has the file be read from now on, if it is there. Ask before the first move. */
  void use(String name) throws IOException {
    if (has(name) && !open.containsKey(name)) {
      open.put(name, new ChasteRows(folder.resolve(name), log));
    }
  }

  /** Null unless the file is in use. */
  ChasteRows rows(String name) {
    return open.get(name);
  }

  List<String> used() {
    return List.copyOf(open.keySet());
  }

  /** Moves all files to the next time, and gives it. NaN at the end. */
  double next() throws IOException {
    List<ChasteRows> all = List.copyOf(open.values());
    if (!all.get(0).next()) {
      for (ChasteRows other : all.subList(1, all.size())) {
        if (other.next()) {
          throw other.error(
              "it goes on after the end of %s, which may be cut off. If the run was stopped, remove"
                  + " the lines from here on.",
              quote(used().get(0)));
        }
      }
      open.entrySet().stream()
          .filter(file -> !file.getValue().isEnded())
          .limit(1)
          .forEach(
              file ->
                  log.warn(
                      "The last line of %s has no line end. If the file is cut off, its last value"
                          + " is incomplete.",
                      quote(file.getKey())));
      return Double.NaN;
    }
    for (ChasteRows other : all.subList(1, all.size())) {
      other.nextAt(all.get(0).time());
    }
    return all.get(0).time();
  }

  @Override
  public void close() throws IOException {
    for (ChasteRows rows : open.values()) {
      rows.close();
    }
  }
}
