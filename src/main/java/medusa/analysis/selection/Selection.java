package medusa.analysis.selection;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.space.BoundingBox;
import medusa.space.KdTree;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Quantile;
import medusa.work.Words;

/**
 * Takes the chosen frames, region, rows and types out of a movie. The rules are in {@code
 * docs/selection.md}.
 */
@Internal
public final class Selection {
  /**
   * A cell outside the region borders on one within, if it is at most this many usual spacings
   * away.
   */
  private static final double BORDERING = 1.3;

  /** The region cuts a tissue if this share of its cells, and at least three, border on others. */
  private static final double CUT_SHARE = 0.03;

  private static final int MOST_NAMED = 6;

  /** Why a spot is left out, by the first reason that holds. */
  private enum Reason {
    FRAME,
    REGION,
    ROW,
    NONE
  }

  private final Tracks given;
  private final FrameRange frames;
  private final Region region;
  private final Map<String, String> renaming;
  private final Map<String, Reason[]> reasons = new HashMap<>();
  private final long[] spots = new long[Reason.values().length];
  private final List<Track> kept = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Map<String, String> founders = new HashMap<>();
  private final Set<String> leaving = new HashSet<>();

  /** For each track whose last spot is kept, the name of the piece that holds it. */
  private final Map<String, String> lastPieces = new HashMap<>();

  private final Set<String> retyped = new LinkedHashSet<>();
  private long untyped;

  private Selection(Tracks given, TypeChoice types, FrameRange frames, Region region) {
    this.given = given;
    this.frames = frames;
    this.region = region;
    renaming = types.renaming(given.types());
    for (Track track : given.list()) {
      Reason[] own = new Reason[track.spots().size()];
      Arrays.setAll(own, i -> reason(track, i));
      Stream.of(own).forEach(reason -> spots[reason.ordinal()]++);
      reasons.put(track.name(), own);
      names.add(track.name());
    }
  }

  /** Also leaves out the spots that {@link Tracks#excluding} has marked. */
  public static SelectedCells of(
      Tracks tracks, TypeChoice types, FrameRange frames, Region region) {
    boolean marked =
        tracks.list().stream()
            .anyMatch(
                track ->
                    IntStream.range(0, track.spots().size())
                        .anyMatch(i -> tracks.isExcluded(track, i)));
    return !marked && types.isAll() && frames.isAll() && region == Region.EVERYWHERE
        ? SelectedCells.all(tracks)
        : new Selection(tracks, types, frames, region).select(!types.only().isEmpty());
  }

  private Reason reason(Track track, int index) {
    Spot spot = track.spots().get(index);
    if (!frames.holds(spot.frame())) {
      return Reason.FRAME;
    }
    double[] place = given.lattice(spot.frame()).wrapIntoBox(spot.place());
    if (!region.holds().test(new Spot(spot.frame(), place[0], place[1], place[2], ""))) {
      return Reason.REGION;
    }
    return given.isExcluded(track, index) ? Reason.ROW : Reason.NONE;
  }

  private long count(Reason reason) {
    return spots[reason.ordinal()];
  }

  private SelectedCells select(boolean someTypesOnly) {
    if (count(Reason.NONE) == 0) {
      throw nothingLeft();
    }
    Map<String, String> roots = new HashMap<>();
    given.list().stream()
        .sorted(Comparator.comparingInt(track -> track.first().frame()))
        .forEachOrdered(
            track -> {
              roots.put(track.name(), roots.getOrDefault(track.parent(), track.name()));
              addPieces(track, roots.get(track.name()));
            });
    Tracks tracks = given.rearranged(kept);
    return new SelectedCells(
        tracks,
        founders,
        leaving,
        count(Reason.REGION) > 0 && cutsTissue(tracks.frames()[tracks.frames().length - 1]),
        count(Reason.REGION) + count(Reason.ROW) > 0,
        someTypesOnly,
        given.spotCount() - count(Reason.NONE),
        untyped,
        Optional.empty(),
        Optional.of(finding(tracks)));
  }

  private BadInputException nothingLeft() {
    int[] all = given.frames();
    if (count(Reason.ROW) > 0) {
      return new BadInputException("--where leaves no spot to analyze. Choose other rows.");
    }
    if (count(Reason.REGION) == 0) {
      return new BadInputException(
          "--frames leaves no spot to analyze. The movie has the frames %d to %d."
              .formatted(all[0], all[all.length - 1]));
    }
    BoundingBox box =
        BoundingBox.of(
            given.spots().flatMapToDouble(spot -> Arrays.stream(spot.place())).toArray());
    return new BadInputException(
        "--region: no spot lies in %s. The spots lie between %s and %s."
            .formatted(region.words(), corner(box.low()), corner(box.high())));
  }

  private static String corner(double[] place) {
    return Arrays.stream(place)
        .mapToObj(Words::rounded)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /**
   * A cell that comes back begins a new track, so that no straight step leads through what is left
   * out.
   */
  private void addPieces(Track track, String founder) {
    Reason[] own = reasons.get(track.name());
    int pieces = 0;
    for (int first = 0, end = 1; first < own.length; first = end++) {
      if (own[first] != Reason.NONE) {
        continue;
      }
      while (end < own.length && own[end] == Reason.NONE) {
        end++;
      }
      String name = pieces++ == 0 ? track.name() : unusedName(track);
      String parent = first == 0 ? lastPieces.getOrDefault(track.parent(), "") : "";
      kept.add(
          new Track(
              name, parent, track.spots().subList(first, end).stream().map(this::retype).toList()));
      founders.put(name, founder);
      if (end == own.length) {
        lastPieces.put(track.name(), name);
      } else if (own[end] != Reason.ROW) {
        leaving.add(name);
      }
    }
    if (own[0] == Reason.FRAME || own[0] == Reason.REGION) {
      Optional.ofNullable(lastPieces.get(track.parent())).ifPresent(leaving::add);
    }
  }

  private String unusedName(Track track) {
    int number = 2;
    while (!names.add(track.name() + "~" + number)) {
      number++;
    }
    return track.name() + "~" + number;
  }

  private Spot retype(Spot spot) {
    String type = renaming.getOrDefault(spot.type(), "");
    if (!type.equals(spot.type())) {
      retyped.add(spot.type());
      untyped += type.isEmpty() ? 1 : 0;
    }
    return spot.withType(type);
  }

  private boolean cutsTissue(int frame) {
    TDoubleArrayList centers = new TDoubleArrayList();
    List<Reason> ofCenters = new ArrayList<>();
    for (Track track : given.list()) {
      for (int i = 0; i < track.spots().size(); i++) {
        if (track.spots().get(i).frame() == frame) {
          centers.add(track.spots().get(i).place());
          ofCenters.add(reasons.get(track.name())[i]);
        }
      }
    }
    double[] places = given.lattice(frame).wrap(centers.toArray());
    int[] within =
        IntStream.range(0, ofCenters.size())
            .filter(i -> ofCenters.get(i) != Reason.REGION)
            .toArray();
    int[] outside =
        IntStream.range(0, ofCenters.size())
            .filter(i -> ofCenters.get(i) == Reason.REGION)
            .toArray();
    if (outside.length == 0) {
      return false;
    }
    KdTree.Search near = new KdTree(given.lattice(frame), places, within).search(4);
    near.skipWithin(0);
    double spacing =
        Quantile.upperMedian(
            IntStream.of(within)
                .mapToDouble(
                    cell -> {
                      int found = near.around(places, cell, Double.POSITIVE_INFINITY);
                      return found == 0 ? 0 : Math.sqrt(near.square(found - 1));
                    })
                .toArray());
    KdTree.Search beyond = new KdTree(given.lattice(frame), places, outside).search(1);
    return IntStream.of(within)
            .filter(cell -> beyond.around(places, cell, BORDERING * spacing) > 0)
            .count()
        >= Math.max(3, CUT_SHARE * within.length);
  }

  private Finding finding(Tracks tracks) {
    int[] left = tracks.frames();
    List<String> parts = new ArrayList<>();
    addPart(parts, Reason.FRAME, outside(left[0], left[left.length - 1]));
    addPart(parts, Reason.REGION, "outside " + region.words());
    addPart(parts, Reason.ROW, "in rows that were not chosen");
    List<String> sentences = new ArrayList<>();
    if (!parts.isEmpty()) {
      sentences.add(
          "The selection leaves out %s, of %s in all."
              .formatted(String.join(" and ", parts), Words.count(given.spotCount(), "spot")));
    }
    Map<String, List<String>> groups = new LinkedHashMap<>();
    given.types().stream()
        .filter(retyped::contains)
        .forEach(
            type -> groups.computeIfAbsent(renaming.get(type), any -> new ArrayList<>()).add(type));
    groups.forEach(
        (name, members) ->
            sentences.add(
                name.isEmpty()
                    ? "Of the %s analyzed, %s up room and no more, since %s not chosen: %s."
                        .formatted(
                            Words.count(count(Reason.NONE), "spot"),
                            Words.count(untyped, "takes", "take"),
                            members.size() == 1 ? "this type was" : "these types were",
                            TypeChoice.quoted(members, MOST_NAMED))
                    : "Cells of %s %s count as \"%s\"."
                        .formatted(
                            members.size() == 1 ? "the type" : "the types",
                            TypeChoice.quoted(members, MOST_NAMED),
                            name)));
    return Finding.of(
            FindingKind.SELECTION,
            sentences.isEmpty() ? "The selection leaves nothing out." : String.join(" ", sentences))
        .with("outside_frames", count(Reason.FRAME))
        .with("outside_region", count(Reason.REGION))
        .with("other_rows", count(Reason.ROW))
        .with("other_types", untyped);
  }

  private String outside(int first, int last) {
    String numbers =
        first == last ? "frame " + first : "the frames %d to %d".formatted(first, last);
    MovieTime time = given.time();
    return time.isKnown()
        ? "outside the time %s (%s)"
            .formatted(first == last ? time.when(first) : time.span(first, last), numbers)
        : "outside " + numbers;
  }

  private void addPart(List<String> parts, Reason reason, String words) {
    if (count(reason) > 0) {
      parts.add(Words.count(count(reason), "spot") + " " + words);
    }
  }
}
