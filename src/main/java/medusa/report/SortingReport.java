package medusa.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind.Topic;
import medusa.analysis.TimeWords;
import medusa.analysis.sorting.SortingResult;
import medusa.work.Internal;
import medusa.work.Words;

/** The page that tells what one movie's analysis found. {@code docs/report.md} describes it. */
@Internal
public final class SortingReport {
  public static final String FILE = "report.html";

  private static final String KIND = "Cell sorting report";

  private static final String OF_PARTICLES = "Report on particles in motion";

  private final SortingResult result;

  /** Whether the page has nothing to say of cells. */
  private final boolean onlyParticles;

  private final TimelineSeries timelines;
  private final Page page;
  private final PlayerHighlights highlights;
  private final FindingHighlights subjects;

  private SortingReport(SortingResult result, String title, String unit) {
    this.result = result;
    timelines = new TimelineSeries(result, unit);
    onlyParticles = result.grains().isPresent() && !timelines.hasTypesToCompare();
    page = new Page(onlyParticles ? OF_PARTICLES : KIND, title, subtitle());
    highlights = new PlayerHighlights(result.medusa().trajectories());
    subjects = new FindingHighlights(result, timelines);
  }

  /**
   * Gives {@link #FILE} and then each figure's file, by relative path.
   *
   * @param unit of length, or the empty string
   * @param parameters as in the summary
   * @param warnings all of the run, the result's included
   * @param scaledDown all of the run, to which the page adds its own
   */
  public static Map<String, String> files(
      SortingResult result,
      String title,
      String unit,
      Map<String, String> parameters,
      List<String> warnings,
      List<String> scaledDown) {
    Page page =
        result.medusa().trajectories().count() == 0
            ? withoutCells(result, title, parameters, warnings)
            : new SortingReport(result, title, unit).fill(parameters, warnings, scaledDown);
    addParameters(page.section("parameters", "Parameters"), parameters, result);
    return page.files(FILE);
  }

  private static Page withoutCells(
      SortingResult result, String title, Map<String, String> parameters, List<String> warnings) {
    Page page = new Page(KIND, title, "No cells to follow");
    page.folders().note(parameters::get);
    PageSection section = page.section("findings", "Findings");
    section.findings(result.findings());
    section.warnings(warnings);
    return page;
  }

  private String subtitle() {
    List<String> facts = new ArrayList<>();
    int count = timelines.end(SortingResult.ALL).cells();
    facts.add(Words.count(count, onlyParticles ? "particle" : "cell") + timelines.atEnd());
    if (!onlyParticles) {
      facts.add(
          timelines.typeCount() == 0 ? "no types" : Words.count(timelines.typeCount(), "type"));
    }
    facts.add(
        Words.count(timelines.times().length, "frame")
            + (timelines.time().isKnown() && !timelines.isSingleFrame()
                ? ", " + TimeWords.apart(timelines.time(), result.medusa().triangulator().frames())
                : ""));
    facts.add(timelines.dimension() + "D");
    if (result.medusa().lattice().isPeriodic()) {
      facts.add("periodic");
    }
    return String.join(" · ", facts);
  }

  private Page fill(Map<String, String> parameters, List<String> warnings, List<String> given) {
    page.folders().note(parameters::get);
    PageSection findings = page.section("findings", "Findings");
    findings.findings(result.findings(), this::offerSubject);
    findings.warnings(warnings);
    result.grains().ifPresent(motion -> new GrainSections(motion, timelines).addTo(page));
    PageSection cells = page.section("cells", onlyParticles ? "The particles" : "The cells");
    if (!onlyParticles) {
      addFigures();
    }
    if (result.conclusions().size() > 1) {
      RadiusSection.addTo(page.section("radii", "Other radii"), result.conclusions(), timelines);
    }
    MethodsParagraph.addTo(page.section("methods", "Methods"), result, timelines, parameters);

    // The player comes last, because it needs the highlights of all figures.
    Player player = new Player(result.medusa(), highlights.list(), PlayerSample.Budget.USUAL);
    if (onlyParticles) {
      player.speakOfParticles();
    }
    boolean layered = !result.conclusion().engulfments().isEmpty();
    player.addTo(page, cells, result.model(), timelines.unit(), timelines.endFrame(), layered);
    List<String> scaledDown = new ArrayList<>(given);
    scaledDown.addAll(player.scaledDown());
    findings.scaledDown(scaledDown);
    return page;
  }

  private void offerSubject(Finding finding, Element told) {
    subjects.next(finding).ifPresent(subject -> highlights.addButton(told, subject));
  }

  private void addFigures() {
    MeasureSections measures = new MeasureSections(result, timelines);
    Figure slices = new SliceFigure(result.medusa(), timelines).draw();
    if (timelines.hasTypesToCompare()) {
      PageSection sorting = page.section("sorting", "Sorting");
      sorting.figure(slices);
      measures.addSorting(sorting);
      PageSection layers = page.section("layers", "Inside and outside");
      measures.addLayering(layers);
      new EnclosureSection(result.features(), timelines, highlights).addTo(layers);
    }
    MarkerSection.addTo(page, result, timelines);
    CauseSection.addTo(page, result, timelines);
    MotionSection.addTo(page, result.motion(), timelines);
    AffinitySection.addTo(page, result.affinities(), timelines);
    PairSection pairs = new PairSection(result.pairs(), timelines);
    if (pairs.shows()) {
      pairs.addTo(page.section("pairs", "Pairs of types"));
    }
    PageSection shapes = page.section("barcodes", "Clusters and holes");
    shapes.list(result.findings(), this::offerSubject, Topic.CENSUS);
    if (!timelines.isSingleFrame()) {
      ClusterGraphFigure.of(result.events(), result.medusa().types(), highlights)
          .ifPresent(shapes::figure);
      new BarcodeSection(result, timelines, highlights).addTo(shapes);
    }
    measures.addHoleCounts(shapes);
    if (result.medusa().lattice().isPeriodic()) {
      new PercolationSection(result.percolation(), timelines)
          .addTo(page.section("percolation", "Percolation"));
    }
    PageSection tissue = page.section("tissue", "The tissue");
    if (!timelines.hasTypesToCompare()) {
      tissue.figure(slices);
    }
    measures.addTissue(tissue);
  }

  private static void addParameters(
      PageSection section, Map<String, String> parameters, SortingResult result) {
    List<List<String>> rows = new ArrayList<>(PageSection.parameterRows(parameters));
    result.counts().forEach((name, count) -> rows.add(List.of(name, PageText.number(count))));
    section.table(List.of("Name in summary.csv", "Value"), rows);
  }
}
