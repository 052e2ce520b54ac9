package medusa.tracking.correction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import medusa.tracks.NameOrder;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/**
 * Tracks whose spots and links are being changed. A spot is known by its identity, so a track gets
 * copies of its spots when it is first touched. The other tracks stay the very same.
 */
final class EditedLineages {
  private final Tracks base;
  private final NavigableMap<String, Track> tracks = new TreeMap<>(NameOrder.INSTANCE);
  private final Map<Spot, String> owners = new IdentityHashMap<>();
  private final Map<Spot, Tracks.Source> sources = new IdentityHashMap<>();

  EditedLineages(Tracks base) {
    this.base = base;
    base.list().forEach(track -> tracks.put(track.name(), track));
  }

  /** With the sizes and markers of the spots that they come from. */
  Tracks tracks() {
    return base.edited(tracks.values(), sources::get);
  }

  FrameSpots frame(int frame) {
    return FrameSpots.of(tracks.values(), base.lattice(frame), frame);
  }

  int count() {
    return tracks.size();
  }

  Optional<Track> named(String name) {
    return Optional.ofNullable(tracks.get(name)).map(this::own);
  }

  /** The spot as the other methods take it. */
  Spot take(TrackSpot found) {
    return own(found.track()).spots().get(found.index());
  }

  private Track own(Track track) {
    if (owners.containsKey(track.first())) {
      return track;
    }
    List<Spot> copies = new ArrayList<>();
    for (Spot spot : track.spots()) {
      Spot copy = new Spot(spot.frame(), spot.x(), spot.y(), spot.z(), spot.type());
      sources.put(copy, new Tracks.Source(track.name(), copies.size()));
      copies.add(copy);
    }
    return put(track.name(), track.parent(), copies);
  }

  private Track put(String name, String parent, List<Spot> spots) {
    Track track = new Track(name, parent, spots);
    tracks.put(name, track);
    spots.forEach(spot -> owners.put(spot, name));
    return track;
  }

  TrackSpot at(Spot spot) {
    return TrackSpot.near(tracks.get(owners.get(spot)), spot.frame());
  }

  private List<Track> daughters(String name) {
    List<Track> found =
        tracks.values().stream().filter(track -> track.parent().equals(name)).toList();
    return found.stream().map(this::own).toList();
  }

  /** Null if no link leads to the spot. */
  Spot before(Spot spot) {
    TrackSpot at = at(spot);
    return at.index() > 0
        ? at.track().spots().get(at.index() - 1)
        : named(at.track().parent()).map(Track::last).orElse(null);
  }

  List<Spot> after(Spot spot) {
    TrackSpot at = at(spot);
    return at.isLast()
        ? daughters(at.track().name()).stream().map(Track::first).toList()
        : List.of(at.track().spots().get(at.index() + 1));
  }

  /** The number after the highest, so that the other tracks keep their order. */
  private String newName() {
    return tracks.descendingKeySet().stream()
        .filter(name -> name.chars().allMatch(digit -> digit >= '0' && digit <= '9'))
        .findFirst()
        .map(
            last ->
                "9".repeat(last.length()).equals(last)
                    ? "1" + "0".repeat(last.length())
                    : next(last))
        .orElse("1");
  }

  /** Keeps the leading zeros, without which it would come before the others. */
  private static String next(String number) {
    String next = new BigInteger(number).add(BigInteger.ONE).toString();
    return "0".repeat(number.length() - next.length()) + next;
  }

  private void passDaughters(String from, String to) {
    daughters(from).forEach(daughter -> put(daughter.name(), to, daughter.spots()));
  }

  /** Cuts the link that leads to a spot. The earlier piece of its track keeps the name. */
  void unlink(Spot spot) {
    TrackSpot at = at(spot);
    Track track = at.track();
    List<Spot> spots = track.spots();
    if (at.index() == 0) {
      put(track.name(), "", spots);
      return;
    }
    String name = newName();
    passDaughters(track.name(), name);
    put(name, "", spots.subList(at.index(), spots.size()));
    put(track.name(), track.parent(), spots.subList(0, at.index()));
  }

  /** Makes the track that begins with the later spot a daughter of the one that ends earlier. */
  void link(Spot earlier, Spot later) {
    Track track = at(later).track();
    put(track.name(), owners.get(earlier), track.spots());
  }

  /** If the spot, which may be null, has one daughter left, she goes on with its track. */
  void mend(Spot spot) {
    if (spot == null || !at(spot).isLast() || after(spot).size() != 1) {
      return;
    }
    Track mother = at(spot).track();
    Track daughter = at(after(spot).get(0)).track();
    passDaughters(daughter.name(), mother.name());
    tracks.remove(daughter.name());
    put(
        mother.name(),
        mother.parent(),
        Stream.concat(mother.spots().stream(), daughter.spots().stream()).toList());
  }

  void addLone(Spot spot) {
    put(newName(), "", List.of(spot));
  }

  /** The track has no spot in that frame. */
  void insert(Spot spot, Track track) {
    List<Spot> spots = new ArrayList<>(track.spots());
    spots.add(TrackSpot.countUntil(track, spot.frame()), spot);
    put(track.name(), track.parent(), spots);
  }

  /** Takes the spots from one index of a track up to another, and puts others in their place. */
  void replace(Track track, int from, int to, UnaryOperator<Spot> change) {
    List<Spot> spots = new ArrayList<>(track.spots());
    for (int i = from; i < to; i++) {
      Spot changed = change.apply(spots.get(i));
      sources.put(changed, sources.get(spots.set(i, changed)));
    }
    put(track.name(), track.parent(), spots);
  }

  /** The links of a deleted spot close over it. */
  void remove(Spot spot) {
    TrackSpot at = at(spot);
    List<Spot> rest = new ArrayList<>(at.track().spots());
    rest.remove(at.index());
    if (rest.isEmpty()) {
      passDaughters(at.track().name(), at.track().parent());
      removeTrack(spot);
    } else {
      put(at.track().name(), at.track().parent(), rest);
    }
  }

  void removeTrack(Spot spot) {
    Track track = at(spot).track();
    Spot mother = before(track.first());
    passDaughters(track.name(), "");
    tracks.remove(track.name());
    mend(mother);
  }
}
