package medusa.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.analysis.packing.Grain;
import medusa.analysis.packing.PackingSeries;
import medusa.analysis.packing.Structure;
import medusa.delaunay.ParticleFrame;

/** The part of a packing's page that shows where the crystal is. */
final class CrystalSection {
  private static final int MOST_FRAMES = 6;
  private static final int MOST_LISTED = 10;

  /** The largest grain gets three cuts, and the others among these one each. */
  private static final int MOST_CUT = 4;

  private final PackingSeries series;
  private final PageSection section;
  private final String unit;

  private CrystalSection(PackingSeries series, PageSection section, String unit) {
    this.series = series;
    this.section = section;
    this.unit = unit;
  }

  static void add(Page page, PackingSeries series, String unit) {
    CrystalSection crystal =
        new CrystalSection(series, page.section("places", "Where the crystal is"), unit);
    if (series.frames().size() > 1) {
      crystal.addFrames();
    }
    crystal.addGrains(series.featured());
  }

  private CutFigure pictures(int index) {
    return new CutFigure(
        series.frame(index),
        series.packings().get(index).scores(),
        series.settings().diameter(),
        unit);
  }

  /** From the side, since sediments and deposits grow along z. */
  private void addFrames() {
    int last = series.frames().size() - 1;
    int count = Math.min(MOST_FRAMES, last + 1);
    for (int i = 0; i < count; i++) {
      int index = (int) Math.round((double) i * last / (count - 1));
      int frame = series.frame(index).frame();
      section.figure(
          pictures(index)
              .view("frame-" + frame, "Frame " + frame, series.dimension() == 2 ? 2 : 1, false));
    }
    section.heading("The grains of frame " + series.frame(series.featured()).frame());
  }

  private void addGrains(int index) {
    List<Grain> grains = series.packings().get(index).order().grains();
    CutFigure pictures = pictures(index);
    if (!grains.isEmpty()) {
      list(series.frame(index), grains);
    }
    if (series.dimension() == 2) {
      section.figure(pictures.view("structures", "Structures", 2, false));
      if (!grains.isEmpty()) {
        section.figure(pictures.view("grains", "Grains", 2, true));
      }
      return;
    }
    if (grains.isEmpty()) {
      section.paragraph("There is no grain to show, so these cuts go through the middle.");
    }
    for (int axis = 2; axis >= 0; axis--) {
      char name = "xyz".charAt(axis);
      if (grains.isEmpty()) {
        section.figure(pictures.cut("cut-" + name, "the middle", axis, pictures.middle()));
      } else {
        section.figure(pictures.view("grains-" + name, "Grains along " + name, axis, true));
        section.figure(pictures.cut("cut-" + name, "grain 1", axis, grains.get(0).core()));
      }
    }
    for (int number = 2; number <= Math.min(MOST_CUT, grains.size()); number++) {
      section.figure(
          pictures.cut("cut-grain-" + number, "grain " + number, 2, grains.get(number - 1).core()));
    }
  }

  private void list(ParticleFrame frame, List<Grain> grains) {
    section.paragraph(
        (series.dimension() == 2
                ? "A grain is a connected piece of crystal of one orientation."
                : "A grain is a connected piece of crystal whose lattice or layers continue"
                    + " throughout. Its twins and stacking faults belong to it: in FCC, one HCP"
                    + " layer is a twin boundary, and two are a stacking fault.")
            + " The file grains.csv lists all grains, with their orientations.");
    section.table(
        List.of(
            "Grain",
            series.dimension() == 2 ? "Disks" : "Spheres",
            "Structure",
            "Center (x, y, z)"),
        IntStream.range(0, Math.min(MOST_LISTED, grains.size()))
            .mapToObj(i -> row(i + 1, grains.get(i), frame))
            .toList());
  }

  private List<String> row(int number, Grain grain, ParticleFrame frame) {
    return List.of(
        String.valueOf(number),
        String.format(Locale.ROOT, "%,d", grain.size()),
        Structure.crystals(series.dimension()).stream()
            .filter(kind -> grain.count(kind) > 0)
            .map(kind -> String.format(Locale.ROOT, "%,d %s", grain.count(kind), kind.label()))
            .collect(Collectors.joining(", ")),
        Arrays.stream(frame.toInput(grain.center()))
            .mapToObj(series::coordinate)
            .collect(
                Collectors.joining(", ", "", grain.spansBox() ? " (runs through the box)" : "")));
  }
}
