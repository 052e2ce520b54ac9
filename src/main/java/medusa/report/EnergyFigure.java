package medusa.report;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.report.Figure.Key;
import medusa.voronoi.Relaxation;
import medusa.work.Internal;
import medusa.work.Words;

/** The energy of Lloyd's algorithm by step, beside that of the best lattice. */
@Internal
public final class EnergyFigure {
  private EnergyFigure() {}

  /** The SVG file, from the dimensionless energy of each step as a mean over so many frames. */
  public static String of(double[] energies, int frames, int dimension) {
    double best = Relaxation.bestEnergy(dimension);
    int steps = energies.length - 1;
    Figure figure =
        new Figure(
            "energy",
            "Energy by step",
            "The lower the energy, the rounder and the more alike the Voronoi cells are.",
            Figure.NARROW);
    figure.key(
        Key.LINE,
        Palette.of(1),
        frames == 1 ? "the centers" : "mean of " + Words.count(frames, "frame"));
    PlotArea.dotted(figure.key(Relaxation.bestLattice(dimension) + " lattice").child("path"))
        .set("d", "M-10 0h20");
    PlotArea plot =
        figure.plot(
            Axis.counting("Step", steps),
            Axis.covering(
                "Dimensionless energy",
                DoubleStream.concat(Arrays.stream(energies), DoubleStream.of(best, 1.01 * best))),
            200);
    plot.level(best);
    plot.line(Palette.of(1), IntStream.rangeClosed(0, steps).asDoubleStream().toArray(), energies);
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + figure.svg();
  }
}
