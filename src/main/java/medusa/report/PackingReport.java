package medusa.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import medusa.analysis.packing.Motif;
import medusa.analysis.packing.Packing;
import medusa.analysis.packing.PackingSeries;
import medusa.analysis.packing.Structure;
import medusa.delaunay.ParticleFrame;
import medusa.report.Figure.Key;
import medusa.report.SeriesStyle.Marker;
import medusa.work.Internal;
import medusa.work.Words;

/** The page on the crystal order of a packing. */
@Internal
public final class PackingReport {
  public static final String FILE = "report.html";

  private static final double HEIGHT = 180;

  private final PackingSeries series;
  private final Page page;
  private final int last;

  private PackingReport(PackingSeries series, String title) {
    this.series = series;
    last = series.frames().size() - 1;
    String subtitle =
        "%s, diameter %s"
            .formatted(
                Words.count(last + 1, "frame"), PageText.number(series.settings().diameter()));
    page = new Page("Sphere packing", title, subtitle);
  }

  /** The page and then its figures, by relative path. */
  public static Map<String, String> files(
      PackingSeries series, String title, Map<String, String> parameters, List<String> warnings) {
    PackingReport report = new PackingReport(series, title);
    report.page.folders().note(parameters::get);
    PageSection section = report.page.section("findings", "Findings");
    section.findings(series.findings());
    section.warnings(warnings);
    if (report.last > 0) {
      report.addCurves();
    }
    if (series.dimension() == 3) {
      report.addCuts(parameters.get("unit"));
      report.addDiagrams();
    }
    report.addMethods(parameters);
    return report.page.files(FILE);
  }

  static SeriesStyle style(Structure structure) {
    String color = "#%06X".formatted(structure.rgb());
    return new SeriesStyle(color, color, Marker.values()[structure.ordinal()], "none");
  }

  private void addCurves() {
    PageSection section = page.section("time", "Over time");
    double[] times = series.frames().stream().mapToDouble(ParticleFrame::frame).toArray();
    Axis time = Axis.time(times[0], times[last]);
    if (series.dimension() == 3) {
      section.figure(
          drawShares(
              new Figure(
                  "shares", "Shares", "From the pairs that the kernel counts.", Figure.NARROW),
              "Share, from the pairs",
              time,
              times,
              values(one -> one.frequencies().fcc()),
              values(one -> one.frequencies().hcp())));
      section.figure(
          drawShares(
              new Figure(
                  "local-shares", "Local scores", "The spheres of each kind.", Figure.NARROW),
              "Share of the judged spheres",
              time,
              times,
              values(one -> (double) one.scores().count(Structure.FCC) / one.judged()),
              values(one -> (double) one.scores().count(Structure.HCP) / one.judged())));
    }
    double[] fractions = values(Packing::fraction);
    Figure figure =
        new Figure(
            "fraction", "Packing fraction", "Within the judged particles' cells.", Figure.NARROW);
    DoubleStream spanned =
        DoubleStream.of(fractions).flatMap(f -> DoubleStream.of(f - 0.005, f + 0.005));
    figure
        .plot(time, Axis.covering("Packing fraction", spanned), HEIGHT)
        .line(Palette.ALL, times, fractions);
    figure.data(time.label(), figure.title()).add(times, fractions);
    section.figure(figure);
  }

  private double[] values(ToDoubleFunction<Packing> value) {
    return series.packings().stream().mapToDouble(value).toArray();
  }

  private static Figure drawShares(
      Figure figure, String label, Axis time, double[] times, double[] fcc, double[] hcp) {
    figure.key(Key.LINE, style(Structure.FCC), Structure.FCC.label());
    figure.key(Key.LINE, style(Structure.HCP), Structure.HCP.label());
    DoubleStream both = DoubleStream.concat(DoubleStream.of(fcc), DoubleStream.of(hcp));
    Axis share = Axis.covering(label, DoubleStream.concat(both, DoubleStream.of(0, 0.05)));
    figure
        .data("Structure", time.label(), label)
        .add(Structure.FCC.label(), times, fcc)
        .add(Structure.HCP.label(), times, hcp);
    PlotArea plot = figure.plot(time, share, HEIGHT);
    plot.line(style(Structure.FCC), times, fcc);
    plot.line(style(Structure.HCP), times, hcp);
    return figure;
  }

  private void addCuts(String unit) {
    PageSection section = page.section("places", "Where the crystal is");
    section.paragraph(
        "Three cuts through the middle of %s, with each sphere in the color of its local scores. In an FCC crystal, one HCP layer is a twin boundary, and two are a stacking fault."
            .formatted(last == 0 ? "the sample" : "the last frame"));
    CutFigure cuts =
        new CutFigure(
            series.frames().get(last),
            series.packings().get(last).scores(),
            series.settings().diameter(),
            unit);
    for (int axis = 2; axis >= 0; axis--) {
      section.figure(cuts.across(axis));
    }
  }

  private void addDiagrams() {
    PageSection section = page.section("diagram", "The 4-fold cover");
    section.paragraph(
        "Each hole between spheres starts a component of the 4-fold cover. A and B are"
            + " tetrahedral holes that merge through a face and through an edge, and C is an"
            + " octahedral one. For each sphere, FCC has them at 0:2:1, and HCP at 1:1:1.");
    for (int index : last == 0 ? List.of(0) : List.of(0, last)) {
      Packing packing = series.packings().get(index);
      DiagramFigure figure =
          new DiagramFigure("diameters")
              .pairs("components", Palette.of(1), packing.births(), packing.deaths())
              .window(0.55, Math.max(0.95, series.settings().limit()));
      for (Motif motif : Motif.values()) {
        figure.landmark(motif.letter(), motif.birth(), motif.death());
      }
      String title = "Components in frame " + series.frames().get(index).frame();
      section.figure(figure.draw(index == last ? "diagram" : "first-diagram", title));
    }
  }

  private void addMethods(Map<String, String> parameters) {
    PageSection section = page.section("methods", "Methods");
    section.paragraph(
        String.format(
            Locale.ROOT,
            "The persistence diagram of the components of the centers' 4-fold cover was computed"
                + " with Medusa %s, up to a radius of %.3f diameters, for a diameter of %s. The"
                + " pairs A, B and C were counted with a Gaussian kernel of standard deviation %s"
                + " diameters, and the shares of FCC and HCP fitted by nonnegative least squares"
                + " (G. Osang, Multi-cover persistence and Delaunay mosaics, 2021, section 6.2.2)."
                + " A pair counted only if its hole had the shape of its kind. Spheres within 1.9"
                + " diameters of the alpha shape's surface, for a radius of %s diameters, were"
                + " left out. The packing fraction is the"
                + " volume of the other spheres over that of their Voronoi cells.",
            parameters.get("version"),
            series.settings().limit(),
            PageText.number(series.settings().diameter()),
            parameters.get("kernel"),
            parameters.get("probe")));
    section.parameters(parameters);
  }
}
