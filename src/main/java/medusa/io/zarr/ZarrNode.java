package medusa.io.zarr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.files.FileErrors;

/** A group or an array of a Zarr hierarchy. A folder without metadata counts as a group. */
@Internal
public final class ZarrNode implements AutoCloseable {
  private static final int LARGEST_METADATA = 50_000_000;
  private static final int SEARCH_DEPTH = 6;
  private static final int MOST_SEARCHED = 20_000;

  /** What the nodes of one hierarchy share. The start is the prefix of the path that was given. */
  private static final class Hierarchy {
    ZarrStore store;
    Path path;
    String start = "";
    ReadLog log;
    ZarrJson consolidated;
  }

  private final Hierarchy hierarchy;

  /** Empty, or with a slash at its end. */
  private final String prefix;

  private final ZarrJson metadata;
  private final ZarrJson attributes;
  private final boolean ofVersion3;

  private ZarrNode(Hierarchy hierarchy, String prefix) {
    this.hierarchy = hierarchy;
    this.prefix = prefix;
    ZarrJson third = json("zarr.json");
    ofVersion3 = third.isPresent();
    metadata = ofVersion3 ? third : json(".zarray");
    attributes = ofVersion3 ? third.get("attributes") : json(".zattrs");
  }

  /** The node at a path for which {@link ZarrStore#isAt} holds. A folder may lie within a store. */
  public static ZarrNode open(Path path, ReadLog log) {
    Hierarchy hierarchy = new Hierarchy();
    hierarchy.path = path;
    hierarchy.log = log;
    try {
      if (Files.isDirectory(path)) {
        Path root = path.toRealPath();
        while (root.getParent() != null && ZarrStore.isNode(root.getParent())) {
          hierarchy.start = root.getFileName() + "/" + hierarchy.start;
          root = root.getParent();
        }
        hierarchy.store = new FolderStore(root, log);
      } else if (ZarrStore.isMark(path)) {
        throw log.error("this file only describes a Zarr folder. Give that folder.");
      } else {
        hierarchy.store = new ZippedStore(path, log);
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    }
    return new ZarrNode(hierarchy, hierarchy.start);
  }

  /** A node's own file goes before the consolidated copy, which may be out of date. */
  private ZarrJson json(String name) {
    ZarrJson own = parse(prefix + name);
    if (own.isPresent()) {
      return own;
    }
    return consolidated()
        .get(name.equals("zarr.json") ? prefix.replaceFirst("/$", "") : prefix + name);
  }

  private ZarrJson consolidated() {
    if (hierarchy.consolidated == null) {
      hierarchy.consolidated =
          parse("zarr.json").get("consolidated_metadata").or(parse(".zmetadata")).get("metadata");
    }
    return hierarchy.consolidated;
  }

  private ZarrJson parse(String key) {
    try {
      StoredBytes file = hierarchy.store.find(key).orElse(null);
      if (file != null && file.size() > LARGEST_METADATA) {
        throw new DataFormatException("it is too large");
      }
      return file == null ? ZarrJson.ABSENT : ZarrJson.parse(file.readAll(), key, hierarchy.log);
    } catch (DataFormatException e) {
      throw ZarrStore.damaged(hierarchy.log, key, e.getMessage());
    } catch (IOException e) {
      throw cannotRead(e);
    }
  }

  BadInputException cannotRead(IOException cause) {
    return FileErrors.cannotRead(hierarchy.path, cause);
  }

  public ZarrJson attributes() {
    return attributes;
  }

  public boolean isArray() {
    return ofVersion3 ? metadata.get("node_type").text().equals("array") : metadata.isPresent();
  }

  /** Refuses a node that is no array. */
  public ZarrArray array() {
    if (!isArray()) {
      throw hierarchy.log.error(
          "its array %s is missing. Copy the Zarr data again, with the hidden files.", quoted());
    }
    return new ZarrArray(this, new ArrayMetadata(metadata, ofVersion3, this));
  }

  /** The names of an array's dimensions, where Zarr 3 or xarray states them. */
  public ZarrJson dimensionNames() {
    return metadata.get("dimension_names").or(attributes.get("_ARRAY_DIMENSIONS"));
  }

  /** The node at a path below this one, whether or not anything is there. */
  public ZarrNode child(String path) {
    List<String> parts =
        Stream.of(path.split("/")).filter(part -> !part.isEmpty() && !part.equals(".")).toList();
    if (parts.isEmpty() || parts.contains("..") || path.matches("(?s)/.*|.*\\\\.*")) {
      throw hierarchy.log.error(
          "it names the path %s, which does not lie within its folder. Save it again.",
          ReadLog.quote(path));
    }
    return new ZarrNode(hierarchy, prefix + String.join("/", parts) + "/");
  }

  public Optional<ZarrNode> parent() {
    return prefix.isEmpty()
        ? Optional.empty()
        : Optional.of(new ZarrNode(hierarchy, prefix.replaceFirst("[^/]*/$", "")));
  }

  /** In alphabetical order. */
  public List<String> childNames() {
    if (isArray()) {
      return List.of();
    }
    try {
      TreeSet<String> names = new TreeSet<>(hierarchy.store.folders(prefix));
      names.removeIf(name -> name.isEmpty() || name.startsWith(".") || name.contains("\\"));
      return List.copyOf(names);
    } catch (IOException e) {
      throw cannotRead(e);
    }
  }

  /** The nodes from this one down that pass the test, and lie within no other that does. */
  public List<ZarrNode> search(Predicate<ZarrNode> test) {
    List<ZarrNode> found = new ArrayList<>();
    List<ZarrNode> level = List.of(this);
    int searched = 0;
    for (int depth = 0; !level.isEmpty(); depth++) {
      List<ZarrNode> next = new ArrayList<>();
      for (ZarrNode node : level) {
        if (test.test(node)) {
          found.add(node);
        } else if (depth < SEARCH_DEPTH) {
          for (String name : node.childNames()) {
            if (++searched > MOST_SEARCHED) {
              throw hierarchy.log.error(
                  "it holds more than the limit of %,d groups. Give the folder of one.",
                  MOST_SEARCHED);
            }
            next.add(node.child(name));
          }
        }
      }
      level = next;
    }
    return found;
  }

  /** The path from the folder or zip file that was given. It is empty for that itself. */
  public String path() {
    String own =
        prefix.startsWith(hierarchy.start) ? prefix.substring(hierarchy.start.length()) : prefix;
    return own.replaceFirst("/$", "");
  }

  /** The last part of its path. */
  public String name() {
    return prefix.replaceFirst("(?s)^(?:.*/)?([^/]*)/$", "$1");
  }

  /** For a message. */
  public String quoted() {
    return ZarrStore.quote(
        path().isEmpty() ? String.valueOf(hierarchy.path.getFileName()) : path());
  }

  /** Tells the user how to name one of these paths, which are below the one that was given. */
  public String howToChoose(List<String> paths) {
    if (paths.isEmpty()) {
      return "Save it again.";
    }
    return hierarchy.store instanceof ZippedStore
        ? "Unpack it, and give the folder of one."
        : "Give the folder of one, as in %s/%s."
            .formatted(hierarchy.path, paths.get(0).replaceAll("\\p{Cc}", " "));
  }

  ReadLog log() {
    return hierarchy.log;
  }

  String key(String name) {
    return prefix + name;
  }

  Optional<StoredBytes> file(String name) throws IOException {
    return hierarchy.store.find(key(name));
  }

  /** Closes the zip file of the whole hierarchy. One that is left open closes once it is unused. */
  @Override
  public void close() {
    try {
      hierarchy.store.close();
    } catch (IOException e) {
      throw cannotRead(e);
    }
  }
}
