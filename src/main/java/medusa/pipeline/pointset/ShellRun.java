package medusa.pipeline.pointset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import medusa.analysis.comparison.Outcome;
import medusa.delaunay.ParticleFrame;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.results.ResultFile;
import medusa.results.Table;
import medusa.results.export.ShellMaps;
import medusa.results.tables.ShellTables;
import medusa.sphere.shell.Shell;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;
import medusa.work.Workers;

/**
 * A job on the sphere or on axes. It fits the surface of each frame, and tells of it.
 *
 * @param <T> what is found of one movie
 */
@Internal
public abstract class ShellRun<T> extends PointSetRun<T> {
  ShellRun(String name, List<String> mainTables, PointSetOptions common, RunLog log) {
    super(name, mainTables, common, log);
  }

  /** There is at least one shell. */
  abstract Outcome<T> compute(Particles particles, List<Shell> shells, Transcript told);

  @Override
  final Outcome<T> compute(Particles particles, Transcript told) {
    boolean axes = common.space() == PointSpace.AXES;
    List<Shell> shells = shells(particles.frames(), axes, told);
    if (particles.points().radiiDiffer()) {
      told.say("The radii are not used: all particles count alike.");
    }
    if (axes) {
      told.say(
          "Each row is taken as an axis, whatever its length and sign. Lengths are angles in"
              + " radians, and all axes together have the area 2 pi.");
    } else {
      new ShellAccount(shells, told).tellFit();
    }
    Outcome<T> own = compute(particles, shells, told);
    Shell last = shells.get(shells.size() - 1);
    List<Table> tables = new ArrayList<>(own.tables());
    List<ResultFile> files = new ArrayList<>(own.files());
    if (axes) {
      files.add(ShellMaps.file("axes.png", () -> ShellMaps.ofAxes(last)));
    } else {
      tables.add(ShellTables.surfaces(shells));
    }
    Consumer<Table.Rows> summary =
        rows -> {
          rows.text("frames").count(shells.size()).endRow();
          rows.text("particles").count(shells.stream().mapToLong(Shell::size).sum()).endRow();
          own.summary().accept(rows);
          if (!axes) {
            ShellTables.addSurface(last, rows);
          }
        };
    return new Outcome<>(own.found(), summary, tables, files);
  }

  private List<Shell> shells(List<ParticleFrame> frames, boolean axes, Transcript told) {
    List<Optional<Shell>> fitted =
        EachFrame.sideBySide(
            frames,
            threads,
            "Triangulating",
            told,
            (frame, share, own) ->
                axes ? Optional.of(Shell.ofAxes(frame, own)) : Shell.fitted(frame, own));
    List<Shell> shells = fitted.stream().flatMap(Optional::stream).toList();
    if (shells.size() < frames.size()) {
      ParticleFrame first = frames.get(fitted.indexOf(Optional.<Shell>empty()));
      String cause =
          "No sphere can be fitted to frame %s, since %s."
              .formatted(
                  first.frame(),
                  first.size() < 4
                      ? "it has only " + Words.count(first.size(), "center") + " and 4 are needed"
                      : "its centers lie in one plane");
      if (shells.isEmpty()) {
        throw new BadInputException(
            cause + " Give centers with x, y and z on a curved layer, or leave --space out.");
      }
      told.warn(
          "%s The results leave out %s."
              .formatted(cause, Words.count(frames.size() - shells.size(), "such frame")));
    }
    return shells;
  }

  /** Does light work on each shell. */
  final <R> List<R> each(
      List<Shell> shells, String stage, Progress progress, BiFunction<Shell, Progress, R> work) {
    return Workers.mapReporting(
        stage,
        shells.size(),
        threads,
        progress,
        (i, own) -> work.apply(shells.get(i), shells.size() == 1 ? own : Workers.silent(own)));
  }
}
