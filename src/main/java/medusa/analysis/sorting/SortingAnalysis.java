package medusa.analysis.sorting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.causes.Cause;
import medusa.analysis.causes.FateFindings;
import medusa.analysis.events.Events;
import medusa.analysis.features.Features;
import medusa.analysis.grains.GrainDecision;
import medusa.analysis.grains.GrainFindings;
import medusa.analysis.grains.GrainMotion;
import medusa.analysis.motion.CellMotion;
import medusa.analysis.selection.SelectedCells;
import medusa.analysis.sorting.TestAtRadius.RadiusOutcome;
import medusa.analysis.tissue.CellModel;
import medusa.analysis.tissue.ModelKind;
import medusa.analysis.tissue.StackedSpots;
import medusa.analysis.tissue.Turning;
import medusa.persistence.Barcode;
import medusa.spacetime.Medusa;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.ResultCache;
import medusa.work.SideBySide;

/**
 * Analyzes one movie: from its tracks to barcodes, measures, a test against chance and findings.
 */
@Internal
public final class SortingAnalysis {
  /** The timeline has a row for each type in each frame. */
  private static final int MAX_TYPES = 1000;

  private final CellModel model;
  private final SelectedCells selected;
  private final Tracks tracks;
  private final SortingSettings settings;
  private final StackedSpots stacked;
  private final Features features;
  private final Medusa medusa;
  private final Optional<LabelFindings> labels;
  private final FrameAnalyses frames;
  private final Events events;
  private final TimelineBuilder timeline;
  private final Shuffling.Result shuffled;
  // The rows of all cells, from the start frame to the end frame.
  private final List<TimelineRow> startToEnd;
  private final DomainGrowth growth;
  private final VerdictFindings verdictFindings;

  private final CellMotion motion;
  private final Optional<String> turning;

  /** What rests on the tracks and on the events between frames, and needs no shape. */
  private record Movement(Events events, CellMotion motion, Optional<String> turning) {}

  private SortingAnalysis(
      CellModel model,
      SelectedCells selected,
      SortingSettings settings,
      ResultCache cache,
      int threads,
      Progress progress) {
    this.model = model;
    this.selected = selected;
    tracks = model.tracks();
    this.settings = settings;
    stacked = new StackedSpots(tracks);
    features =
        Features.of(model, this::labelsConfirm, settings.thorough(), cache, threads, progress);
    medusa = features.medusa();
    labels = model.labels().map(shapes -> new LabelFindings(medusa, shapes));
    SideBySide<FrameAnalyses, Movement> both =
        SideBySide.of(
            threads,
            progress,
            own -> new FrameAnalyses(medusa, model, selected, stacked, settings, threads, own),
            own -> movement(threads, own));
    frames = both.main();
    events = both.side().events;
    motion = both.side().motion;
    turning = both.side().turning;
    shuffled = frames.shuffled;
    timeline = frames.timeline;
    timeline.addExchanges(events.exchanges());
    TestedFrames testedFrames = frames.testedFrames;
    List<TimelineRow> untilEnd = timeline.ofAll().subList(0, testedFrames.end() + 1);
    startToEnd = untilEnd.subList(testedFrames.start(), untilEnd.size());
    growth =
        testedFrames.hasTwoTypes()
            ? GrowthFit.of(untilEnd, model.measuredDimension(medusa.dimension()))
            : GrowthFit.none("there are fewer than two types");
    verdictFindings =
        new VerdictFindings(
            shuffled,
            startToEnd,
            timeline.rows(),
            features.percolation(),
            model,
            selected,
            frames.mainCause);
  }

  private Movement movement(int threads, Progress progress) {
    Events found = Events.of(tracks, medusa, settings.thorough(), progress);
    return new Movement(
        found,
        CellMotion.of(medusa, model, found, settings.thorough(), threads, progress),
        // A model that was fitted has taken out any turn that matters.
        settings.model().radius().isEmpty() ? Optional.empty() : Turning.warning(tracks));
  }

  /** Whether the labels, if there are any, show a void of a type in a frame too. */
  private boolean labelsConfirm(Medusa followed, String type, int frame) {
    return model
        .labels()
        .map(shapes -> LabelFindings.enclosed(followed, shapes, type, frame) > 0)
        .orElse(true);
  }

  /** The number of threads never changes the result. */
  public static SortingResult run(
      Tracks tracks, SortingSettings settings, int threads, Progress progress) {
    return run(
        CellModel.of(tracks, settings.model(), threads, progress),
        SelectedCells.all(tracks),
        settings,
        new GrainDecision(SelectedCells.all(tracks), false, Optional.of(false)),
        ResultCache.NONE,
        threads,
        progress);
  }

  /** With the model that the settings choose for the selected cells. */
  public static SortingResult run(
      CellModel model,
      SelectedCells selected,
      SortingSettings settings,
      GrainDecision decision,
      ResultCache cache,
      int threads,
      Progress progress) {
    Tracks tracks = model.tracks();
    if (tracks.types().size() > MAX_TYPES) {
      throw new BadInputException(
          "There are %d cell types, but the limit is %d. Name the column of types with --types."
              .formatted(tracks.types().size(), MAX_TYPES));
    }
    SortingAnalysis analysis =
        new SortingAnalysis(model, selected, settings, cache, threads, progress);
    return analysis.result(
        decision,
        decision.areParticles()
            ? Optional.of(new GrainMotion(decision, analysis.medusa, threads, progress))
            : Optional.empty());
  }

  private SortingResult result(GrainDecision decision, Optional<GrainMotion> grains) {
    Map<String, Barcode> barcodes = new LinkedHashMap<>();
    barcodes.put(SortingResult.ALL, medusa.barcode());
    medusa.types().forEach(type -> barcodes.put(type, medusa.barcode(type)));
    MovieFindings movie = new MovieFindings(medusa, timeline.rows(), end().frame(), tracks, labels);
    List<String> warnings = new ArrayList<>(movie.warnings());
    stacked.warning(false).ifPresent(warnings::add);
    turning.ifPresent(warnings::add);
    if (settings.model().radius().isPresent()) {
      movie.typesWithoutContacts().ifPresent(warnings::add);
    }
    Map<String, Object> headline = headline();
    headline.put("grains", String.valueOf(grains.isPresent()));
    List<Finding> findings =
        new ArrayList<>(movie.hasCells() ? findings(movie, barcodes) : List.of(movie.overview()));
    if (grains.isPresent()) {
      headline.putAll(GrainFindings.headline(grains.get()));
      findings =
          new ArrayList<>(GrainFindings.of(grains.get(), medusa, findings, decision.hasTypes()));
      warnings.replaceAll(
          warning -> decision.hasTypes() ? warning : GrainFindings.ofParticles(warning));
    }
    if (movie.hasCells()) {
      decision.finding().ifPresent(findings::add);
    }
    return new SortingResult(
        settings,
        model,
        features,
        events,
        frames.accounts.shares(),
        frames.accounts.fates(),
        frames.wrongLinks,
        frames.markers,
        motion,
        frames.affinities,
        barcodes,
        timeline.rows(),
        timeline.pairs(),
        timeline.clusterSizes(),
        timeline.shapes(),
        growth,
        shuffled.chance(),
        shuffled.outcomes().stream().map(RadiusOutcome::conclusion).toList(),
        counts(),
        headline,
        List.copyOf(findings),
        warnings,
        Stream.of(
                shuffled.scaledDown(),
                features.scaledDown(),
                events.scaledDown(),
                motion.scaledDown(),
                frames.affinities.scaledDown())
            .flatMap(List::stream)
            .toList(),
        grains);
  }

  /** The answer, the other results, and then what was analyzed and counted. */
  private List<Finding> findings(MovieFindings movie, Map<String, Barcode> barcodes) {
    List<Finding> findings = new ArrayList<>(verdictFindings.findings());
    findings.addAll(
        MarkerFindings.of(frames.markers, tracks.cut(), OtherRadii.agree(shuffled.outcomes())));
    findings.addAll(FateFindings.of(frames.accounts.fates(), tracks, end().frame()));
    movie.growth(growth, conclusion().verdict()).ifPresent(findings::add);
    features.findings().stream()
        .map(verdictFindings::qualified)
        .map(finding -> labels.isPresent() ? LabelFindings.attributed(finding) : finding)
        // Without types to sort, a lumen is what there is to tell.
        .map(
            finding ->
                finding.kind() == FindingKind.LUMEN
                        && medusa.types().size() < 2
                        && frames.markers.isEmpty()
                    ? finding.asAnswer()
                    : finding)
        .forEach(findings::add);
    findings.addAll(frames.affinities.findings());
    findings.addAll(motion.findings());
    movie.exchanges(events.exchanges().total(0)).ifPresent(findings::add);
    findings.addAll(verdictFindings.caveats(features.claims()));
    WrongLinks.finding(frames.wrongLinks, conclusion().verdict()).ifPresent(findings::add);
    findings.add(movie.overview());
    selected.finding().ifPresent(findings::add);
    findings.add(model.finding());
    labels.map(LabelFindings::agreement).ifPresent(findings::add);
    model.layerFinding().ifPresent(findings::add);
    Turning.finding(tracks).ifPresent(findings::add);
    movie.changingBox().ifPresent(findings::add);
    findings.addAll(movie.states(barcodes, !features.percolation().isEmpty()));
    return Finding.answerFirst(findings);
  }

  private Conclusion conclusion() {
    return frames.conclusion();
  }

  private TimelineRow end() {
    return startToEnd.get(startToEnd.size() - 1);
  }

  private Map<String, Long> counts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("tracks", (long) tracks.list().size());
    counts.put("spots", tracks.spotCount());
    counts.put("lone_spots", (long) medusa.trajectories().loneSpots());
    counts.put("frames", (long) medusa.trajectories().frameCount());
    counts.put("dimension", (long) medusa.dimension());
    counts.put("flips", medusa.events().flips());
    counts.put("radius_events", medusa.events().radiusEvents());
    counts.put("medusa_cells", medusa.size());
    counts.put("spots_left_out", selected.spotsLeftOut());
    counts.put("spots_untyped", selected.spotsUntyped());
    return counts;
  }

  private Map<String, Object> headline() {
    Conclusion conclusion = conclusion();
    Engulfment engulfment = conclusion.mainEngulfment();
    double change = conclusion.endSegregation() - conclusion.startSegregation();
    String same = OtherRadii.agree(shuffled.outcomes()) ? "yes" : "no";
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("verdict", conclusion.verdict().label());
    values.put("p_value", conclusion.p());
    values.put("shuffles_made", shuffled.chance().shuffles());
    values.put("lineages", shuffled.chance().lineages());
    values.put("start_frame", startToEnd.get(0).frame());
    values.put("end_frame", end().frame());
    values.put("segregation_start", conclusion.startSegregation());
    values.put("segregation_end", conclusion.endSegregation());
    values.put("segregation_change", startToEnd.size() > 1 ? change : Double.NaN);
    values.put("engulfing_type", engulfment.outer());
    values.put("engulfed_type", engulfment.inner());
    values.put("engulfment_coverage", engulfment.coverage());
    values.put("engulfment_p_value", engulfment.p());
    values.put("domain_size_end", end().value(Measure.DOMAIN_SIZE));
    values.put("growth_exponent", growth.exponent());
    values.put("exchange_rate", events.exchanges().total(0).rate());
    values.put("same_at_other_radii", shuffled.outcomes().size() > 1 ? same : "");
    values.put("cell_model", model.words());
    ModelKind.of(model, medusa.dimension()).addTo(values);

    values.put("contact_precision", labels.map(own -> own.match().precision()).orElse(Double.NaN));
    values.put("contact_recall", labels.map(own -> own.match().recall()).orElse(Double.NaN));
    values.put("layer", String.valueOf(model.layer().isPresent()));
    values.put("measured_dimension", model.measuredDimension(medusa.dimension()));
    values.put("lumens", features.lumens());
    values.put(Turning.ROW, String.valueOf(tracks.moveWithSpecimen()));
    values.put("segregation_adjusted_start", adjustedIndex(startToEnd.get(0)));
    values.put("segregation_adjusted_end", adjustedIndex(end()));
    values.put("main_cause", frames.mainCause.cause().map(Cause::column).orElse("none"));
    shuffled.effect().addTo(values);
    values.put("speed", motion.speed());
    values.put(
        "marker_correlation",
        frames.markers.isEmpty() ? Double.NaN : frames.markers.get(0).atEnd());
    values.put("marker_p_value", frames.markers.isEmpty() ? Double.NaN : frames.markers.get(0).p());
    return values;
  }

  private double adjustedIndex(TimelineRow row) {
    return timeline.geometries().stream()
        .filter(geometry -> geometry.balls().frame() == row.frame())
        .mapToDouble(
            geometry -> {
              int[] types = geometry.types(medusa.typeNumbers());
              return AdjustedIndex.of(
                  ContactGraph.of(geometry.edgeEnds(), types),
                  types,
                  medusa.types().size(),
                  settings.seed());
            })
        .findAny()
        .orElse(Double.NaN);
  }
}
