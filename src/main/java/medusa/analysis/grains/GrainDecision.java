package medusa.analysis.grains;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.grains.ScanPair.Local;
import medusa.analysis.selection.SelectedCells;
import medusa.analysis.tissue.CellModel;
import medusa.analysis.tissue.ModelChoice;
import medusa.kinetic.Radius;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Quantile;
import org.apache.commons.math3.stat.StatUtils;

/** Whether a movie shows particles or cells, and why. */
@Internal
public final class GrainDecision {
  /** In the particles' usual radius, that of the ball which a pore must hold. */
  static final double PROBE = 0.5;

  private static final int FEWEST = 30;

  /** With a larger share of daughters among the tracks, they are no slips of linking. */
  private static final double DIVIDING = 0.02;

  /** Neighbors move as a solid if they slide by less than this many spacings in a step. */
  private static final double SOLID = 0.15;

  /** The same for bodies that touch, whether or not they are under load. */
  private static final double AT_REST = 0.05;

  /** The least shear or compaction of a sample under load. */
  private static final double LOADED = 0.01;

  /** Of a periodic box's shortest translation, the largest ball that it has room for. */
  private static final double LARGEST_IN_BOX = 0.22;

  private final SelectedCells selected;
  private final boolean forced;
  private Scans scans;
  private ContactGauge gauge;
  private boolean particles;

  /** Empty if there was nothing to decide. */
  private String reason = "";

  /**
   * Decides, which takes no time for cells of several types.
   *
   * @param wholeCells whether the input is a segmentation that fills its tissue
   * @param choice the user's, if any
   */
  public GrainDecision(SelectedCells selected, boolean wholeCells, Optional<Boolean> choice) {
    this.selected = selected;
    forced = choice.orElse(false);
    Tracks tracks = selected.tracks();
    if (forced) {
      if (!measure()) {
        throw new BadInputException(
            "--grains true: no frame has two particles that can be followed. Check the input, or"
                + " leave the option out.");
      }
      decide(true, "the options ask for that");
    } else if (choice.isEmpty() && tracks.frames().length > 1 && !hasTypes()) {
      judge(tracks, wholeCells);
    }
  }

  /** One type that all share, as in most files of simulations, is none. */
  public boolean hasTypes() {
    Tracks tracks = selected.tracks();
    return tracks.types().size() > 1
        || selected.someTypesOnly()
        || tracks.cut().isPresent()
        || tracks.types().size() == 1 && tracks.spots().anyMatch(spot -> spot.type().isEmpty());
  }

  private boolean measure() {
    scans = new Scans(selected.tracks(), selected.image());
    gauge = scans.spacing() > 0 ? ContactGauge.of(scans, selected.image().isPresent()) : null;
    return gauge != null;
  }

  private void decide(boolean areParticles, String why) {
    particles = areParticles;
    reason = why;
    scans = areParticles ? scans : null;
  }

  private void judge(Tracks tracks, boolean wholeCells) {
    long daughters = tracks.list().stream().filter(track -> !track.parent().isEmpty()).count();
    if (daughters > DIVIDING * tracks.list().size()) {
      decide(false, "they divide");
    } else if (wholeCells) {
      decide(false, "their labels leave no room between them");
    } else if (!measure() || scans.list().stream().allMatch(scan -> scan.size() < FEWEST)) {
      decide(false, "they are too few to tell");
    } else if (tracks.boxes().changes()) {
      decide(true, "their box deforms");
    } else if (gauge.apart()) {
      decide(false, "they lie apart, as nuclei do");
    } else {
      judgePacking();
    }
  }

  private void judgePacking() {
    List<Scan> list = scans.list();
    ScanPair step = new ScanPair(scans, list.get(0), list.get(1));
    double[] d2min =
        Stream.of(step.locals()).filter(Objects::nonNull).mapToDouble(Local::d2min).toArray();
    double sliding = Math.sqrt(Quantile.upperMedian(d2min)) / scans.spacing();
    boolean sized = !Double.isNaN(gauge.scale());
    if (2 * d2min.length < step.size() || scans.inner(list.get(0)).isEmpty() && !sized) {
      decide(false, "they form no bulk");
    } else if (gauge.isSharp()) {
      decide(true, "they touch like hard " + (scans.dimension() == 3 ? "spheres" : "disks"));
    } else if (sliding < SOLID && isLoaded(sliding)) {
      decide(true, "they deform together like a solid");
    } else if (sized && sliding < AT_REST) {
      decide(true, "they touch and keep their neighbors");
    } else {
      decide(false, "they neither touch like hard spheres nor deform like a solid");
    }
  }

  /** Cells swell and grow, so only a change of shape or a compaction counts. */
  private boolean isLoaded(double sliding) {
    return Stream.of(1, scans.list().size() - 1)
        .distinct()
        .map(f -> new ScanPair(scans, scans.list().get(0), scans.list().get(f)))
        .anyMatch(
            pair -> {
              Gradient whole = pair.sample(null);
              // The strain must move neighbors against each other by more than they slide.
              return whole != null
                  && Math.max(whole.shear(scans.dimension()), -whole.volumetric())
                      > Math.max(LOADED, sliding / 2);
            });
  }

  public boolean areParticles() {
    return particles;
  }

  /** Says what was decided. Empty if there was nothing to decide. */
  public Optional<Finding> finding() {
    if (reason.isEmpty() || !particles && !selected.tracks().types().isEmpty()) {
      return Optional.empty();
    }
    String sentence =
        forced
            ? "The tracks are taken as particles, as the options ask."
            : particles
                ? "The tracks have no cell types. They are taken as particles, since %s. If they are cells, give --grains false."
                    .formatted(reason)
                : "The tracks have no types. They are taken as cells, since %s. For the strain and contacts of particles, give --grains true."
                    .formatted(reason);
    return Optional.of(Finding.of(FindingKind.GRAINS_OR_CELLS, sentence));
  }

  /**
   * The balls whose cavities are the pores. Empty for cells, if the user has chosen the balls, and
   * in a periodic box that is too small for them.
   */
  public Optional<CellModel> model(ModelChoice choice, Progress progress) {
    if (!particles || hasTypes() || choice.radius().isPresent() || choice.inputSizes()) {
      return Optional.empty();
    }
    Tracks tracks = selected.tracks();
    double usual = gauge.diameter() / 2;
    double ball = (1 + PROBE) * usual;
    double common = Math.sqrt(ball * ball - usual * usual);
    if (Math.hypot(StatUtils.max(gauge.radii()), common)
        > LARGEST_IN_BOX * tracks.boxes().shortest()) {
      return Optional.empty();
    }
    Map<String, double[]> radii = new HashMap<>();
    for (Track track : gauge.equal() ? List.<Track>of() : tracks.list()) {
      double[] own = new double[track.spots().size()];
      Arrays.fill(own, gauge.radii()[radii.size()]);
      radii.put(track.name(), own);
    }
    return Optional.of(
        gauge.equal()
            ? CellModel.ofGrains(tracks, Radius.fixed(ball), choice, progress)
            : CellModel.ofGrains(
                tracks.withRadii(radii), Radius.weighted(common), choice, progress));
  }

  Scans scans() {
    return scans;
  }

  ContactGauge gauge() {
    return gauge;
  }
}
