package medusa.pipeline.pointset;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import medusa.analysis.comparison.Outcome;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.Sharing;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.report.EnergyFigure;
import medusa.results.ResultFile;
import medusa.results.Table;
import medusa.results.export.XyzWriter;
import medusa.results.tables.RelaxTables;
import medusa.space.Lattice;
import medusa.voronoi.Relaxation;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;

/** The job of {@code relax}: spreads the centers of each frame by Lloyd's algorithm. */
@Internal
public final class RelaxRun extends PointSetRun<RelaxRun.Found> {
  public static final int STEPS = 100;
  public static final int MOST_STEPS = 100_000;

  private static final int MOST_ROWS = 5_000_000;
  private static final String STAGE = "Relaxing";

  /** How often each center moves. */
  public record Options(PointSetOptions common, int steps) {}

  /** The energy of each step, as the mean over the frames and as a table, and the last centers. */
  public record Found(double[] meanEnergy, Table energy, Table relaxed) {}

  private final int steps;

  public RelaxRun(Options options, RunLog log) {
    super("relax", RelaxTables.NAMES, options.common, log);
    steps = options.steps;
  }

  @Override
  Map<String, String> parameters() {
    return Map.of("steps", String.valueOf(steps));
  }

  @Override
  Outcome<Found> compute(Particles particles, Transcript told) {
    List<ParticleFrame> frames = particles.frames();
    frames.forEach(RelaxRun::checkBounded);
    if ((long) frames.size() * steps > MOST_ROWS) {
      throw new BadInputException(
          "%s of %s exceed the limit of 5,000,000 steps in all. Lower --steps, or give fewer frames."
              .formatted(Words.count(frames.size(), "frame"), Words.count(steps, "step")));
    }
    if (particles.points().radiiDiffer()) {
      told.say("The radii are not used: all particles count alike.");
    }
    List<Relaxation> all = relax(frames, told);
    RelaxTables tables = new RelaxTables(frames, all);
    told.say(sentence(tables.meanCurve(), frames.size(), particles.dimension()));
    warnOfDuplicates(all, told);
    List<ResultFile> files =
        List.of(
            XyzWriter.of(RelaxTables.RELAXED + ".xyz", tables.relaxedFrames()),
            ResultFile.ofText(
                "energy.svg",
                "",
                () -> EnergyFigure.of(tables.meanCurve(), frames.size(), particles.dimension())));
    Found found =
        new Found(
            tables.meanCurve(), tables.energy(), tables.centers(particles.tracked().tracks()));
    return new Outcome<>(found, tables::addSummary, List.of(found.energy, found.relaxed), files);
  }

  private static void checkBounded(ParticleFrame frame) {
    Lattice lattice = frame.cloud().lattice();
    int dimension = frame.cloud().dimension();
    if (!lattice.isPeriodic()) {
      throw new BadInputException(
          "relax needs a periodic box, since in open space the outer cells are unbounded and have"
              + " no centroid. Give --box "
              + (dimension == 2 ? "Lx,Ly." : "Lx,Ly,Lz."));
    }
    if (lattice.rank() < dimension) {
      throw new BadInputException(
          "In frame %s, space repeats in only %s of %s directions, so the outer cells are unbounded and have no centroid. Let all axes repeat with --periodic%s."
              .formatted(
                  frame.frame(),
                  lattice.rank(),
                  dimension,
                  dimension == 2 ? "" : " xyz, or give --dimension 2 for centers in a plane"));
    }
  }

  private List<Relaxation> relax(List<ParticleFrame> frames, Progress progress) {
    return EachFrame.sideBySide(
        frames,
        threads,
        STAGE,
        progress,
        (frame, share, own) -> Relaxation.of(frame.cloud(), steps, Sharing.among(share), own));
  }

  private String sentence(double[] curve, int frames, int dimension) {
    return String.format(
        Locale.ROOT,
        "In %s on %s, the %sdimensionless energy went from %.6f to %.6f. That of the %s lattice is"
            + " %.6f.",
        Words.count(steps, "step"),
        Words.count(frames, "frame"),
        frames > 1 ? "mean " : "",
        curve[0],
        curve[steps],
        Relaxation.bestLattice(dimension),
        Relaxation.bestEnergy(dimension));
  }

  private static void warnOfDuplicates(List<Relaxation> all, RunLog user) {
    long duplicates = all.stream().mapToLong(Relaxation::duplicates).sum();
    long left = all.stream().mapToLong(Relaxation::duplicatesLeft).sum();
    if (duplicates > 0) {
      user.warn(
          "Of duplicates at one place, only the first has a cell, and the others wait until it has moved off. That held back %s, and %s."
              .formatted(
                  Words.count(duplicates, "particle"),
                  left == 0 ? "all are apart now" : "still holds back " + left));
    }
  }
}
