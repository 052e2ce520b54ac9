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
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.Walls;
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
    Walls walls = particles.walls();
    frames.forEach(frame -> checkBounded(frame, walls));
    checkSize(frames.size(), steps);
    if (particles.points().radiiDiffer()) {
      told.say("The radii are not used: all particles count alike.");
    }
    List<Relaxation> all = relax(frames, walls, told);
    RelaxTables tables = new RelaxTables(frames, all);
    told.say(sentence(tables.meanCurve(), frames.size(), particles.dimension()));
    tellAngles(tables, particles.dimension(), told);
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

  static void checkSize(int frames, int steps) {
    if ((long) frames * steps > MOST_ROWS) {
      throw new BadInputException(
          "%s of %s exceed the limit of 5,000,000 steps in all. Lower --steps, or give fewer frames."
              .formatted(Words.count(frames, "frame"), Words.count(steps, "step")));
    }
  }

  private static void checkBounded(ParticleFrame frame, Walls walls) {
    Lattice lattice = frame.cloud().lattice();
    int dimension = frame.cloud().dimension();
    if (walls.enclose(lattice, dimension == 2 ? frame.flatAxis() : BoundingBox.IN_SPACE)) {
      return;
    }
    if (walls.exist()) {
      throw new BadInputException(
          "The walls leave the container open, so the outer cells are unbounded and have no"
              + " centroid. Close it in --walls, or let space repeat there with --box and"
              + " --periodic.");
    }
    if (!lattice.isPeriodic()) {
      throw new BadInputException(
          "relax needs a periodic box or walls, since in open space the outer cells are unbounded"
              + " and have no centroid. Give --box "
              + (dimension == 2 ? "Lx,Ly." : "Lx,Ly,Lz.")
              + " For a container, give --walls.");
    }
    if (lattice.rank() < dimension) {
      throw new BadInputException(
          "In frame %s, space repeats in only %s of %s directions, so the outer cells are unbounded and have no centroid. Let all axes repeat with --periodic%s. For a container, give --walls."
              .formatted(
                  frame.frame(),
                  lattice.rank(),
                  dimension,
                  dimension == 2 ? "" : " xyz, or give --dimension 2 for centers in a plane"));
    }
  }

  private List<Relaxation> relax(List<ParticleFrame> frames, Walls walls, Progress progress) {
    return EachFrame.sideBySide(
        frames,
        threads,
        STAGE,
        progress,
        (frame, share, own) ->
            Relaxation.of(frame.cloud(), inCloud(walls, frame), steps, Sharing.among(share), own));
  }

  /** A cloud has the input's axes in their order, but for the flat one, which is last. */
  private static Walls inCloud(Walls walls, ParticleFrame frame) {
    int flat = frame.flatAxis();
    return walls.turned(flat == 0 ? 1 : 0, flat == 2 ? 1 : 2, flat);
  }

  private void tellAngles(RelaxTables tables, int dimension, RunLog user) {
    if (!Double.isNaN(tables.leastDihedral(0) + tables.leastDihedral(steps))) {
      user.say(
          String.format(
              Locale.ROOT,
              "The %s ranged from %.1f to %.1f degrees, and now range from %.1f to %.1f.",
              dimension == 2
                  ? "angles of the Delaunay triangles"
                  : "dihedral angles of the Delaunay tetrahedra",
              tables.leastDihedral(0),
              tables.largestDihedral(0),
              tables.leastDihedral(steps),
              tables.largestDihedral(steps)));
    }
  }

  static String sentence(double[] curve, int frames, int dimension) {
    int steps = curve.length - 1;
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

  static void warnOfDuplicates(List<Relaxation> all, RunLog user) {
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
