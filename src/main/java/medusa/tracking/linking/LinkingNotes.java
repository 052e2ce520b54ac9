package medusa.tracking.linking;

import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import medusa.tracking.linking.SpecimenTurns.Turn;
import medusa.tracks.Tracks;
import medusa.work.Quantile;
import medusa.work.Words;

/** Tells the user in plain sentences what linking found, and what not to trust. */
final class LinkingNotes {
  /** Shares of a movie's links that are in doubt, or that end far from where they were expected. */
  private static final double MUCH_DOUBT = 0.05;

  private static final double MANY_FAR = 0.08;

  /** The share of the spots that find a partner where something is wrong. */
  private static final double FEW_LINKED = 0.6;

  /** One frame stands out only with this many spots, and at this many times those two shares. */
  private static final int TELLING_SPOTS = 20;

  private static final double STANDS_OUT = 4;

  /** The share of a small frame's spots that must leap for a warning. */
  private static final double MANY_LEAPS = 0.25;

  private static final int NAMED = 5;

  private final SpotFrames frames;
  private final LinkOptions options;
  private final String unit;
  private final List<String> understood = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  LinkingNotes(SpotFrames frames, LinkOptions options, String unit) {
    this.frames = frames;
    this.options = options;
    this.unit = unit;
  }

  List<String> understood() {
    return understood;
  }

  List<String> warnings() {
    return warnings;
  }

  void ofMovement(LinkEstimate estimate) {
    if (frames.stride() > 1) {
      understood.add(text("The frames are numbered in steps of %,d.", frames.stride()));
    }
    List<Integer> bridged = new ArrayList<>();
    List<String> breaks = new ArrayList<>();
    for (int f = 0; f + 1 < frames.count(); f++) {
      if (frames.elapsed(f, f + 1) - 1 > options.gap()) {
        breaks.add(name(f));
      } else {
        bridged.add(f);
      }
    }
    if (!breaks.isEmpty()) {
      warnings.add(
          text(
              "All tracks end at frame %s, since more frames are missing there than the option gap"
                  + " allows (%d). Raise gap to link across them.",
              some(breaks), options.gap()));
    }
    if (!bridged.isEmpty()) {
      List<StepStatistics> facts =
          bridged.stream().map(f -> StepStatistics.of(frames, estimate, f)).toList();
      describe(bridged, facts);
      judge(bridged, facts);
    }
  }

  private void describe(List<Integer> steps, List<StepStatistics> facts) {
    double step = median(facts.size(), k -> facts.get(k).step());
    double spacing = median(steps.size(), k -> frames.spacing(steps.get(k)));
    if (!Double.isNaN(step)) {
      understood.add(
          text("A usual step is %s long", length(step < 1e-4 * spacing ? 0 : step))
              + (options.drift() ? ", apart from drift" : "")
              + (frames.get(steps.get(0)).degree() == 0
                  ? "."
                  : text(", and neighbors are %s apart.", length(spacing))));
    }
    int most = 0;
    for (int k = 0; k < facts.size(); k++) {
      most = facts.get(k).drift() > facts.get(most).drift() ? k : most;
    }
    if (facts.get(most).drift() > frames.spacing(steps.get(most)) / 4) {
      understood.add(
          text(
              "The drift is largest after frame %s, at %s. The tracks keep it.",
              name(steps.get(most)), length(facts.get(most).drift())));
    }
  }

  private void judge(List<Integer> steps, List<StepStatistics> facts) {
    double linked = sum(facts, StepStatistics::linked);
    double expectedErrors = sum(facts, StepStatistics::expectedErrors) / linked;
    double far = sum(facts, StepStatistics::far) / linked;
    double found = linked / sum(facts, StepStatistics::possible);
    if (found < FEW_LINKED) {
      warnings.add(
          text("Only %.0f%% of the spots found a partner in the next frame. ", 100 * found)
              + (Double.isNaN(options.distance()) ? "" : "The option distance may be too small. ")
              + "The cells may move too far for the links to be trusted, or many spots be false."
              + remedy());
    } else if (expectedErrors > MUCH_DOUBT || far > MANY_FAR) {
      warnings.add(
          "The cells move too far between frames for the links to be trusted: "
              + (expectedErrors > MUCH_DOUBT
                  ? text("%.0f%% or more may be swapped with a neighbor's.", 100 * expectedErrors)
                  : text("%.0f%% of the steps exceed half the spacing.", 100 * far))
              + remedy());
    } else {
      List<String> doubtful =
          IntStream.range(0, steps.size())
              .filter(k -> standsOut(facts.get(k)))
              .mapToObj(k -> name(steps.get(k)))
              .toList();
      if (!doubtful.isEmpty()) {
        warnings.add(
            text(
                "The links out of frame %s cannot be trusted: the next frame looks too different."
                    + " Check the images and the spots there.",
                some(doubtful)));
      }
      warnOfLeaps(steps, facts);
    }
  }

  /** Among few cells, a drift can be fitted to any links, and so proves nothing. */
  private void warnOfLeaps(List<Integer> steps, List<StepStatistics> facts) {
    List<String> leaping =
        IntStream.range(0, steps.size())
            .filter(k -> facts.get(k).possible() < TELLING_SPOTS)
            .filter(k -> facts.get(k).leaps() >= Math.max(3, MANY_LEAPS * facts.get(k).possible()))
            .mapToObj(k -> name(steps.get(k)))
            .toList();
    if (!leaping.isEmpty()) {
      warnings.add(
          text(
                  "The links out of frame %s cannot be trusted: several cells move by more than"
                      + " half the spacing there, and no turn of the whole specimen explains it.",
                  some(leaping))
              + remedy());
    }
  }

  private static boolean standsOut(StepStatistics facts) {
    return facts.possible() >= TELLING_SPOTS
        && (facts.linked() < FEW_LINKED * facts.possible()
            || facts.expectedErrors() > STANDS_OUT * MUCH_DOUBT * facts.linked()
            || facts.far() > STANDS_OUT * MANY_FAR * facts.linked());
  }

  private String remedy() {
    return " Check the voxel size and the spots, "
        + (options.drift() ? "" : "set drift to true, ")
        + "or take frames more often.";
  }

  void ofTurns(List<Turn> turns) {
    int[] turning =
        IntStream.range(0, turns.size()).filter(f -> turns.get(f).step() != null).toArray();
    IntStream.of(turning)
        .boxed()
        .max(Comparator.comparingDouble(f -> turns.get(f).degrees()))
        .ifPresent(
            most ->
                understood.add(
                    text(
                        "The specimen turns as a whole in %s, most after frame %s, by %.0f degrees."
                            + " The links follow it, and the tracks keep the turn.",
                        count(turning.length, "step"), name(most), turns.get(most).degrees())));
    List<String> doubtful =
        IntStream.range(0, turns.size())
            .filter(f -> turns.get(f).doubtful())
            .mapToObj(this::name)
            .toList();
    if (!doubtful.isEmpty()) {
      warnings.add(
          text(
              "The links out of frame %s cannot be trusted: the specimen may turn there, and"
                  + " another turn would fit as well. Check the links, or take frames more often.",
              some(doubtful)));
    }
  }

  /** The frames are those whose labels decided the links out of them. */
  void ofOverlap(BitSet decided) {
    int steps = frames.count() - 1;
    if (decided.isEmpty()) {
      understood.add(
          "The labels hardly overlap from frame to frame, so only their centers were linked.");
      return;
    }
    // What the centers alone said of divisions no longer holds.
    understood.clear();
    understood.add(
        "The labels were linked by their overlap, size and distance"
            + (decided.cardinality() == steps
                ? "."
                : text(
                    " in %,d of %,d steps, and else by their centers.",
                    decided.cardinality(), steps)));
  }

  void ofNoDivisions(int begun) {
    if (begun > 0) {
      understood.add(
          text(
              "The movie shows no clear sign of divisions, so no mother was sought for the %s that"
                  + " began later.",
              count(begun, "track")));
    }
  }

  void ofTracks(Tracks tracks, Links links) {
    int gaps = 0;
    for (int f = 1; f < frames.count(); f++) {
      for (int id = frames.firstId(f); id < frames.firstId(f + 1); id++) {
        int before = links.before(id);
        gaps += before != Links.NONE && frames.elapsed(frames.frameOf(before), f) > 1 ? 1 : 0;
      }
    }
    long lone = tracks.list().stream().filter(tracks::isLone).count();
    understood.add(
        0,
        text(
            "Linked %s in %s into %s, with %s, %s and %s.",
            count(links.size(), "spot"),
            count(frames.count(), "frame"),
            count(tracks.list().size() - lone, "track"),
            count(links.divisions(), "division"),
            count(gaps, "gap"),
            count(lone, "lone spot")));
    if (frames.count() == 1) {
      warnings.add(
          "All spots are in one frame, so there is nothing to link. If this is a movie, check"
              + " which column or axis holds the frames.");
    }
  }

  void ofTypes(SettledTypes types) {
    if (types.corrected() + types.changes() > 0) {
      understood.add(
          text(
              "Corrected the type of %s as noise, and kept %s of type.",
              count(types.corrected(), "spot"), count(types.changes(), "lasting change")));
    }
    if (types.filled() > 0) {
      understood.add(
          text("%s without a type took that of the track.", count(types.filled(), "spot")));
    }
    List<String> close = types.closeVotes();
    if (!close.isEmpty()) {
      warnings.add(
          text(
              "The type is a close vote in %s (%s). Check the channels and the cutoff, and whether"
                  + " those cells change type or were swapped.",
              count(close.size(), "track"), some(close)));
    }
  }

  private String name(int f) {
    return Integer.toString(frames.get(f).number());
  }

  private String length(double ticks) {
    double length = Math.min(Double.MAX_VALUE, frames.coordinates().length(ticks));
    return (Words.rounded(length) + " " + unit).strip();
  }

  private static String some(List<String> names) {
    String first = String.join(", ", names.subList(0, Math.min(NAMED, names.size())));
    return names.size() > NAMED ? text("%s and %,d more", first, names.size() - NAMED) : first;
  }

  private static String text(String format, Object... values) {
    return String.format(Locale.US, format, values);
  }

  private static double sum(List<StepStatistics> facts, ToDoubleFunction<StepStatistics> measure) {
    return facts.stream().mapToDouble(measure).sum();
  }

  private static double median(int count, IntToDoubleFunction value) {
    return Quantile.lowerMedian(
        IntStream.range(0, count).mapToDouble(value).filter(v -> !Double.isNaN(v)).toArray());
  }
}
