package medusa.pipeline.pointset;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.analysis.comparison.Outcome;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.report.EnergyFigure;
import medusa.results.ResultFile;
import medusa.results.export.XyzWriter;
import medusa.results.tables.RelaxTables;
import medusa.space.Vector3;
import medusa.sphere.SphereRelaxation;
import medusa.sphere.shell.Shell;
import medusa.tracks.Tracks;
import medusa.voronoi.Relaxation;
import medusa.work.Internal;

/** The job of {@code relax} on the sphere or on axes. */
@Internal
public final class ShellRelaxRun extends ShellRun<ShellRelaxRun.Found> {
  /** What is found in any space, and the shells before the first step. */
  public record Found(List<Shell> shells, RelaxRun.Found relaxed) {}

  private final int steps;

  public ShellRelaxRun(RelaxRun.Options options, RunLog log) {
    super("relax", RelaxTables.NAMES, options.common(), log);
    steps = options.steps();
  }

  @Override
  Map<String, String> parameters() {
    return Map.of("steps", String.valueOf(steps));
  }

  @Override
  Outcome<Found> compute(Particles particles, List<Shell> shells, Transcript told) {
    RelaxRun.checkSize(shells.size(), steps);
    List<Relaxation> all =
        each(
            shells,
            "Relaxing",
            told,
            (shell, own) -> onSurface(SphereRelaxation.of(shell.directions(), steps, own), shell));
    RelaxTables tables = new RelaxTables(shells.stream().map(Shell::frame).toList(), all);
    double[] curve = tables.meanCurve();
    told.say(RelaxRun.sentence(curve, shells.size(), 2));
    RelaxRun.warnOfDuplicates(all, told);
    ShellAccount account = new ShellAccount(shells, told);
    account.warn(
        shell -> steps > 0 && ShellAccount.isPartial(shell),
        shell -> ShellAccount.gap(shell) + ", and spread into it as they relax.");
    if (shells.stream().anyMatch(shell -> !shell.surface().isSphere())) {
      told.say(
          "The centers relax on the sphere, where the energy and the moves are measured. On the"
              + " ellipsoid they are spaced wider along its longer axes.");
    }
    RelaxRun.Found found =
        new RelaxRun.Found(curve, tables.energy(), tables.centers(tracksOf(particles, shells)));
    return new Outcome<>(
        new Found(shells, found),
        tables::addEnergies,
        List.of(found.energy(), found.relaxed()),
        List.of(
            XyzWriter.of(RelaxTables.RELAXED + ".xyz", tables.relaxedFrames()),
            ResultFile.ofText("energy.svg", "", () -> EnergyFigure.of(curve, shells.size(), 2))));
  }

  /** Without the frames that have no shell. */
  private static Tracks tracksOf(Particles particles, List<Shell> shells) {
    Set<Integer> frames =
        shells.stream().map(shell -> shell.frame().frame()).collect(Collectors.toSet());
    return Container.keeping(
        particles.tracked().tracks(), (track, i) -> frames.contains(track.spots().get(i).frame()));
  }

  /** From the unit sphere to the input's places and unit. */
  private static Relaxation onSurface(Relaxation unit, Shell shell) {
    double radius = shell.radius();
    return new Relaxation(
        IntStream.range(0, shell.size())
            .mapToObj(point -> shell.surface().fromSphere(Vector3.of(unit.centers(), point)))
            .flatMapToDouble(place -> Arrays.stream(place.toArray()))
            .toArray(),
        unit.steps().stream()
            .map(
                step ->
                    new Relaxation.Step(
                        step.energy() * Math.pow(radius, 4),
                        step.dimensionless(),
                        step.largestMove() * radius,
                        step.rmsMove() * radius,
                        step.leastDihedral(),
                        step.largestDihedral()))
            .toList(),
        unit.duplicates(),
        unit.duplicatesLeft());
  }
}
