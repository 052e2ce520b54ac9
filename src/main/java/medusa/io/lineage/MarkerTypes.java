package medusa.io.lineage;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.map.TIntIntMap;
import gnu.trove.map.hash.TIntIntHashMap;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.io.reading.MarkerChoice;
import medusa.io.reading.ReadLog;
import medusa.tracks.MarkerCut;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Words;

/** Cuts the levels of a marker into cell types. */
@Internal
public final class MarkerTypes {
  /** More distinct values than this are levels if they have fractions, or are large. */
  private static final int MOST_FRACTIONS = 10;

  private static final int MOST_WHOLE = 20;
  private static final int LARGEST_CODE = 100;

  /** So are this many, if most spots have a value of their own. */
  private static final int FEWEST_LEVELS = 5;

  /** The names of columns whose whole numbers are codes, however many there are. */
  private static final Pattern CODES =
      Pattern.compile(
          "(.*([^A-Za-z]|[a-z](?=[A-Z])))?(?i:id|index|name|label|track|lineage|clone|cluster|type|class|colou?r)s?");

  private MarkerTypes() {}

  /** Whether a column that the user names for the types holds levels. Its values may be NaN. */
  public static boolean areLevels(String column, double[] values, MarkerChoice choice) {
    double[] known = DoubleStream.of(values).filter(Double::isFinite).toArray();
    if (choice.neverCuts() || known.length == 0) {
      return false;
    }
    DoubleSummaryStatistics range = DoubleStream.of(known).summaryStatistics();
    if (choice.cutoffs().stream()
        .anyMatch(cutoff -> cutoff > range.getMin() && cutoff <= range.getMax())) {
      return true;
    }
    long distinct = DoubleStream.of(known).distinct().limit(MOST_WHOLE + 1).count();
    boolean ownValues = distinct >= FEWEST_LEVELS && 2 * distinct > known.length;
    if (DoubleStream.of(known).anyMatch(value -> value != Math.rint(value))) {
      return distinct > MOST_FRACTIONS || ownValues;
    }
    return (distinct > MOST_WHOLE || ownValues)
        && Math.max(range.getMax(), -range.getMin()) > LARGEST_CODE
        && !CODES.matcher(column).matches();
  }

  /** The specimens with the types of one of their markers, by common cutoffs. Tells the log. */
  public static List<Tracks> cut(
      List<Tracks> specimens, String marker, MarkerChoice choice, ReadLog log) {
    List<Double> cutoffs = choice.cutoffs();
    boolean given = !cutoffs.isEmpty();
    if (!given) {
      cutoffs = List.of(find(specimens, marker, log));
    }
    MarkerCut cut = new MarkerCut(marker, cutoffs, names(cutoffs.size() + 1), given);
    List<Tracks> typed = specimens.stream().map(tracks -> retyped(tracks.withCut(cut))).toList();
    Map<String, Long> counts = counts(typed, cut);
    log.note(
        "The levels of %s were cut at %s into the types %s.%s",
        ReadLog.quote(marker),
        cutoffs.stream().map(Words::exact).collect(Collectors.joining(" and ")),
        describe(counts),
        given ? "" : " The cutoff is from their histogram, and --cutoff sets another.");
    List<String> empty = cut.types().stream().filter(type -> counts.get(type) == 0).toList();
    if (!empty.isEmpty()) {
      log.warn("No spot has the type %s. Check --cutoff.", ReadLog.quote(empty));
    }
    return typed;
  }

  /** Tracks that were linked anew, with the types that their cut now gives, if they have one. */
  public static Tracks cutAgain(Tracks linked, ReadLog log) {
    if (linked.cut().isEmpty()) {
      return linked;
    }
    Tracks typed = retyped(linked);
    log.note(
        "Along these tracks, the levels give the types %s.",
        describe(counts(List.of(typed), typed.cut().orElseThrow())));
    return typed;
  }

  private static double find(List<Tracks> specimens, String marker, ReadLog log) {
    TDoubleArrayList levels = new TDoubleArrayList();
    double cells = 0;
    for (Tracks tracks : specimens) {
      TIntIntMap byFrame = new TIntIntHashMap();
      for (Track track : tracks.list()) {
        double[] own = tracks.levels(track, marker);
        for (int i = 0; i < own.length; i++) {
          if (!Double.isNaN(own[i]) && !tracks.isExcluded(track, i)) {
            levels.add(own[i]);
            byFrame.adjustOrPutValue(track.spots().get(i).frame(), 1, 1);
          }
        }
      }
      cells += IntStream.of(byFrame.values()).max().orElse(0);
    }
    if (levels.isEmpty() || !(levels.max() - levels.min() > 0)) {
      throw log.error(
          "the levels of %s do not differ, so they cannot be cut into types. Name another column.",
          ReadLog.quote(marker));
    }
    CutoffSearch.Found found = CutoffSearch.of(levels.toArray(), cells);
    if (!found.partsTwoPeaks()) {
      log.warn(
          "The histogram of %s has no two clear peaks, so the cut at %s is arbitrary. To analyze"
              + " the levels as they are, give sorting --marker in place of --types. To keep each"
              + " value as a type, give --cutoff none.",
          ReadLog.quote(marker), Words.exact(found.cutoff()));
    }
    return found.cutoff();
  }

  private static List<String> names(int count) {
    return switch (count) {
      case 2 -> List.of("low", "high");
      case 3 -> List.of("low", "middle", "high");
      default -> IntStream.rangeClosed(1, count).mapToObj(rank -> "level" + rank).toList();
    };
  }

  /** A spot without a level has the type of the one before it in its track, or else after it. */
  private static Tracks retyped(Tracks tracks) {
    MarkerCut cut = tracks.cut().orElseThrow();
    Function<Track, double[]> known =
        track ->
            DoubleStream.of(tracks.levels(track, cut.marker())).filter(Double::isFinite).toArray();
    List<LastingSides> sides =
        cut.cutoffs().stream().map(cutoff -> new LastingSides(tracks, known, cutoff)).toList();
    List<Track> typed = new ArrayList<>(tracks.list().size());
    for (Track track : tracks.list()) {
      double[] levels = tracks.levels(track, cut.marker());
      boolean measured = DoubleStream.of(levels).anyMatch(Double::isFinite);
      List<Spot> spots = new ArrayList<>(levels.length);
      int latest = -1;
      for (int i = 0; i < levels.length; i++) {
        latest += Double.isFinite(levels[i]) ? 1 : 0;
        int rank = 0;
        for (LastingSides each : sides) {
          rank += measured && each.isAbove(track, Math.max(0, latest)) ? 1 : 0;
        }
        spots.add(track.spots().get(i).withType(measured ? cut.types().get(rank) : ""));
      }
      typed.add(new Track(track.name(), track.parent(), spots));
    }
    return tracks.rearranged(typed);
  }

  /** Of the wanted spots, from the lowest type up. */
  private static Map<String, Long> counts(List<Tracks> specimens, MarkerCut cut) {
    Map<String, Long> counts = new LinkedHashMap<>();
    cut.types().forEach(type -> counts.put(type, 0L));
    for (Tracks tracks : specimens) {
      for (Track track : tracks.list()) {
        IntStream.range(0, track.spots().size())
            .filter(i -> !tracks.isExcluded(track, i))
            .forEach(i -> counts.computeIfPresent(track.spots().get(i).type(), (type, n) -> n + 1));
      }
    }
    return counts;
  }

  private static String describe(Map<String, Long> counts) {
    List<String> each = new ArrayList<>();
    counts.forEach(
        (type, spots) -> each.add("%s (%s)".formatted(type, Words.count(spots, "spot"))));
    String last = each.remove(each.size() - 1);
    return String.join(", ", each) + " and " + last;
  }
}
