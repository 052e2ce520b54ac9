package medusa.io.image;

import static medusa.work.Words.count;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.io.image.LabelCentroids.Centroid;
import medusa.io.lineage.RenumberingCheck;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.SizeKind;
import medusa.tracks.Spot;
import medusa.tracks.SpotRadii;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;

/** Follows the centroid of each label through a hyperstack, one frame at a time. */
@Internal
public final class LabelTracks {
  private LabelTracks() {}

  public static Imported read(
      ImagePlus image, ReadOptions options, ReadLog log, Progress progress) {
    LabelCentroids.checkOneChannel(image, log);
    describe(image, options, log);
    VoxelSize voxel = VoxelSize.of(image, options.voxel(), log);
    LabelCentroids centroids = new LabelCentroids();
    SizeKind kind = image.getNSlices() > 1 ? SizeKind.VOLUME : SizeKind.AREA;
    SpotRadii radii = new SpotRadii();
    Map<Integer, List<Spot>> spotsByLabel = new HashMap<>();
    for (int frame = 0; frame < image.getNFrames(); frame++) {
      progress.report("Measuring labels", (double) frame / image.getNFrames());
      for (Centroid centroid : centroids.measure(image, frame, log, progress)) {
        Spot spot = centroid.spot(frame, voxel.lengths());
        spotsByLabel.computeIfAbsent(centroid.label(), label -> new ArrayList<>()).add(spot);
        radii.put(spot, kind.scale(voxel.lengths()) * kind.radius(centroid.voxels()));
      }
    }
    centroids.finish(log);
    List<Track> list = new ArrayList<>();
    spotsByLabel.forEach((label, spots) -> list.add(new Track(label.toString(), "", spots)));
    Tracks tracks = radii.attachTo(Tracks.of(list, voxel.unit()), false);
    warnUnlessTracked(tracks, log);
    return log.finish(tracks);
  }

  /** Whether the labels of these tracks stay with their cells, as far as can be told. */
  public static boolean followCells(Tracks tracks) {
    ReadLog doubts = new ReadLog("", "frame");
    warnUnlessTracked(tracks, doubts);
    return doubts.warnings().isEmpty();
  }

  private static void warnUnlessTracked(Tracks tracks, ReadLog log) {
    if (tracks.frames().length > 1 && tracks.list().size() == tracks.spotCount()) {
      log.warn("No label is in more than one frame, so all are lone spots. Track them with link.");
    }
    RenumberingCheck.check(tracks, "The labels", "track the cells first", log);
  }

  private static void describe(ImagePlus image, ReadOptions options, ReadLog log) {
    log.note(
        "Read a label image of %d x %d pixels, %s and %s, with one track for each label.",
        image.getWidth(),
        image.getHeight(),
        count(image.getNSlices(), "slice"),
        count(image.getNFrames(), "frame"));
    if (image.getNFrames() == 1 && image.getNSlices() > 1) {
      log.warn(
          "The %d slices were read as one frame in 3D. If they are time points, give --axes T.",
          image.getNSlices());
    }
    if (!options.typeColumn().isEmpty()) {
      log.warn("A label image has no cell types, so --types has no effect.");
    }
  }
}
