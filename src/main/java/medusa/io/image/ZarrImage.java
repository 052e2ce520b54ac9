package medusa.io.image;

import static medusa.io.zarr.ZarrContent.ome;

import ij.measure.Calibration;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.io.reading.ReadLog;
import medusa.io.zarr.ZarrArray;
import medusa.io.zarr.ZarrContent;
import medusa.io.zarr.ZarrJson;
import medusa.io.zarr.ZarrNode;
import medusa.io.zarr.ZarrStore;
import medusa.work.Internal;

/** Opens an OME-Zarr image or label image at its full resolution, or a bare Zarr array. */
@Internal
public final class ZarrImage {
  /**
   * An array with what describes it.
   *
   * @param image the group whose first multiscale lists the array, or null
   */
  private record Level(ZarrNode node, ZarrNode image, ZarrJson dataset) {}

  private ZarrImage() {}

  static StoredImage open(Path path, ReadLog log) {
    // The planes are read later, so a zip file stays open.
    Level level = find(ZarrNode.open(path, log), log);
    ZarrArray array = level.node.array();
    if (array.type().isText() || IntStream.of(array.shape()).anyMatch(size -> size == 0)) {
      throw log.error("its array %s holds no pixels. Give an image.", level.node.quoted());
    }
    ZarrAxes axes = axes(level, log);
    int channels = axes.size(ZarrAxes.C);
    ImageAxes order = ImageAxes.standard(axes.size(ZarrAxes.T), axes.size(ZarrAxes.Z), channels);
    StoredImage.checkPlaneCount(order.planes(), log);
    List<String> names =
        level.image == null
            ? List.of()
            : ome(level.image).get("omero").get("channels").list().stream()
                .map(channel -> channel.get("label").text())
                .toList();
    return new StoredImage(
        new ZarrPlanes(array, axes, log).pages(),
        order,
        calibration(level, axes, log),
        channels > 1 && names.size() == channels
            ? new StoredImage.Channels(ChannelNames.inLabels(names, channels), List.of())
            : StoredImage.Channels.PLAIN,
        false);
  }

  private static ZarrJson multiscale(ZarrNode node) {
    return ome(node).get("multiscales").get(0);
  }

  private static boolean isImage(ZarrNode node) {
    return multiscale(node).isPresent();
  }

  private static Level find(ZarrNode top, ReadLog log) {
    for (ZarrNode part = top; part != null; part = part.parent().orElse(null)) {
      if (part.name().matches("nodes|edges")
          && ZarrContent.geff(part.parent().orElseThrow()).isPresent()) {
        throw log.error("this is a part of a GEFF. Give the folder that holds nodes and edges.");
      }
    }
    List<ZarrNode> found = top.search(node -> isImage(node) || ZarrContent.isPlate(node));
    if (found.isEmpty()) {
      found =
          top.search(node -> node.isArray() || ZarrContent.geff(node).isPresent()).stream()
              .filter(ZarrNode::isArray)
              .toList();
    }
    if (found.isEmpty()) {
      throw log.error(
          ZarrContent.graphs(top).isEmpty()
              ? "this Zarr data holds no image and no GEFF tracks. If it was copied, copy it again"
                  + " with the hidden files."
              : "this GEFF holds tracks and no image. Give it to import or sorting.");
    }
    if (found.size() > 1) {
      List<String> paths = found.stream().map(ZarrNode::path).toList();
      throw log.error(
          "it holds several images: %s. %s", ReadLog.quote(paths), top.howToChoose(paths));
    }
    ZarrNode node = found.get(0);
    if (ZarrContent.isPlate(node)) {
      List<String> wells =
          ome(node).get("plate").get("wells").list().stream()
              .map(well -> node.child(well.get("path").text()).path())
              .toList();
      throw log.error(
          "this is a plate, with the wells %s. %s", ReadLog.quote(wells), top.howToChoose(wells));
    }
    Level level = node.isArray() ? levelOf(node) : fullResolution(node, log);
    log.note(
        level.image == null ? "Read the Zarr array %s." : "Read the array %s of an OME-Zarr image.",
        level.node.quoted());
    String labels = labelHint(node);
    if (!labels.isEmpty()) {
      log.note("%s", labels);
    }
    return level;
  }

  private static Level fullResolution(ZarrNode image, ReadLog log) {
    if (ome(image).get("multiscales").list().size() > 1) {
      log.warn("This OME-Zarr image has several pyramids, and the first was read.");
    }
    ZarrJson dataset = multiscale(image).get("datasets").get(0);
    if (!dataset.get("path").isPresent()) {
      throw log.error("this OME-Zarr image lists no array. Save it again.");
    }
    return new Level(image.child(dataset.get("path").text()), image, dataset);
  }

  /** An array may be one resolution of the image that it lies in. */
  private static Level levelOf(ZarrNode array) {
    String path = array.name();
    for (ZarrNode up = array.parent().orElse(null); up != null; up = up.parent().orElse(null)) {
      for (ZarrJson dataset : multiscale(up).get("datasets").list()) {
        if (dataset.get("path").text().equals(path)) {
          return new Level(array, up, dataset);
        }
      }
      path = up.name() + "/" + path;
    }
    return new Level(array, null, null);
  }

  private static ZarrAxes axes(Level level, ReadLog log) {
    int[] shape = level.node.array().shape();
    if (level.image == null) {
      List<ZarrJson> names = level.node.dimensionNames().list();
      boolean named = names.stream().anyMatch(name -> name.text().matches("(?i)x"));
      return new ZarrAxes(shape, named ? names : List.of(), false, log);
    }
    ZarrJson multiscale = multiscale(level.image);
    if (multiscale.get("coordinateSystems").isPresent()) {
      throw log.error("this OME-Zarr image is of a version after 0.5. Save it as 0.4 or 0.5.");
    }
    ZarrAxes axes = new ZarrAxes(shape, multiscale.get("axes").list(), true, log);
    axes.transform(level.dataset.get("coordinateTransformations"));
    axes.transform(multiscale.get("coordinateTransformations"));
    return axes;
  }

  /**
   * Labels are often saved without a scale, and then have that of their image if it is as large.
   */
  private static Calibration calibration(Level level, ZarrAxes axes, ReadLog log) {
    Calibration own = axes.calibration();
    boolean bare =
        own.pixelWidth == 1 && own.pixelHeight == 1 && !(Math.abs(own.pixelDepth - 1) > 0);
    ZarrNode image =
        Optional.ofNullable(level.image)
            .flatMap(ZarrNode::parent)
            .filter(group -> bare && group.name().equals("labels"))
            .flatMap(ZarrNode::parent)
            .filter(ZarrImage::isImage)
            .orElse(null);
    if (image == null) {
      return own;
    }
    ZarrAxes outer = axes(fullResolution(image, log.draft()), log.draft());
    Calibration inherited = outer.calibration();
    if (!inherited.scaled()
        || IntStream.of(ZarrAxes.T, ZarrAxes.Z, ZarrAxes.Y, ZarrAxes.X)
            .anyMatch(axis -> outer.size(axis) != axes.size(axis))) {
      return own;
    }
    log.note("The labels state no voxel size of their own, and were given that of their image.");
    return inherited;
  }

  /** The sentence that names the label images within an OME-Zarr image, or the empty string. */
  public static String labelHint(Path path) {
    if (path == null || !ZarrStore.isAt(path)) {
      return "";
    }
    try (ZarrNode top = ZarrNode.open(path, new ReadLog(path.toString(), "line"))) {
      List<ZarrNode> images = top.search(ZarrImage::isImage);
      return images.size() == 1 ? labelHint(images.get(0)) : "";
    }
  }

  private static String labelHint(ZarrNode image) {
    if (!image.childNames().contains("labels")) {
      return "";
    }
    List<String> paths =
        image.child("labels").search(ZarrImage::isImage).stream().map(ZarrNode::path).toList();
    return paths.isEmpty()
        ? ""
        : "It also holds labels, which are read only if they are named: %s. %s"
            .formatted(ReadLog.quote(paths), image.howToChoose(paths));
  }
}
