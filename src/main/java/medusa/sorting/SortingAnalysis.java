package medusa.sorting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import medusa.kinetic.Radius;
import medusa.persistence.Barcode;
import medusa.spacetime.Medusa;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/** The main job: from tracks to barcodes, a timeline and a few sentences. */
@Internal
public final class SortingAnalysis {
  /** The timeline has a row for each type in each frame. */
  private static final int MAX_TYPES = 1000;

  private SortingAnalysis() {}

  public static SortingResult run(Tracks tracks, Radius radius, int threads, Progress progress) {
    checkTypes(tracks.types());
    Medusa medusa = Medusa.of(tracks, radius, threads, progress);
    Map<String, Barcode> barcodes = new LinkedHashMap<>();
    barcodes.put(SortingResult.ALL, medusa.barcode());
    medusa.types().forEach(type -> barcodes.put(type, medusa.barcode(type)));
    List<TimelineRow> timeline = Timeline.of(medusa);
    Findings findings = new Findings(medusa, timeline, tracks.unit());
    return new SortingResult(
        medusa,
        barcodes,
        timeline,
        counts(tracks, medusa),
        findings.sentences(barcodes),
        findings.warnings());
  }

  private static void checkTypes(List<String> types) {

    if (types.size() > MAX_TYPES) {
      throw new BadInputException(
          "There are %d cell types, but the limit is %d. Name the column of types with --types."
              .formatted(types.size(), MAX_TYPES));
    }
  }

  private static Map<String, Long> counts(Tracks tracks, Medusa medusa) {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("tracks", (long) tracks.list().size());
    counts.put("spots", tracks.spotCount());
    counts.put("lone_spots", (long) medusa.trajectories().loneSpots());
    counts.put("frames", (long) medusa.trajectories().frameCount());
    counts.put("dimension", (long) medusa.dimension());
    counts.put("flips", medusa.events().flips());
    counts.put("radius_events", medusa.events().radiusEvents());
    counts.put("medusa_cells", medusa.size());
    return counts;
  }
}
