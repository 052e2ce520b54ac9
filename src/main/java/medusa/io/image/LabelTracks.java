package medusa.io.image;

import static medusa.work.Words.count;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import medusa.io.image.LabelCentroids.Centroid;
import medusa.io.lineage.RenumberingCheck;
import medusa.io.reading.FrameCensus;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.SizeKind;
import medusa.tracking.detection.LabelCells;
import medusa.tracks.MovieTime;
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
    LabelCentroids centroids = new LabelCentroids(voxel.lengths(), options.box());
    options.refuseWhere(log);
    options.refuseMarkers(log);
    String unit = options.units().length(voxel.unit(), log);
    MovieTime time = ImageTime.of(image, options, log);
    SizeKind kind = image.getNSlices() > 1 ? SizeKind.VOLUME : SizeKind.AREA;
    Map<Integer, LabelLineage> byLabel = new TreeMap<>();
    FrameCensus census = new FrameCensus(options, log);
    for (int frame = 0; frame < image.getNFrames(); frame++) {
      progress.report("Measuring labels", (double) frame / image.getNFrames());
      for (Centroid centroid : centroids.measure(image, frame, log, progress)) {
        census.add(frame);
        byLabel
            .computeIfAbsent(
                centroid.label(), label -> new LabelLineage(label, voxel.lengths(), kind))
            .add(frame, centroid);
      }
    }
    centroids.finish(log);
    byLabel.values().forEach(LabelLineage::mendFlaws);
    warnOfSisters(byLabel.values(), log);
    SpotRadii radii = new SpotRadii();
    List<Track> list = new ArrayList<>();
    byLabel.values().forEach(lineage -> list.addAll(lineage.tracks(radii, log)));
    Tracks tracks = radii.attachTo(Tracks.of(list, unit).withTime(time), false);
    warnUnlessTracked(tracks.in(options.box()), log);
    log.setSizes(kind.describe("the labels'", ""));
    log.checkDepth(tracks, voxel.lengths());
    return log.finish(tracks);
  }

  private static void warnOfSisters(Collection<LabelLineage> labels, ReadLog log) {
    List<LabelLineage> shared =
        labels.stream().filter(each -> each.firstShared().isPresent()).toList();
    shared.stream()
        .min(Comparator.comparingInt(each -> each.firstShared().getAsInt()))
        .map(
            first ->
                LabelCells.ofSisters(shared.size(), first.label(), first.firstShared().getAsInt()))
        .ifPresent(warning -> log.warn("%s", warning));
  }

  /** The label of a track that {@link #read} gave. */
  public static int labelOf(Track track) {
    return Integer.parseInt(track.name().split("_")[0]);
  }

  /** Whether the labels of these tracks stay with their cells, as far as can be told. */
  public static boolean followCells(Tracks tracks) {
    return doubts(tracks).isEmpty();
  }

  /** The warnings of {@link #read} that the labels are no tracks. */
  public static List<String> doubts(Tracks tracks) {
    ReadLog doubts = new ReadLog("", "frame");
    warnUnlessTracked(tracks, doubts);
    return doubts.warnings();
  }

  private static void warnUnlessTracked(Tracks tracks, ReadLog log) {
    if (tracks.frames().length > 1 && tracks.list().size() == tracks.spotCount()) {
      log.warn("No label is in more than one frame, so all are lone spots. Track them with link.");
    }
    int warnings = log.warnings().size();
    RenumberingCheck.check(tracks, "The labels", "track the cells first", log);
    long leaps = warnings == log.warnings().size() ? LabelLeaps.count(tracks) : 0;
    if (leaps > 0) {
      log.warn(
          "The labels may not follow the cells: they run from 1 in each frame, and in %s a"
              + " label leaps to another cell. Track the cells with link.",
          count(leaps, "step"));
    }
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
