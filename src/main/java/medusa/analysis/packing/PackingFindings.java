package medusa.analysis.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.delaunay.ParticleFrame;
import medusa.work.Internal;
import medusa.work.Words;

/** Says what a {@link PackingSeries} shows. A series is told from its first frame to its last. */
@Internal
public final class PackingFindings {
  /** Fewer spheres than this give shares that one more layer would change much. */
  private static final int FEW = 100;

  /** A share of crystal that a random packing does not reach. */
  private static final double NOTABLE = 0.03;

  /** A frame between the first and the last is told if its share is this far beyond both. */
  private static final double DETOUR = 0.1;

  /** The holes' shares do not apply if they count less than this part of the crystal. */
  private static final double MOSTLY = 0.8;

  /** An overlap that errors in the centers of hard beads do not explain. */
  private static final double SOFT = 0.02;

  /** By this much, errors in the centers may raise the packing fraction of a perfect crystal. */
  private static final double SLACK = 0.002;

  private final PackingSeries series;
  private final String nouns;

  /** The indices of the frames in which some particle is judged. */
  private final int[] judged;

  public PackingFindings(PackingSeries series) {
    this.series = series;
    nouns = series.noun() + "s";
    judged = IntStream.range(0, series.frames().size()).filter(i -> at(i).judged() > 0).toArray();
  }

  private Packing at(int index) {
    return series.packings().get(index);
  }

  private Packing first() {
    return at(judged[0]);
  }

  private Packing last() {
    return at(judged[judged.length - 1]);
  }

  /** In the order in which they are told. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    findings.add((judged.length == 0 ? matches() : structures()).asAnswer());
    findings.add(grains().asAnswer());
    if (judged.length > 0) {
      findings.add(fraction());
      findings.add(series.dimension() == 2 ? bondOrder() : shares());
    }
    findings.add(judgedParticles());
    return findings;
  }

  private Finding structures() {
    List<Structure> crystals = Structure.crystals(series.dimension());
    String kind = series.dimension() == 2 ? "hexagonal" : "crystalline";
    String sentence;
    if (judged.length == 1) {
      sentence =
          "Of the %s%s, %s are %s"
              .formatted(
                  Words.count(last().judged(), "judged " + series.noun()),
                  inFrame(judged[0]),
                  percent(last().crystalline()),
                  kind);
      if (crystals.size() > 1) {
        sentence +=
            ": "
                + list(
                    crystals.stream()
                        .map(one -> percent(last().share(one)) + " " + one.term())
                        .toList());
      }
    } else {
      sentence =
          "The %s share of the judged %s %s%s"
              .formatted(
                  kind, nouns, course(Packing::crystalline, PackingFindings::percent), detour());
      if (crystals.size() > 1) {
        sentence +=
            ". Of the three crystals, " + list(crystals.stream().map(this::change).toList());
      }
    }
    Finding finding =
        Finding.of(FindingKind.LOCAL_STRUCTURES, sentence + ".")
            .with("first_percent", 100 * first().crystalline())
            .with("last_percent", 100 * last().crystalline());
    for (Structure crystal : crystals) {
      finding = finding.with(crystal.word() + "_percent", 100 * last().share(crystal));
    }
    return finding;
  }

  private String change(Structure crystal) {
    String start = percent(first().share(crystal));
    String end = percent(last().share(crystal));
    return crystal.term()
        + (start.equals(end) ? " is " + end + " in both" : " goes from " + start + " to " + end);
  }

  /** A peak or a dip that the first and the last frame would hide. */
  private String detour() {
    Comparator<Integer> byShare = Comparator.comparingDouble(i -> at(i).crystalline());
    int most = Arrays.stream(judged).boxed().max(byShare).orElseThrow();
    int least = Arrays.stream(judged).boxed().min(byShare).orElseThrow();
    List<String> turns = new ArrayList<>();
    if (at(most).crystalline() > Math.max(first().crystalline(), last().crystalline()) + DETOUR) {
      turns.add("a peak of " + percent(at(most).crystalline()) + inFrame(most));
    }
    if (at(least).crystalline() < Math.min(first().crystalline(), last().crystalline()) - DETOUR) {
      turns.add("a low of " + percent(at(least).crystalline()) + inFrame(least));
    }
    return turns.isEmpty() ? "" : ", with " + list(turns) + " between them";
  }

  /** For a sample that is all surface. */
  private Finding matches() {
    int index = series.featured();
    CrystalOrder order = at(index).order();
    return Finding.of(
        FindingKind.LOCAL_STRUCTURES,
        "Of the %s%s, all near the surface, the neighbors of %s. The outermost ones lack the neighbors to match any crystal."
            .formatted(
                Words.count(series.frame(index).size(), series.noun()),
                inFrame(index),
                list(
                    Structure.crystals(series.dimension()).stream()
                        .map(
                            one ->
                                String.format(
                                    Locale.ROOT, "%,d are %s", order.count(one), one.term()))
                        .toList())));
  }

  private Finding grains() {
    int index = series.featured();
    List<Grain> grains = at(index).order().grains();
    if (grains.isEmpty()) {
      return Finding.of(
          FindingKind.GRAINS,
          "%s of %s or more crystalline %s. Other lattices, such as %s, are not looked for."
              .formatted(
                  series.frames().size() > 1 ? "No frame has a grain" : "There is no grain",
                  Grain.FEWEST,
                  nouns,
                  series.dimension() == 2 ? "the square one" : "the simple cubic one"));
    }
    Grain largest = grains.get(0);
    ParticleFrame frame = series.frame(index);
    List<String> parts =
        Structure.crystals(series.dimension()).stream()
            .filter(one -> largest.count(one) > 0)
            .sorted(Comparator.comparingInt(one -> -largest.count(one)))
            .map(one -> String.format(Locale.ROOT, "%,d %s", largest.count(one), one.label()))
            .toList();
    String place =
        Arrays.stream(frame.toInput(largest.center()))
            .limit(series.dimension() == 2 && frame.flatAxis() == 2 ? 2 : 3)
            .mapToObj(series::coordinate)
            .collect(Collectors.joining(", ", "has its center at (", ")"));
    String sentence =
        "There %s %s, or connected %s of crystal. %s holds %s %s, and %s."
            .formatted(
                grains.size() == 1 ? "is" : "are",
                Words.count(grains.size(), "grain"),
                grains.size() == 1 ? "piece" : "pieces",
                grains.size() == 1 ? "It" : "The largest",
                list(parts),
                largest.size() == 1 ? series.noun() : nouns,
                largest.spansBox() ? "runs through the periodic box" : place);
    if (series.frames().size() > 1) {
      sentence = "In frame %s, t%s".formatted(frame.frame(), sentence.substring(1));
    }
    return Finding.of(FindingKind.GRAINS, sentence).with("grains", grains.size());
  }

  private Finding fraction() {
    Finding finding =
        Finding.of(
                FindingKind.PACKING_FRACTION,
                "The packing fraction, the share of space that the judged %s fill, %s."
                    .formatted(nouns, course(Packing::fraction, PackingFindings::thousandths)))
            .with("fraction", last().fraction());
    double overlap = most(one -> one.order().overlap());
    if (overlap > SOFT) {
      return finding.followedBy(
          "That is only nominal, since %s of this size would overlap: the nearest neighbor is typically %s%s too near. So it is with atoms, with soft or unequal particles, and with noisy centers."
              .formatted(nouns, judged.length > 1 ? "up to " : "", percent(overlap)));
    }
    return Math.rint(1000 * most(Packing::fraction)) > Math.rint(1000 * densest())
        ? finding.followedBy(
            "Above %s, the %s overlap, through errors in their centers or their size."
                .formatted(thousandths(densest()), nouns))
        : finding;
  }

  /** The packing fraction that hard particles cannot exceed. */
  private double densest() {
    return areEqual() ? Math.PI / Math.sqrt(series.dimension() == 2 ? 12 : 18) : 1;
  }

  /** Radii within a few percent pack no better than equal ones. */
  private boolean areEqual() {
    return series.frames().stream()
        .map(frame -> frame.cloud().radii())
        .filter(Objects::nonNull)
        .map(radii -> Arrays.stream(radii).summaryStatistics())
        .allMatch(radii -> radii.getMax() <= 1.1 * radii.getMin());
  }

  private Finding bondOrder() {
    return Double.isNaN(first().bondOrder() + last().bondOrder())
        ? Finding.of(FindingKind.BOND_ORDER, "The disks have too few neighbors for a bond order.")
        : Finding.of(
                FindingKind.BOND_ORDER,
                "The bond order psi6 of the whole sample %s. It is 1 for one hexagonal crystal, and near 0 for a liquid or many grains."
                    .formatted(course(Packing::bondOrder, PackingFindings::thousandths)))
            .followedBy("A dense liquid too has a few percent of hexagonal disks.")
            .with("psi6", last().bondOrder());
  }

  private Finding shares() {
    String lead = "The shares by holes, which count the gaps of nearly perfect FCC and HCP, ";
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      return Finding.of(FindingKind.CRYSTAL_SHARES, lead + "do not apply. " + obstacle.get());
    }
    String ofLast = sharesOf(last());
    String told =
        judged.length == 1
            ? ofLast
            : "%s%s, and %s%s"
                .formatted(
                    sharesOf(first()),
                    inFrame(judged[0]),
                    ofLast,
                    inFrame(judged[judged.length - 1]));
    return Finding.of(FindingKind.CRYSTAL_SHARES, lead + "are " + told + ".")
        .with("fcc_percent", 100 * last().frequencies().fcc())
        .with("hcp_percent", 100 * last().frequencies().hcp());
  }

  private static String sharesOf(Packing packing) {
    return "%s FCC and %s HCP"
        .formatted(percent(packing.frequencies().fcc()), percent(packing.frequencies().hcp()));
  }

  /** Whether in some frame the holes count far less FCC and HCP than the neighbors show. */
  private boolean missesCrystal() {
    return Arrays.stream(judged)
        .mapToObj(this::at)
        .anyMatch(
            one -> {
              double fcc = one.share(Structure.FCC);
              double hcp = one.share(Structure.HCP);
              // Chance holes of one kind do not make up for a missed crystal of the other.
              double missed =
                  Math.max(0, fcc - one.frequencies().fcc())
                      + Math.max(0, hcp - one.frequencies().hcp());
              return missed > Math.max(NOTABLE, (1 - MOSTLY) * (fcc + hcp));
            });
  }

  /** Whether the shares by holes tell how much of the sample is crystal. */
  public boolean sharesApply() {
    return series.dimension() == 3 && judged.length > 0 && obstacle().isEmpty();
  }

  /** Why they do not. */
  private Optional<String> obstacle() {
    if (most(one -> one.share(Structure.BCC)) > NOTABLE) {
      return Optional.of("They cannot see BCC.");
    }
    String need = "They need equal spheres that touch to within the kernel's width";
    if (missesCrystal()) {
      return Optional.of(need + ", and miss much of this crystal.");
    }
    double tolerated = Math.max(SOFT, 4 * series.settings().kernel());
    return !areEqual() || most(one -> one.order().overlap()) > tolerated
        ? Optional.of(need + ".")
        : Optional.empty();
  }

  private Finding judgedParticles() {
    long all = series.frames().stream().mapToLong(ParticleFrame::size).sum();
    String sentence =
        String.format(
            Locale.ROOT,
            "Judged %,d of %s in %s%s.",
            series.judged(),
            Words.count(all, series.noun()),
            Words.count(series.frames().size(), "frame"),
            series.judged() < all ? ", leaving out those near the surface" : "");
    long shallow =
        series.packings().stream()
            .map(Packing::scores)
            .mapToLong(own -> own.count(Structure.SURFACE) - own.countShown(Structure.SURFACE))
            .sum();
    if (shallow > 0) {
      sentence +=
          String.format(
              Locale.ROOT,
              " Of the ones left out, %,d %s a crystal. Such matches count in the grains and"
                  + " pictures, but not in the shares.",
              shallow,
              shallow == 1 ? "matches" : "match");
    }
    return Finding.of(FindingKind.JUDGED_PARTICLES, sentence)
        .with("judged", series.judged())
        .with("particles", all)
        .with("frames", series.frames().size());
  }

  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    int empty = series.frames().size() - judged.length;
    if (empty > 0) {
      doubts.add(
          "In %s, all particles are near the surface, so there are no shares. A sample needs at least seven layers each way. If it is porous, give a larger --probe."
              .formatted(Words.count(empty, "frame")));
    } else if (series.packings().stream()
        .anyMatch(one -> one.judged() < Math.min(FEW, one.scores().size()))) {
      doubts.add("Fewer than 100 particles of a frame are judged, so the shares are rough.");
    }
    double fraction = most(Packing::fraction);
    if (fraction > densest() + SLACK) {
      doubts.add(
          "A packing fraction of %s is impossible for %shard %s, which fill at most %s. These particles overlap at the size that was taken, as atoms and soft particles do. If they are hard, check %s and the calibration."
              .formatted(
                  thousandths(fraction),
                  areEqual() ? "equal " : "",
                  nouns,
                  thousandths(densest()),
                  series.frame(0).cloud().isWeighted() ? "their radii" : "their diameter"));
    }
    if (missesCrystal()) {
      doubts.add(
          "The columns fcc and hcp of packing.csv, the shares by holes, miss much of this crystal."
              + " Go by fcc_particles and hcp_particles.");
    }
    return doubts;
  }

  /** Over the frames with a judged particle. NaN if there are none. */
  private double most(ToDoubleFunction<Packing> value) {
    return Arrays.stream(judged).mapToObj(this::at).mapToDouble(value).max().orElse(Double.NaN);
  }

  /** As in "is 0.640", or "goes from 0.610 in frame 0 to 0.640 in frame 9". */
  private String course(ToDoubleFunction<Packing> value, DoubleFunction<String> format) {
    String start = format.apply(value.applyAsDouble(first()));
    String end = format.apply(value.applyAsDouble(last()));
    String inLast = inFrame(judged[judged.length - 1]);
    if (judged.length == 1) {
      return "is " + end + inLast;
    }
    return start.equals(end)
        ? "is " + start + inFrame(judged[0]) + " and" + inLast
        : "goes from " + start + inFrame(judged[0]) + " to " + end + inLast;
  }

  private String inFrame(int index) {
    return series.frames().size() == 1 ? "" : " in frame " + series.frame(index).frame();
  }

  private static String list(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  private static String thousandths(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
