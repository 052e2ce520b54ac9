package medusa.pipeline.input;

import java.util.Arrays;
import java.util.List;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.space.Lattice;
import medusa.tracking.linking.LinkOptions;
import medusa.tracking.linking.LinkResult;
import medusa.tracking.linking.Linker;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;

/** The step from centers to tracks, which {@code link} and {@code sorting} share. */
@Internal
public record LinkingStep(LinkOptions options, int threads) {
  /** From the options of these names. */
  public static LinkingStep parse(
      String distance, String gap, boolean divisions, boolean drift, int threads) {
    int missed =
        OptionValues.isGiven(gap)
            ? (int) OptionValues.whole("gap", gap, 0, Integer.MAX_VALUE)
            : LinkOptions.DEFAULTS.gap();
    return new LinkingStep(
        new LinkOptions(OptionValues.length("distance", distance), missed, divisions, drift),
        threads);
  }

  ChosenOptions chosen() {
    return ChosenOptions.of("distance", !Double.isNaN(options.distance()))
        .and("gap", options.gap() != LinkOptions.DEFAULTS.gap())
        .and("divisions", !options.divisions())
        .and("drift", !options.drift());
  }

  /** Whether no spot is linked to another. */
  public static boolean isBare(Tracks tracks) {
    return tracks.list().stream().allMatch(tracks::isLone);
  }

  /** Links the spots of these tracks anew. They keep their radii. */
  public LinkResult run(Tracks tracks, RunLog log) {
    List<Spot> spots = tracks.spots().toList();
    LinkResult linked = run(spots, tracks.unit(), tracks.lattice(), log);
    if (!tracks.hasRadii()) {
      return linked;
    }
    double[] radii =
        tracks.list().stream()
            .flatMapToDouble(track -> Arrays.stream(tracks.radii(track)))
            .toArray();
    return linked.withRadii(spots, radii, tracks.hasRadiiOfSpots());
  }

  LinkResult run(List<Spot> centers, String unit, Lattice lattice, RunLog log) {
    LinkResult linked = quietly(centers, unit, lattice, log);
    log.tell(linked.understood(), linked.warnings());
    return linked;
  }

  /** Tells nothing. It is for a single frame, whose spots only get their names. */
  LinkResult quietly(List<Spot> centers, String unit, Lattice lattice, Progress progress) {
    return Linker.link(centers, unit, lattice, options, threads, progress);
  }
}
