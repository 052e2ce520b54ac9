package medusa.tracking.linking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import medusa.space.Lattice;
import medusa.tracking.linking.SpecimenTurns.Turn;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;

/**
 * Links centers into tracks. It learns from the movie itself how far and how much alike the cells
 * move, and how often they are missed or divide. {@code docs/linking.md} describes the method.
 *
 * <pre>{@code
 * Tracks tracks = Linker.link(centers, "µm", LinkOptions.DEFAULTS, 4, Progress.NONE).tracks();
 * }</pre>
 */
@Internal
public final class Linker {
  private Linker() {}

  /**
   * Every center becomes one spot of one track, at the same place. Its type may be corrected.
   * Neither the order of the centers nor the number of threads changes the result.
   */
  public static LinkResult link(
      List<Spot> centers, String unit, LinkOptions options, int threads, Progress progress) {
    return link(centers, unit, Lattice.NONE, options, threads, progress);
  }

  /** The same in a periodic space, in whose box the centers may lie or not. */
  public static LinkResult link(
      List<Spot> centers,
      String unit,
      Lattice lattice,
      LinkOptions options,
      int threads,
      Progress progress) {
    return link(centers, unit, lattice, null, options, threads, progress);
  }

  private static LinkResult link(
      List<Spot> centers,
      String unit,
      Lattice lattice,
      LabelMovie labels,
      LinkOptions options,
      int threads,
      Progress progress) {
    SpotFrames given = SpotFrames.of(centers, lattice, threads, progress);
    List<Turn> turns =
        options.drift() && given.count() > 1
            ? SpecimenTurns.find(given, threads, progress)
            : List.of();
    SpotFrames frames = SpecimenTurns.takenOut(given, turns, threads, progress);
    LinkingNotes notes = new LinkingNotes(frames, options, unit);
    Links links = new Links(frames.spotCount());
    if (frames.count() > 1) {
      LinkEstimate estimate = estimate(frames, options, notes, threads, progress);
      if (!Double.isNaN(options.distance())) {
        LongSteps.add(frames, estimate, options);
      }
      if (labels != null) {
        OverlapLinks overlaps =
            new OverlapLinks(frames, estimate, turns, labels, lattice, options, threads, progress);
        notes.ofOverlap(overlaps.decided());
        turns = overlaps.turns();
        if (!overlaps.decided().isEmpty()) {
          MotionModel motion =
              new MotionModel(
                  frames,
                  overlaps.links(),
                  estimate.motion().drifts(),
                  options.drift(),
                  threads,
                  progress);
          estimate = new LinkEstimate(overlaps.links(), motion, overlaps.expectedErrors());
        }
      }
      links = estimate.links();
      notes.ofMovement(estimate);
      notes.ofTurns(turns);
    }
    SettledTypes types = new SettledTypes(LineageCutter.tracks(frames, links), progress);
    Tracks tracks = Tracks.of(types.tracks(), unit).in(lattice).withCloseVotes(types.outvoted());
    notes.ofTracks(tracks, links);
    notes.ofTypes(types);
    return new LinkResult(tracks, settings(options), notes.understood(), notes.warnings());
  }

  /** Links the spots of these tracks anew. They keep all that goes with them, such as radii. */
  public static LinkResult link(
      Tracks tracks, LinkOptions options, int threads, Progress progress) {
    return link(tracks, null, options, threads, progress);
  }

  /** The same for the centroids of a segmentation, whose labels help. They may be null. */
  public static LinkResult link(
      Tracks tracks, LabelMovie labels, LinkOptions options, int threads, Progress progress) {
    LinkResult linked =
        link(
            tracks.spots().toList(),
            tracks.unit(),
            tracks.lattice(),
            labels,
            options,
            threads,
            progress);
    return new LinkResult(
        tracks.rearranged(linked.tracks().list()).withCloseVotes(linked.tracks().closeVotes()),
        linked.settings(),
        linked.understood(),
        linked.warnings());
  }

  private static LinkEstimate estimate(
      SpotFrames frames, LinkOptions options, LinkingNotes notes, int threads, Progress progress) {
    LinkEstimate plain = LinkEstimate.plain(frames, options, threads, progress);
    if (!options.divisions()) {
      return plain;
    }
    DivisionEvidence evidence = new DivisionEvidence(frames, plain);
    if (evidence.isClear() || evidence.grows()) {
      LinkEstimate divided = plain.divided(frames, options, threads, progress);
      if (evidence.isClear() || Proliferation.explains(frames, divided, evidence.begun())) {
        UnevenDivisions.add(frames, divided.links());
        return divided;
      }
    }
    UnevenDivisions.add(frames, plain.links());
    if (plain.links().divisions() == 0) {
      notes.ofNoDivisions(evidence.begun());
    }
    return plain;
  }

  private static Map<String, String> settings(LinkOptions options) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put(
        "distance", Double.isNaN(options.distance()) ? "auto" : Words.exact(options.distance()));
    settings.put("gap", Integer.toString(options.gap()));
    settings.put("divisions", Boolean.toString(options.divisions()));
    settings.put("drift", Boolean.toString(options.drift()));
    return settings;
  }
}
