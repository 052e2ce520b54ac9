package medusa.commands;

import ij.gui.Plot;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import medusa.analysis.comparison.Outcome;
import medusa.delaunay.ParticleFrame;
import medusa.report.EnergyFigure;
import medusa.results.ResultFile;
import medusa.results.export.XyzWriter;
import medusa.results.tables.RelaxTables;
import medusa.space.Lattice;
import medusa.voronoi.Relaxation;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.Words;

/** One run of {@code relax}. */
final class RelaxRun extends PointSetRun {
  static final int STEPS = 100;

  private static final int MOST_STEPS = 100_000;
  private static final int MOST_ROWS = 5_000_000;
  private static final String STAGE = "Relaxing";

  private final int steps;
  private final boolean fromDialog;

  /** Checks the options, and reads nothing yet. The folder may be null. */
  RelaxRun(Input input, Given given, Path folder, boolean fromDialog, Frontend frontend) {
    super("relax", RelaxTables.NAMES, input, given, folder, frontend);
    this.fromDialog = fromDialog;
    steps =
        given.has("steps")
            ? (int) Numbers.whole("steps", given.text("steps"), 0, MOST_STEPS)
            : STEPS;
  }

  @Override
  Map<String, String> parameters() {
    return Map.of("steps", String.valueOf(steps));
  }

  @Override
  Outcome compute(Particles particles, Transcript told) {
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
    return new Outcome(
        tables::addSummary,
        List.of(tables.energy(), tables.centers(particles.tracked().tracks())),
        files,
        () -> show(tables.meanCurve()));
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
    return Frames.sideBySide(
        frames, threads, STAGE, progress, (frame, own) -> Relaxation.of(frame.cloud(), steps, own));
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

  private static void warnOfDuplicates(List<Relaxation> all, Frontend user) {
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

  private void show(double[] curve) {
    if (fromDialog && frontend.hasWindows()) {
      Plot plot = new Plot("Medusa energy by step", "Step", "Dimensionless energy");
      plot.add("connected circle", curve);
      plot.show();
    }
  }
}
