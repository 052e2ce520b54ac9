package medusa.analysis.sorting;

import static medusa.work.Words.count;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.TimeWords;
import medusa.analysis.events.NeighborExchanges;
import medusa.persistence.Bar;
import medusa.persistence.Barcode;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.spacetime.Medusa;
import medusa.tracks.MovieTime;
import medusa.tracks.Tracks;
import medusa.work.Words;

/** The findings that describe a movie and claim nothing about chance, and its warnings. */
final class MovieFindings {
  /** More types than this are left to the tables. */
  private static final int MAX_TYPES_TOLD = 4;

  private static final int MIN_CELLS_LOST = 20;

  /** In percent. A box that changes less does so by the rounding of its file. */
  private static final double SAME_SIZE = 1e-3;

  /** Contacts per cell. Cells that touch only in pairs have 0.5, and a flat tissue has 3. */
  private static final double FEW_CONTACTS = 0.5;

  private static final int FEWEST_CELLS_APART = 5;

  private final Medusa medusa;
  private final int endFrame;
  private final String unit;
  private final MovieTime time;

  /** If there are labels of whole cells, only their own holes are told. */
  private final Optional<LabelFindings> labels;

  // For each type, its rows in the frames where it has cells.
  private final Map<String, List<TimelineRow>> rows;
  private final List<TimelineRow> all;

  MovieFindings(
      Medusa medusa,
      List<TimelineRow> timeline,
      int endFrame,
      Tracks tracks,
      Optional<LabelFindings> labels) {
    this.labels = labels;
    this.endFrame = endFrame;
    this.medusa = medusa;
    unit = tracks.unit().isEmpty() ? "" : " " + tracks.unit();
    time = tracks.time();
    rows =
        timeline.stream()
            .filter(row -> row.cells() > 0)
            .collect(Collectors.groupingBy(TimelineRow::type));
    all = rows.getOrDefault(SortingResult.ALL, List.of());
  }

  boolean hasCells() {
    return !all.isEmpty();
  }

  /** Of all cells and of the most numerous types, in their first frames and at the end. */
  List<Finding> states(Map<String, Barcode> barcodes, boolean percolating) {
    List<String> present = barcodes.keySet().stream().filter(rows::containsKey).toList();
    List<String> told =
        present.stream()
            .sorted(Comparator.comparingInt(type -> -last(type).cells()))
            .limit(1 + MAX_TYPES_TOLD)
            .toList();
    List<Finding> findings = new ArrayList<>();
    present.stream()
        .filter(told::contains)
        .forEach(
            type -> findings.add(withLongestBar(clustersAndHoles(type), type, barcodes.get(type))));
    if (percolating && labels.isEmpty()) {
      findings.add(
          Finding.of(
              FindingKind.WINDING_HOLES,
              "These counts include the loops%s that wind around the box."
                  .formatted(medusa.dimension() == 2 ? "" : " and sheets")));
    }
    int untold = present.size() - told.size();
    if (untold > 0) {
      String sentence = "The tables have " + count(untold, "more type") + ".";
      findings.add(Finding.of(FindingKind.MORE_TYPES, sentence).with("types", untold));
    }
    if (present.size() > 2) {
      mixing().ifPresent(findings::add);
    }
    return findings;
  }

  /** Its latest row up to the end frame, or else its first. */
  private TimelineRow last(String type) {
    List<TimelineRow> own = rows.get(type);
    return own.stream().filter(row -> row.frame() <= endFrame).reduce(own.get(0), (a, b) -> b);
  }

  /** Only of sorting cells, since domains also grow when cells divide. */
  Optional<Finding> growth(DomainGrowth growth, Verdict verdict) {
    if (verdict != Verdict.SORTING) {
      return Optional.empty();
    }
    if (!growth.obstacle().isEmpty()) {
      return Optional.of(
          Finding.of(
              FindingKind.DOMAIN_GROWTH,
              "There is no growth exponent, because " + growth.obstacle() + "."));
    }
    String sentence =
        "%s, the domains grow roughly as time to the power of %s."
            .formatted(
                TimeWords.capitalized(time.span(growth.firstFrame(), growth.lastFrame())),
                VerdictFindings.hundredths(growth.exponent()));
    return Optional.of(
        Finding.of(FindingKind.DOMAIN_GROWTH, sentence)
            .with("start_frame", growth.firstFrame())
            .with("end_frame", growth.lastFrame())
            .with("exponent", growth.exponent()));
  }

  Optional<Finding> exchanges(NeighborExchanges.Count total) {
    if (Double.isNaN(total.rate())) {
      return Optional.empty();
    }
    if (total.changes() == 0) {
      return Optional.of(
          Finding.of(
              FindingKind.NEIGHBOR_EXCHANGES, "No cell gains or loses a neighbor by moving."));
    }
    String sentence =
        "By moving, a cell gains or loses %s neighbors per %s%s. Comparing frames alone would miss %d %% of these exchanges."
            .formatted(
                Words.rounded(time.rate(total.rate())),
                time.singular(),
                // The reader of saved results seeks the summary's rate in the findings.
                time.interval() == 1
                    ? ""
                    : ", or %s in %s".formatted(Words.rounded(total.rate()), time.lasting(1)),
                Math.round(100 * total.missedShare()));
    return Optional.of(
        Finding.of(FindingKind.NEIGHBOR_EXCHANGES, sentence)
            .with("rate", total.rate())
            .with("missed_percent", 100 * total.missedShare()));
  }

  Finding overview() {
    if (!hasCells()) {
      return Finding.of(
              FindingKind.NO_CELLS,
              "There is nothing to follow, because no spot is linked to another.")
          .asAnswer();
    }
    DoubleSummaryStatistics radii = all.stream().flatMapToDouble(this::balls).summaryStatistics();
    String smallest = rounded(radii.getMin());
    String largest = rounded(radii.getMax());
    String range =
        medusa.trajectories().isWeighted()
            ? "as balls with radii from %s to %s"
            : "at a radius between %s and %s";
    String sentence =
        "Followed the cells %s in %dD, %s%s."
            .formatted(
                extent(),
                medusa.dimension(),
                smallest.equals(largest)
                    ? "at a radius of " + smallest
                    : range.formatted(smallest, largest),
                unit);
    return Finding.of(FindingKind.OVERVIEW, sentence)
        .with("frames", all.size())
        .with("dimension", medusa.dimension())
        .with("smallest_radius", radii.getMin())
        .with("largest_radius", radii.getMax());
  }

  Optional<Finding> changingBox() {
    MovingLattice boxes = medusa.trajectories().boxes();
    if (!boxes.changes()) {
      return Optional.empty();
    }
    DoubleSummaryStatistics sizes =
        boxes.lattices().stream().mapToDouble(Lattice::measure).summaryStatistics();
    double percent = 100 * (sizes.getMax() / sizes.getMin() - 1);
    String measure = List.of("length", "area", "volume").get(boxes.first().rank() - 1);
    String sentence =
        "The box changes%s. Each frame is measured in its own box. Speeds leave out the box's deformation, while sizes and neighbor exchanges include it."
            .formatted(
                percent < SAME_SIZE
                    ? " its shape, and keeps its " + measure
                    : ": its largest %s is %s %% above its smallest"
                        .formatted(measure, Words.rounded(percent)));
    return Optional.of(
        Finding.of(FindingKind.CHANGING_BOX, sentence)
            .with("percent", percent < SAME_SIZE ? Double.NaN : percent));
  }

  private String extent() {
    int[] frames = all.stream().mapToInt(TimelineRow::frame).toArray();
    String through = "through " + count(frames.length, "frame");
    return time.isKnown() && frames.length > 1
        ? "for %s, %s that are %s,"
            .formatted(
                TimeWords.duration(time, frames[frames.length - 1] - frames[0]),
                through,
                TimeWords.apart(time, frames))
        : through;
  }

  private DoubleStream balls(TimelineRow row) {
    return medusa.trajectories().isWeighted()
        ? Arrays.stream(medusa.triangulator().ownRadii(row.frame()))
            .map(own -> Math.hypot(own, row.radius()))
        : DoubleStream.of(row.radius());
  }

  private Finding clustersAndHoles(String type) {
    TimelineRow first = rows.get(type).get(0);
    TimelineRow last = last(type);
    String subject = type.equals(SortingResult.ALL) ? "All cells" : "Type " + type;
    String sentence =
        "%s: %s%s.".formatted(subject, state(first), last == first ? "" : "; " + state(last));
    Finding finding = Finding.of(FindingKind.CLUSTERS_AND_HOLES, sentence);
    return withState(withState(finding, "start_", first), "end_", last);
  }

  private Finding withState(Finding finding, String prefix, TimelineRow row) {
    return finding
        .with(prefix + "frame", row.frame())
        .with(prefix + "cells", row.cells())
        .with(prefix + "clusters", row.clusters())
        .with(prefix + "tunnels", tunnels(row))
        .with(prefix + "cavities", cavities(row));
  }

  /** NaN for labels in space, whose tunnels are not counted. */
  private double tunnels(TimelineRow row) {
    return labels
        .map(own -> own.isFlat() ? own.enclosed(row.type(), row.frame()) : Double.NaN)
        .orElse((double) row.tunnels());
  }

  /** NaN in the plane. */
  private double cavities(TimelineRow row) {
    return labels
        .map(own -> own.isFlat() ? Double.NaN : own.enclosed(row.type(), row.frame()))
        .orElse(medusa.dimension() == 2 ? Double.NaN : row.cavities());
  }

  private String state(TimelineRow row) {
    List<String> holes = new ArrayList<>();
    double tunnels = tunnels(row);
    double cavities = cavities(row);
    if (!Double.isNaN(tunnels)) {
      holes.add(count((long) tunnels, "tunnel"));
    }
    if (!Double.isNaN(cavities)) {
      holes.add(count((long) cavities, "cavity", "cavities"));
    }
    return "%s, %s in %s with %s"
        .formatted(
            time.when(row.frame()),
            count(row.cells(), "cell"),
            count(row.clusters(), "cluster"),
            String.join(" and ", holes));
  }

  /**
   * An engulfed group of cells shows as a lasting cavity, or in the plane a tunnel, of the others.
   * In a periodic box, the bar that is told is the one of cells that fill it.
   */
  private Finding withLongestBar(Finding finding, String type, Barcode barcode) {
    boolean periodic = medusa.lattice().isPeriodic();
    String hole = medusa.dimension() == 2 ? "tunnel" : "cavity";
    String subject = periodic ? "They fill the box" : "The longest-lived " + hole + " lasts";
    return barcode.dimension(medusa.dimension() - (periodic ? 0 : 1)).stream()
        .max(Comparator.comparingDouble(Bar::length))
        .filter(bar -> labels.map(own -> !periodic && own.confirms(type, bar)).orElse(true))
        .map(
            bar ->
                finding
                    .with("birth", bar.birth())
                    .with("death", bar.death())
                    .followedBy(
                        subject + " " + TimeWords.life(time, bar.birth(), bar.death()) + "."))
        .orElse(finding);
  }

  private Optional<Finding> mixing() {
    List<TimelineRow> touching =
        all.stream().filter(row -> row.contacts() > 0 && row.frame() <= endFrame).toList();
    if (touching.isEmpty()) {
      return Optional.empty();
    }
    TimelineRow first = touching.get(0);
    TimelineRow last = touching.get(touching.size() - 1);
    String sentence =
        "Of all contacts, the share that joins two types is %s%s."
            .formatted(mixed(first), touching.size() > 1 ? " and " + mixed(last) : "");
    return Optional.of(
        Finding.of(FindingKind.MIXED_CONTACTS, sentence)
            .with("start_percent", mixedPercent(first))
            .with("start_frame", first.frame())
            .with("end_percent", mixedPercent(last))
            .with("end_frame", last.frame()));
  }

  private String mixed(TimelineRow row) {
    return Math.round(mixedPercent(row)) + " % " + time.when(row.frame());
  }

  private static double mixedPercent(TimelineRow row) {
    return 100.0 * row.mixedContacts() / row.contacts();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    int lone = medusa.trajectories().loneSpots();
    if (lone > 0) {
      warnings.add(
          "Left out "
              + count(lone, "lone spot")
              + ": a spot that is linked to none in another frame has no motion to follow.");
    }
    boolean crowded = all.stream().anyMatch(row -> row.cells() > 1);
    if (crowded && all.stream().allMatch(row -> row.contacts() == 0)) {
      warnings.add(
          "No two cells touch in any frame. "
              + (medusa.trajectories().isWeighted()
                  ? "The cells' sizes should be in the unit of the coordinates. For nuclei, give"
                      + " --radius spacing."
                  : "The radius should be about 0.7 cell diameters, in the unit of the"
                      + " coordinates."));
    }
    HiddenCellWarning.of(medusa, time, labels.isPresent()).ifPresent(warnings::add);
    long doubtful = medusa.trajectories().doubtfulSteps();
    if (doubtful > 0) {
      warnings.add(
          "In %s, a cell moves by nearly half the box. Each step is taken the shortest way, which may be the wrong one. Check the box, or save more frames."
              .formatted(count(doubtful, "step")));
    }
    suddenLoss().ifPresent(warnings::add);
    return warnings;
  }

  /**
   * A radius that suits small cells leaves large ones apart, and the index then sees nothing of
   * them.
   */
  Optional<String> typesWithoutContacts() {
    List<String> apart =
        rows.keySet().stream()
            .filter(type -> !type.equals(SortingResult.ALL) && hardlyTouches(rows.get(type)))
            .sorted()
            .toList();
    if (apart.isEmpty() || all.stream().allMatch(row -> row.contacts() == 0)) {
      return Optional.empty();
    }
    String named = String.join(", ", apart.subList(0, Math.min(MAX_TYPES_TOLD, apart.size())));
    return Optional.of(
        "At this radius, the cells of %s %s%s have few contacts or none, so the results say little about them. If they do touch, give a larger radius, or --radius auto, which allows for cells of unequal size."
            .formatted(
                apart.size() == 1 ? "type" : "the types",
                named,
                apart.size() > MAX_TYPES_TOLD ? " and others" : ""));
  }

  private static boolean hardlyTouches(List<TimelineRow> ofType) {
    return ofType.stream().anyMatch(row -> row.cells() >= FEWEST_CELLS_APART)
        && ofType.stream().mapToDouble(row -> row.contacts() - FEW_CONTACTS * row.cells()).sum()
            < 0;
  }

  /** Tracking often stops for most cells before the movie does, which would pass for a breakup. */
  private Optional<String> suddenLoss() {
    return IntStream.range(1, all.size())
        .filter(i -> all.get(i - 1).cells() >= MIN_CELLS_LOST + all.get(i).cells())
        .filter(i -> all.get(i - 1).cells() > 2 * all.get(i).cells())
        .mapToObj(
            i ->
                "The cells fall from %s to %s %s. If their tracks end early, the results from there on show only a part of the specimen."
                    .formatted(
                        number(all.get(i - 1).cells()),
                        number(all.get(i).cells()),
                        TimeWords.inPicture(time, all.get(i).frame())))
        .findFirst();
  }

  private static String number(int count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  private static String rounded(double length) {
    BigDecimal value = BigDecimal.valueOf(length).round(new MathContext(4)).stripTrailingZeros();
    return Math.abs(value.scale()) < 12 ? value.toPlainString() : value.toString();
  }
}
