package medusa.analysis.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.TimeWords;
import medusa.analysis.motion.Walk.Kind;
import medusa.tracks.MovieTime;
import medusa.tracks.Tracks;
import medusa.work.Words;

/** Says in plain sentences how the cells move, and in what the types surely differ. */
final class MotionFindings {
  /** A smaller difference, as a share of the speed, is not worth a word however sure it is. */
  private static final double SLIGHT = 0.02;

  /** The same for a velocity in one direction, which adds up over the frames. */
  private static final double SLIGHT_DIRECTION = 1e-3;

  /** Two types' exponents differ if this is left between their intervals. */
  private static final double EXPONENT_GAP = 0.2;

  /** In degrees for each frame. A slower turn comes from rounding. */
  private static final double SLIGHTEST_TURN = 1e-4;

  private final List<TypeMotion> types;
  private final TypeMotion all;
  private final MovieTime time;
  private final String length;
  private final double still;
  // Those of the finding that is being written.
  private final Map<String, Double> numbers = new LinkedHashMap<>();

  /** Steps that are no longer than {@code still} come from rounding. */
  MotionFindings(Tracks tracks, List<TypeMotion> types, double still) {
    this.types = types;
    this.still = still;
    all = types.get(0);
    time = tracks.time();
    length = tracks.unit().isEmpty() ? "units" : tracks.unit();
  }

  private Finding finding(FindingKind kind, String sentence) {
    Finding finding = Finding.of(kind, sentence);
    for (Map.Entry<String, Double> number : numbers.entrySet()) {
      finding = finding.with(number.getKey(), number.getValue());
    }
    numbers.clear();
    return finding;
  }

  private String number(String name, double value) {
    numbers.put(name, value);
    return Words.rounded(value);
  }

  private String rate(String name, double perFrame, String unit) {
    return number(name, time.rate(perFrame)) + " " + unit + " per " + time.singular();
  }

  private String lasting(String name, double frames) {
    numbers.put(name, time.duration(frames));
    return time.lasting(frames);
  }

  private String p(String name, double p) {
    numbers.put(name, p < 0.001 ? Double.NaN : p);
    return p < 0.001 ? "p < 0.001" : String.format(Locale.ROOT, "p = %.3f", p);
  }

  private String name(TypeContrast contrast) {
    return types.get(contrast.row()).type();
  }

  private List<TypeMotion> typesWithSteps() {
    return types.stream().skip(1).filter(type -> type.overall().steps() > 0).toList();
  }

  /** The one other type by its name, or else all of them. */
  private String others(TypeContrast contrast) {
    List<TypeMotion> rest =
        typesWithSteps().stream().filter(type -> type != types.get(contrast.row())).toList();
    return rest.size() == 1 ? "type " + rest.get(0).type() : "the other types";
  }

  /**
   * Tells of the largest clear contrast, and names the other types that have one.
   *
   * @param least the size above which a contrast is worth a word
   */
  private Optional<String> tell(
      List<TypeContrast> contrasts,
      ToDoubleFunction<TypeContrast> size,
      double least,
      Function<TypeContrast, String> sentence) {
    List<TypeContrast> clear =
        contrasts.stream()
            .filter(contrast -> contrast.isClear() && size.applyAsDouble(contrast) > least)
            .sorted(Comparator.comparingDouble(size).reversed())
            .toList();
    List<String> more = clear.stream().skip(1).map(this::name).toList();
    return clear.stream()
        .findFirst()
        .map(sentence)
        .map(
            first ->
                first
                    + (more.isEmpty() ? "." : ", and likewise for " + named(more, "more ") + "."));
  }

  /** As in "type a", "types a and b" and "3 types". */
  private static String named(List<String> names, String adjective) {
    return switch (names.size()) {
      case 1 -> "type " + names.get(0);
      case 2 -> "types " + String.join(" and ", names);
      default -> names.size() + " " + adjective + "types";
    };
  }

  Finding speeds(CommonMotion common, List<TypeContrast> contrasts) {
    Walk walk = all.walk();
    String removed = removed(common);
    String opening = removed.isEmpty() ? "The" : "Without the specimen's " + removed + ", the";
    if (walk.kind() == Kind.STILL) {
      return finding(FindingKind.SPEEDS, opening + " cells do not move.");
    }
    String speed = rate("speed", all.overall().speed(), length);
    String sentence;
    if (walk.rests()) {
      double longest = walk.curves().lags()[walk.curves().reliable() - 1];
      sentence =
          "%s cells rest: in %s they get hardly farther than in one step. Their speed of %s is jitter, such as noise in the centers."
              .formatted(opening, lasting("longest_lag", longest), speed);
    } else if (walk.mostlyJitter()) {
      sentence =
          "%s cells' speed is %s, but that is mostly jitter, such as noise in the centers."
              .formatted(opening, speed);
    } else if (walk.curves().reliable() < 2) {
      sentence =
          "%s cells' speed is %s, but the tracks are too short to tell motion from noise in the centers."
              .formatted(opening, speed);
    } else {
      String remark =
          common.isTested() ? "" : ". They are too few to tell a drift from their own motion";
      sentence = "%s cells move at %s%s.".formatted(opening, speed, remark);
    }
    return finding(FindingKind.SPEEDS, sentence + (walk.rests() ? "" : fasterType(contrasts)));
  }

  private String removed(CommonMotion common) {
    List<String> parts = new ArrayList<>();
    if (common.drift() > still) {
      parts.add("drift of " + rate("drift", common.drift(), length));
    }
    if (common.turning() > SLIGHTEST_TURN) {
      parts.add("turning of " + rate("turning", common.turning(), "degrees"));
    }
    return String.join(" and ", parts);
  }

  /** A type whose steps are longer only by its noise is not faster. */
  private String fasterType(List<TypeContrast> contrasts) {
    double least = SLIGHT * all.overall().speed();
    boolean noisy = all.walk().mostlyJitter();
    List<TypeContrast> moving =
        contrasts.stream()
            .filter(
                each ->
                    each.own() > each.others()
                        ? !types.get(each.row()).walk().mostlyJitter()
                        : !noisy && typesWithSteps().size() > 2)
            .toList();
    boolean alike =
        !noisy
            && !contrasts.isEmpty()
            && contrasts.stream()
                .filter(TypeContrast::isClear)
                .allMatch(each -> Math.abs(each.own() - each.others()) <= least);
    return tell(moving, each -> each.own() - each.others(), least, this::speedOf)
        .or(() -> tell(moving, each -> each.others() - each.own(), least, this::speedOf))
        .map(sentence -> " " + sentence)
        .orElse(alike ? " No type is clearly faster than the rest." : "");
  }

  private String speedOf(TypeContrast type) {
    return "Type %s is %s than %s, at %s against %s (%s)"
        .formatted(
            name(type),
            type.own() > type.others() ? "faster" : "slower",
            others(type),
            number("type_speed", time.rate(settled(type.own()))),
            number("other_speed", time.rate(settled(type.others()))),
            p("p", type.p()));
  }

  Optional<Finding> kindOfMotion() {
    if (all.walk().rests()) {
      return Optional.empty();
    }
    List<TypeMotion> resting =
        typesWithSteps().stream().filter(type -> type.walk().rests()).toList();
    List<TypeMotion> clear =
        typesWithSteps().stream()
            .filter(type -> !type.walk().rests() && type.walk().kind() != Kind.UNCLEAR)
            .toList();
    Optional<TypeMotion> commonest =
        clear.stream().max(Comparator.comparingLong(type -> type.overall().steps()));
    // The curve of all cells is a blend if the types differ, and describes none of them.
    String sentence =
        commonest
            .flatMap(
                main ->
                    resting.isEmpty() || main.walk().mostlyJitter()
                        ? clear.stream()
                            .filter(type -> differ(main.walk(), type.walk()))
                            .findFirst()
                            .map(other -> described(main, "") + " " + described(other, "other_"))
                        : Optional.of(described(main, "") + " " + rest(resting)))
            .orElseGet(this::ofAll);
    return sentence.isEmpty()
        ? Optional.empty()
        : Optional.of(finding(FindingKind.KIND_OF_MOTION, sentence));
  }

  private static boolean differ(Walk one, Walk other) {
    return one.kind() != other.kind()
        && (Math.abs(one.exponent() - other.exponent())
                > one.margin() + other.margin() + EXPONENT_GAP
            || Math.abs(lowest(one) - lowest(other)) > 0.5);
  }

  /** The lowest correlation of directions beyond the first lag, which tells circling. */
  private static double lowest(Walk walk) {
    return Math.min(
        0,
        IntStream.range(1, walk.curves().reliable())
            .mapToDouble(walk.curves()::correlationAt)
            .filter(Double::isFinite)
            .min()
            .orElse(0));
  }

  private static String rest(List<TypeMotion> resting) {
    return "The cells of " + named(resting.stream().map(TypeMotion::type).toList(), "") + " rest.";
  }

  private String ofAll() {
    Walk walk = all.walk();
    if (walk.kind() == Kind.UNCLEAR && (Double.isNaN(walk.exponent()) || walk.mostlyJitter())) {
      return "";
    }
    String sentence = described(all, "");
    double persistence = walk.persistenceTime();
    if (walk.kind() == Kind.CIRCLING
        || walk.mostlyJitter()
        || !(persistence >= walk.curves().lags()[0])) {
      return sentence;
    }
    return sentence
        + (Double.isFinite(persistence)
            ? " Their persistence time is about %s."
                .formatted(lasting("persistence_time", persistence))
            : " Their persistence time is more than %s."
                .formatted(lasting("longest_lag", walk.curves().longestCorrelated())));
  }

  private String described(TypeMotion type, String prefix) {
    Walk walk = type.walk();
    String cells = type == all ? "The cells" : "The cells of type " + type.type();
    if (walk.kind() == Kind.CIRCLING) {
      return "%s circle or swing: after about %s they head the other way."
          .formatted(cells, lasting(prefix + "reversal", walk.reversal()));
    }
    if (walk.kind() == Kind.RANDOM) {
      return "%s spread as in a random walk, with a diffusion coefficient of %s."
          .formatted(cells, rate(prefix + "diffusion", walk.diffusion(), length + "²"));
    }
    numbers.put(prefix + "exponent", walk.exponent());
    String power =
        String.format(
            Locale.ROOT,
            "mean squared displacement grows with the power %.2f of the time, up to %s",
            walk.exponent(),
            lasting(prefix + "fitted_lag", walk.curves().lags()[walk.curves().fitted() - 1]));
    return switch (walk.kind()) {
      case HINDERED -> cells + " spread more slowly than in a random walk: their " + power + ".";
      case PERSISTENT -> cells + " move more steadily than in a random walk: their " + power + ".";
      case STRAIGHT -> cells + " move about straight: their " + power + ".";
      default -> "The cells' " + power + ", but that is too uncertain to tell the kind of motion.";
    };
  }

  Optional<Finding> directions(List<TypeContrast> inward, List<TypeContrast> towardSame) {
    if (all.walk().rests() || inward.isEmpty() && towardSame.isEmpty()) {
      return Optional.empty();
    }
    double least = SLIGHT_DIRECTION * all.overall().speed();
    List<String> sentences = new ArrayList<>();
    tell(inward, each -> Math.min(each.own(), each.own() - each.others()), least, this::radial)
        .or(
            () ->
                tell(
                    inward,
                    each -> -Math.max(each.own(), each.own() - each.others()),
                    least,
                    this::radial))
        .ifPresent(sentences::add);
    tell(towardSame, each -> each.own() - each.others(), least, this::gathering)
        .ifPresent(sentences::add);
    if (sentences.isEmpty()) {
      sentences.add(
          Stream.of(
                  inward.isEmpty() ? "" : "toward the center than the rest",
                  towardSame.isEmpty() ? "" : "toward its own kind than toward other types")
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(", or ", "No type clearly moves more ", ".")));
    }
    return Optional.of(finding(FindingKind.DIRECTED_MOTION, String.join(" ", sentences)));
  }

  private String radial(TypeContrast type) {
    double sign = Math.signum(type.own());
    return "Type %s moves %s the center at %s, against %s for %s (%s)"
        .formatted(
            name(type),
            sign > 0 ? "toward" : "away from",
            rate(sign > 0 ? "toward_center" : "from_center", sign * type.own(), length),
            number("other_velocity", time.rate(settled(sign * type.others()))),
            others(type),
            p("center_p", type.p()));
  }

  private String gathering(TypeContrast type) {
    boolean nears = settled(type.own()) > 0;
    double sign = nears ? 1 : -1;
    return (nears
            ? "Type %s moves toward neighbors of its own kind at %s, against %s toward those of %s"
                + " (%s)"
            : "Type %s parts from neighbors of its own kind at only %s, against %s from those of %s"
                + " (%s)")
        .formatted(
            name(type),
            rate(nears ? "toward_same_type" : "from_same_type", settled(sign * type.own()), length),
            number("other_types", time.rate(settled(sign * type.others()))),
            others(type),
            p("same_type_p", type.p()));
  }

  private double settled(double velocity) {
    return Math.abs(velocity) > still ? velocity : 0;
  }

  /** Among resting cells, the contacts that come and go are those that noise makes. */
  Optional<Finding> contacts(PairSurvival ofAll, List<TypeContrast> endings) {
    List<String> parts = new ArrayList<>();
    if (all.walk().rests()) {
      return Optional.empty();
    }
    survival(ofAll.formed(), "the new contacts", "formed").ifPresent(parts::add);
    survival(
            ofAll.initial(),
            parts.isEmpty() ? "the contacts at the start" : "those at the start",
            "initial")
        .ifPresent(parts::add);
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    String comparison =
        all.walk().mostlyJitter()
            ? "The jitter makes and breaks contacts too."
            : tell(endings, each -> each.others() / each.own(), 1 + SLIGHT, this::lastingType)
                .or(
                    () ->
                        tell(
                            endings,
                            each -> each.own() / each.others(),
                            1 + SLIGHT,
                            this::lastingType))
                .orElse(
                    endings.isEmpty()
                        ? ""
                        : "No type clearly holds on longer to its own kind than to others.");
    String sentence = TimeWords.capitalized(String.join(", and ", parts)) + ". " + comparison;
    return Optional.of(finding(FindingKind.CONTACT_TIMES, sentence.strip()));
  }

  private Optional<String> survival(Survival survival, String contacts, String name) {
    if (!(survival.median() <= survival.longestTold() || survival.longestTold() >= 1)) {
      return Optional.empty();
    }
    if (survival.median() <= survival.longestTold()) {
      return Optional.of(
          "half of %s end within %s"
              .formatted(contacts, lasting(name + "_median", survival.median())));
    }
    // Rounded down, so that 100 % means all.
    double percent = Math.floor(100 * survival.shareAtLongestTold() + 1e-9);
    return Optional.of(
        "%s %% of %s last %s or longer"
            .formatted(
                number(name + "_percent", percent),
                contacts,
                lasting(name + "_time", survival.longestTold())));
  }

  private String lastingType(TypeContrast type) {
    boolean longer = type.own() < type.others();
    String within = "with its own kind";
    String between = "with " + others(type);
    double ratio = longer ? type.own() / type.others() : type.others() / type.own();
    numbers.put("hazard_ratio", ratio);
    return String.format(
        Locale.ROOT,
        "The contacts of type %s %s last longer than those %s (they end at %.2f times the rate,"
            + " %s)",
        name(type),
        longer ? within : between,
        longer ? between : within,
        ratio,
        p("p", type.p()));
  }
}
