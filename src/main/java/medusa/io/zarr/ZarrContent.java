package medusa.io.zarr;

import java.nio.file.Path;
import java.util.List;
import medusa.io.reading.ReadLog;
import medusa.work.Internal;
import medusa.work.files.FilesRead;

/** Tells what a Zarr hierarchy holds, by the attributes of its groups. */
@Internal
public final class ZarrContent {
  private ZarrContent() {}

  /** OME-Zarr's attributes, which have had a key of their own since version 0.5. */
  public static ZarrJson ome(ZarrNode node) {
    return node.attributes().get("ome").or(node.attributes());
  }

  /** GEFF's attributes, which have had a key of their own since version 0.2. */
  public static ZarrJson geff(ZarrNode node) {
    ZarrJson all = node.attributes();
    return all.get("geff_version").isPresent() ? all : all.get("geff");
  }

  public static boolean isPlate(ZarrNode node) {
    return ome(node).get("plate").isPresent();
  }

  /** The GEFF graphs at or below this node, without those that describe another's tracks. */
  public static List<ZarrNode> graphs(ZarrNode top) {
    return top.search(node -> geff(node).isPresent() || isPlate(node)).stream()
        .filter(node -> !isPlate(node))
        .toList();
  }

  /** For a path at which a store is. Tracks go before the images that lie beside them. */
  public static boolean holdsTracks(Path path) {
    return FilesRead.peek(
        () -> {
          try (ZarrNode top = ZarrNode.open(path, new ReadLog(path.toString(), "line"))) {
            return !graphs(top).isEmpty();
          }
        });
  }
}
