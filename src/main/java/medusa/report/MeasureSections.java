package medusa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import medusa.analysis.sorting.ChanceBand;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.analysis.sorting.Verdict;
import medusa.report.Chart.Scale;

/** The sections that show the timeline's measures, and what their captions say of each. */
final class MeasureSections {
  private static final String ALL_CONTACTS = "Segregation index of all contacts";

  private final SortingResult result;
  private final TimelineSeries timelines;
  private final ChartFigures figures;
  // The segregation index that the findings give.
  private final Measure index;

  MeasureSections(SortingResult result, TimelineSeries timelines) {
    this.result = result;
    this.timelines = timelines;
    figures = new ChartFigures(timelines);
    boolean tested = result.conclusion().verdict() != Verdict.NOT_TESTED;
    index =
        tested && timelines.hasRelatives()
            ? Measure.SEGREGATION_BETWEEN_LINEAGES
            : Measure.SEGREGATION_INDEX;
  }

  private Chart chart(Measure measure, Scale scale, String caption) {
    return Chart.of(measure, timelines, scale, caption);
  }

  private static Chart count(
      String name, String title, String caption, ToDoubleFunction<TimelineRow> value) {
    return new Chart(name, title, title, caption, Scale.COUNT, value, null);
  }

  void addSorting(PageSection section) {
    if (!result.chance().bands().isEmpty()) {
      section.paragraph(
          timelines.isSingleFrame()
              ? "A gray bar is what chance gives: the same cells in the same places, with their"
                  + " types shuffled."
              : "A pale band is what chance gives: the same cells on the same paths, with their"
                  + " types shuffled over the lineages. It holds 95 % of the shuffles frame by"
                  + " frame, so a line may leave it here and there by chance. Only the p-value in"
                  + " the findings is for the whole movie."
                  + sparseBands());
    }
    addSegregation(section);
    figures
        .ofAll(
            chart(
                Measure.MIXED_AREA,
                Scale.AMOUNT,
                "The size of the border between different types, which sorting makes smaller."
                    + (timelines.measuredDimension() == 2
                        ? " " + timelines.wherePlanar() + ", it is a length."
                        : "")))
        .filter(figure -> timelines.typeCount() > 1)
        .ifPresent(section::figure);
    figures
        .byType(
            chart(
                Measure.CLUSTERS,
                Scale.COUNT,
                "A cluster is a group of cells of one type that hang together by their contacts."))
        .forEach(section::figure);
    figures
        .byType(
            chart(Measure.LARGEST_CLUSTER, Scale.COUNT, "How many cells it has, for each type."))
        .forEach(section::figure);
    figures
        .byType(
            chart(
                Measure.DOMAIN_SIZE,
                Scale.AMOUNT,
                "How far a straight line runs within the type, on average."))
        .forEach(section::figure);
    // Domains also grow when cells divide, so the exponent tells of sorting only if there is any.
    if (result.conclusion().verdict() == Verdict.SORTING) {
      GrowthFigure.of(result.growth(), timelines).ifPresent(section::figure);
    }
    addTable(section);
  }

  private String sparseBands() {
    long frames = result.chance().bands().stream().mapToInt(ChanceBand::frame).distinct().count();
    return frames > timelines.times().length / 2
        ? ""
        : " Here it is known in only %s frames, and drawn straight between them.".formatted(frames);
  }

  private void addSegregation(PageSection section) {
    boolean related = index == Measure.SEGREGATION_BETWEEN_LINEAGES;
    Chart tested =
        chart(
            index,
            Scale.INDEX,
            "It is 0 if the types are mixed at random, and 1 if no two types touch."
                + (related ? " Contacts within a lineage, as of sisters, do not count." : ""));
    String title = index.label();
    figures.ofAll(tested.named("segregation", title)).ifPresent(section::figure);
    if (related) {
      figures
          .ofAll(
              chart(
                      Measure.SEGREGATION_INDEX,
                      Scale.INDEX,
                      "Here all contacts count. Sisters that stay together raise the index without"
                          + " any sorting, and the chance band with it.")
                  .named("segregation-all-contacts", ALL_CONTACTS)
                  .labeled(ALL_CONTACTS))
          .ifPresent(section::figure);
    }
    // With two types, each one's index is that of both.
    if (timelines.typeCount() > 2) {
      figures
          .byType(tested.named("segregation-by-type", title + ", each type against the rest"))
          .forEach(section::figure);
    }
    if (timelines.typeCount() > 1) {
      figures
          .byType(chart(Measure.SAME_TYPE_SHARE, Scale.SHARE, "It rises as the type gathers."))
          .forEach(section::figure);
    }
  }

  private void addTable(PageSection section) {
    List<Measure> tabulated =
        List.of(
            Measure.CLUSTERS,
            Measure.LARGEST_CLUSTER,
            index,
            Measure.FREE_SURFACE_SHARE,
            Measure.RADIAL_POSITION);
    List<String> header = new ArrayList<>(List.of("Type", "Cells"));
    tabulated.forEach(measure -> header.add(timelines.withUnit(measure.label(), measure)));
    List<List<String>> rows = new ArrayList<>();
    for (String type : timelines.largest(ChartFigures.MOST_ROWS)) {
      TimelineRow end = timelines.end(type);
      List<String> row = new ArrayList<>(List.of(type, PageText.number(end.cells())));
      for (Measure measure : tabulated) {
        boolean whole = measure == Measure.CLUSTERS || measure == Measure.LARGEST_CLUSTER;
        row.add(
            whole ? PageText.number(end.value(measure)) : PageText.hundredths(end.value(measure)));
      }
      rows.add(row);
    }
    section.heading("The types" + timelines.atEnd());
    section.table(header, rows);
    section.aside(timelines.beyond(ChartFigures.MOST_ROWS).strip());
  }

  void addLayering(PageSection section) {
    section.paragraph(
        "An engulfed type has little free surface and lies near the middle. If the types lie side"
            + " by side instead, their centroids are far apart.");
    String free =
        timelines.measuredDimension() == 2
            ? timelines.wherePlanar()
                + ", the free surface is the outline that touches no other cell."
            : "The free surface touches no other cell: it faces the outside or a gap.";
    figures
        .byType(
            chart(
                Measure.FREE_SURFACE_SHARE,
                timelines.typeCount() > 3 ? Scale.AMOUNT : Scale.SHARE,
                free + " By chance, a type's share of it is about its share of the cells."))
        .forEach(section::figure);
    figures
        .byType(
            chart(
                    Measure.RADIAL_POSITION,
                    Scale.RATIO,
                    "The type's mean distance from the specimen's center, over that of all cells."
                        + " Below 1, it lies inside.")
                .labeled("Radial position (all cells = 1)"))
        .forEach(section::figure);
    figures
        .byType(
            chart(
                    Measure.CENTROID_OFFSET,
                    Scale.AMOUNT,
                    "The distance from the type's centroid to that of the other cells, in the"
                        + " specimen's radii of gyration. It is near 0 for a core within a shell.")
                .labeled("Offset (radii of gyration)"))
        .forEach(section::figure);
  }

  /** The figures that any movie has, with types or without. */
  void addTissue(PageSection section) {
    figures
        .ofAllAndByType(
            count("cells", "Cells", "Those that the analysis follows.", TimelineRow::cells))
        .forEach(section::figure);
    figures
        .ofAllAndByType(
            chart(
                    Measure.exchangeRate(timelines.time()),
                    Scale.AMOUNT,
                    "How fluid the tissue is. Every contact that forms or breaks counts, also one"
                        + " that comes and goes between two frames.")
                .named("exchange-rate", Measure.EXCHANGE_RATE.label())
                .labeled("Exchanges per cell and " + timelines.time().singular()))
        .forEach(section::figure);
    figures
        .ofAll(
            new Chart(
                "neighbors",
                "Neighbors",
                "Contacts per cell",
                "Densely packed cells have up to about %s. Far fewer mean a loose tissue, a thin one, or a radius that is too small."
                    .formatted(timelines.measuredDimension() == 2 ? 6 : 14),
                Scale.AMOUNT,
                row -> 2.0 * row.contacts() / row.cells(),
                null))
        .ifPresent(section::figure);
    if (Arrays.stream(timelines.values(SortingResult.ALL, TimelineRow::radius)).distinct().count()
        > 1) {
      boolean weighted = result.model().radius().isWeighted();
      String name = weighted ? "Common radius" : "Radius";
      figures
          .ofAll(
              new Chart(
                  "radius",
                  name,
                  timelines.withUnit(name, Measure.DOMAIN_SIZE),
                  weighted
                      ? "It follows the sizes of the cells. Its square is added to that of each"
                          + " cell's own radius, which closes the gaps between them."
                      : "It follows the spacing of the cells, and decides which of them touch.",
                  Scale.AMOUNT,
                  TimelineRow::radius,
                  null))
          .ifPresent(section::figure);
    }
  }

  /** Counts all holes, whereas a barcode shows only the longest-lived. */
  void addHoleCounts(PageSection section) {
    if (!timelines.hasTypesToCompare()) {
      figures
          .ofAll(
              count(
                  "clusters",
                  "Clusters",
                  "Groups of cells that hang together.",
                  TimelineRow::clusters))
          .ifPresent(section::figure);
    }
    String caption = "All that there are in a frame, however short-lived.";
    addCount(section, count("tunnels", "Tunnels", caption, TimelineRow::tunnels));
    if (timelines.dimension() == 3) {
      addCount(section, count("cavities", "Cavities", caption, TimelineRow::cavities));
    }
  }

  private void addCount(PageSection section, Chart chart) {
    if (result.timeline().stream().anyMatch(row -> chart.valueOf(row) > 0)) {
      figures.ofAllAndByType(chart).forEach(section::figure);
    } else {
      section.aside("No frame has " + chart.name() + ".");
    }
  }
}
