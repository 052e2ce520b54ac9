package medusa.analysis.grains;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.grains.GrainMotion.MainBand;
import medusa.spacetime.Medusa;
import medusa.work.Internal;
import medusa.work.Words;

/** Says in plain sentences what particles do: their strain, their contacts and their pores. */
@Internal
public final class GrainFindings {
  /** These findings of the medusa hold for particles too. */
  private static final Set<FindingKind> KEPT =
      EnumSet.of(
          FindingKind.LUMEN,
          FindingKind.NEIGHBOR_EXCHANGES,
          FindingKind.OVERVIEW,
          FindingKind.SELECTION,
          FindingKind.CELL_MODEL,
          FindingKind.RIGID_MOTION,
          FindingKind.CHANGING_BOX,
          FindingKind.NO_CELLS);

  private final GrainMotion motion;
  private final GrainWords words;
  private final List<SampleState> states;
  private final Medusa medusa;

  private GrainFindings(GrainMotion motion, Medusa medusa) {
    this.motion = motion;
    this.medusa = medusa;
    words = new GrainWords(motion);
    states = motion.states();
  }

  /**
   * The answer first. Of the findings on cells, all follow if there are types, and else those that
   * hold for particles.
   */
  public static List<Finding> of(
      GrainMotion motion, Medusa medusa, List<Finding> ofCells, boolean hasTypes) {
    GrainFindings own = new GrainFindings(motion, medusa);
    List<Finding> findings = new ArrayList<>(new StrainFindings(motion).findings());
    own.addContacts(findings);
    if (motion.dimension() == medusa.dimension()) {
      own.addPores(findings);
    }
    for (Finding finding : ofCells) {
      if (hasTypes) {
        findings.add(new Finding(finding.kind(), finding.numbers(), finding.sentence(), false));
      } else if (KEPT.contains(finding.kind())) {
        findings.add(reworded(finding));
      }
    }
    return Finding.answerFirst(findings);
  }

  private static Finding reworded(Finding finding) {
    Finding same =
        new Finding(
            finding.kind(), finding.numbers(), ofParticles(finding.sentence()), finding.isAnswer());
    return finding.kind() == FindingKind.NEIGHBOR_EXCHANGES
        ? same.followedBy("Neighbors need not touch.")
        : same;
  }

  /** One of Medusa's own sentences on cells, for particles. */
  public static String ofParticles(String sentence) {
    return sentence.replaceAll("\\bcell(?=s?\\b)", "particle").replace(", such as a lumen", "");
  }

  private void addContacts(List<Finding> findings) {
    List<SampleState> known =
        states.stream().filter(state -> !Double.isNaN(state.coordination())).toList();
    if (known.isEmpty()) {
      return;
    }
    SampleState first = known.get(0);
    SampleState last = known.get(known.size() - 1);
    boolean inner = first.inner() > 0 && last.inner() > 0;
    String count =
        first == last
            ? tenths(first.coordination()) + " others on average"
            : "%s others on average %s, and %s %s"
                .formatted(
                    tenths(first.coordination()),
                    words.time().when(first.frame()),
                    tenths(last.coordination()),
                    words.time().when(last.frame()));
    String sentence =
        (motion.tellsContacts()
                ? "%s touches %s, with a gap of up to %s (%s of a diameter) allowed."
                : "%s is near %s, within a gap of %s (%s of a diameter). The centers and sizes do"
                    + " not tell which of these touch.")
            .formatted(
                inner ? "A particle inside the sample" : "A particle",
                count,
                length(motion.gap()),
                GrainWords.percent(motion.gauge().gap()));
    findings.add(
        Finding.of(FindingKind.COORDINATION, sentence)
            .with("start_coordination", first.coordination())
            .with("end_coordination", last.coordination())
            .asAnswer());
    if (states.size() > 1) {
      findings.add(turnover(first).asAnswer());
    }
    findings.add(gauge(first));
  }

  private String length(double length) {
    return (GrainWords.twoDigits(length) + " " + motion.scans().tracks().unit()).strip();
  }

  private static String tenths(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }

  private Finding turnover(SampleState first) {
    int[] gained = states.stream().mapToInt(SampleState::gained).toArray();
    int[] lost = states.stream().mapToInt(SampleState::lost).toArray();
    String noun = motion.tellsContacts() ? "contact" : "near neighbor";
    String sentence =
        sum(gained) + sum(lost) == 0
            ? "No %s is clearly gained or lost.".formatted(noun)
            : String.format(
                Locale.ROOT,
                "The particles gain %s and lose %,d%s. They start with %,d.",
                Words.count(sum(gained), noun),
                sum(lost),
                busiest(gained, lost),
                first.contacts());
    return Finding.of(FindingKind.CONTACT_TURNOVER, sentence);
  }

  private static long sum(int[] counts) {
    return IntStream.of(counts).asLongStream().sum();
  }

  /** Names the step that has clearly the most of two kinds of events, if one has. */
  private String busiest(int[] some, int[] others) {
    int most =
        IntStream.range(1, states.size())
            .boxed()
            .max(Comparator.comparingInt(f -> some[f] + others[f]))
            .orElseThrow();
    long all = sum(some) + sum(others);
    double mean = (double) all / (states.size() - 1);
    int count = some[most] + others[most];
    return states.size() == 2
        ? ""
        : count == all
            ? ", all " + words.step(most)
            : count > 1.5 * mean + 2 * Math.sqrt(mean) ? ", with a peak " + words.step(most) : "";
  }

  private Finding gauge(SampleState first) {
    ContactGauge gauge = motion.gauge();
    String size =
        (gauge.equal() ? "one diameter, " : "their own sizes, with a median diameter of ")
            + words.length(motion.diameter());
    String sentence =
        gauge.apart()
            ? "The particles are taken as spheres of %s, as in the input. At those sizes most lie apart."
                .formatted(size)
            : "The particles are taken as spheres of %s, at which the distances between neighbors peak. Those scatter by %s of a diameter, and the gap allowed follows the scatter. Pairs that only come that near count too: with half the gap, the coordination %s is %s."
                .formatted(
                    size,
                    gauge.scatter() < 1e-7
                        ? "less than 0.00001 %"
                        : GrainWords.percent(gauge.scatter()),
                    words.time().when(first.frame()),
                    tenths(first.narrow()));
    return Finding.of(FindingKind.CONTACT_GAP, sentence);
  }

  private void addPores(List<Finding> findings) {
    int[] counts = motion.pores().counts();
    int first = states.get(0).frame();
    double probe = 2 * medusa.triangulator().usualBall(first) - motion.diameter();
    String pore =
        probe > 0
            ? "that holds a %s %s wide, and lets it out nowhere"
                .formatted(motion.dimension() == 3 ? "ball" : "disk", words.withDiameters(probe))
            : "that the balls of the given radius close in";
    findings.add(
        Finding.of(
            FindingKind.PORE_SIZE,
            "A pore is a void %s. Noise in the centers opens and closes those that are near that limit."
                .formatted(pore)));
    if (sum(counts) == 0) {
      findings.add(Finding.of(FindingKind.PORES, "No frame has a closed pore.").asAnswer());
      return;
    }
    String sentence =
        "The sample has %s %s"
            .formatted(Words.count(counts[0], "closed pore"), words.time().when(first));
    if (states.size() > 1) {
      int[] opened = motion.pores().byStep(Pores.Change.OPENS);
      int[] closed = motion.pores().byStep(Pores.Change.CLOSES);
      sentence +=
          String.format(
              Locale.ROOT,
              ", and %,d %s. In between, %s and %s%s%s",
              counts[counts.length - 1],
              words.time().when(states.get(counts.length - 1).frame()),
              Words.count(sum(opened), "opens", "open"),
              Words.count(sum(closed), "closes", "close"),
              sum(opened) + sum(closed) == 0 ? "" : busiest(opened, closed),
              motion.pores().events().size() > sum(opened) + sum(closed)
                  ? ", while others are sealed off from a void or joined to one"
                  : "");
    }
    findings.add(
        Finding.of(FindingKind.PORES, sentence + ".").with("start_pores", counts[0]).asAnswer());
  }

  /** The main results, by their names in the summary. */
  public static Map<String, Object> headline(GrainMotion motion) {
    Map<String, Object> rows = new LinkedHashMap<>();
    List<SampleState> states = motion.states();
    Optional<Gradient> total =
        Optional.of(motion.end()).filter(end -> end != states.get(0)).map(SampleState::total);
    rows.put("shear_strain", total.map(map -> map.shear(motion.dimension())).orElse(Double.NaN));
    rows.put("volumetric_strain", total.map(Gradient::volumetric).orElse(Double.NaN));
    rows.put("rotation", total.map(Gradient::degrees).orElse(Double.NaN));
    rows.put("contact_diameter", motion.diameter());
    rows.put("contact_gap", motion.gap());
    rows.put("coordination_start", states.get(0).coordination());
    rows.put("coordination_end", states.get(states.size() - 1).coordination());
    rows.put("contacts_gained", states.stream().mapToInt(SampleState::gained).sum());
    rows.put("contacts_lost", states.stream().mapToInt(SampleState::lost).sum());
    rows.put("pores_opened", (int) sum(motion.pores().byStep(Pores.Change.OPENS)));
    rows.put("pores_closed", (int) sum(motion.pores().byStep(Pores.Change.CLOSES)));
    rows.put("shear_band", String.valueOf(motion.band().isPresent()));
    double[] band =
        ShearBand.numbers(motion.band().map(MainBand::band).orElse(null), motion.dimension());
    for (int i = 0; i < band.length; i++) {
      rows.put(ShearBand.NAMES.get(i), band[i]);
    }
    return rows;
  }
}
