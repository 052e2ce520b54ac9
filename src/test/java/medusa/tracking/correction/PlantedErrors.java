package medusa.tracking.correction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import medusa.tracking.correction.Correction.Kind;
import medusa.tracking.correction.Correction.Place;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/** A movie with ten errors of seven kinds, and the corrections that a user would make of them. */
public final class PlantedErrors {
  /** The tracks that an error touches, around a frame. */
  record Fault(String kind, Set<String> tracks, int frame) {
    boolean isFoundBy(Doubt doubt) {
      return tracks.contains(doubt.track()) && Math.abs(doubt.spot().frame() - frame) <= 1;
    }
  }

  private final Tracks truth;
  private final Random random;
  private final Map<String, List<Spot>> spots = new HashMap<>();
  private final List<Track> untouched;
  private final List<Fault> faults = new ArrayList<>();
  private final List<Correction> corrections = new ArrayList<>();
  private int names = 100_000;

  /** The truth is a simulation's: cells 10 wide, in all frames. */
  public PlantedErrors(Tracks truth, long seed) {
    this.truth = truth;
    random = new Random(seed);
    truth.list().forEach(track -> spots.put(track.name(), new ArrayList<>(track.spots())));
    untouched = new ArrayList<>(truth.list());
    Collections.shuffle(untouched, random);
    for (String kind : "swap swap broken broken false false missed shifted type lost".split(" ")) {
      plant(kind, untouched.remove(0), 2 + random.nextInt(truth.frames().length - 5));
    }
  }

  private void plant(String kind, Track track, int frame) {
    String name = track.name();
    List<Spot> own = spots.get(name);
    Spot spot = own.get(frame);
    String other = String.valueOf(names++);
    switch (kind) {
      case "swap" -> {
        Track partner =
            Collections.min(
                untouched,
                Comparator.comparingDouble(each -> each.spots().get(frame).squaredDistance(spot)));
        untouched.remove(partner);
        other = partner.name();
        for (int later = frame; later < own.size(); later++) {
          own.set(later, spots.get(other).set(later, own.get(later)));
        }
        fix(Kind.JOIN, own.get(frame - 1), spot, "");
        fix(Kind.JOIN, partner.spots().get(frame - 1), partner.spots().get(frame), "");
      }
      case "broken" -> {
        spots.put(other, new ArrayList<>(own.subList(frame, own.size())));
        own.subList(frame, own.size()).clear();
        fix(Kind.JOIN, own.get(frame - 1), spot, "");
      }
      case "false" -> {
        name = other;
        spots.put(other, List.of(shifted(spot, 5)));
        fix(Kind.DELETE, spots.get(other).get(0), null, "");
      }
      case "missed" -> fix(Kind.ADD, own.remove(frame), track.first(), "");
      case "shifted" -> {
        own.set(frame, shifted(spot, 8));
        fix(Kind.MOVE, own.get(frame), spot, "");
      }
      case "type" -> {
        own.set(frame, spot.withType(truth.types().get(1 - truth.types().indexOf(spot.type()))));
        fix(Kind.RETYPE, spot, null, spot.type());
      }
      default -> {
        own.subList(frame, own.size()).clear();
        track.spots().stream().skip(frame).forEach(lost -> fix(Kind.ADD, lost, track.first(), ""));
      }
    }
    faults.add(new Fault(kind, new HashSet<>(List.of(name, other)), frame));
  }

  private Spot shifted(Spot spot, double length) {
    double angle = 2 * Math.PI * random.nextDouble();
    return new Spot(
        spot.frame(),
        spot.x() + length * Math.cos(angle),
        spot.y() + length * Math.sin(angle),
        spot.z(),
        spot.type());
  }

  private void fix(Kind kind, Spot spot, Spot other, String type) {
    corrections.add(
        new Correction(
            kind,
            Place.of(spot.frame(), spot.place()),
            other == null ? null : Place.of(other.frame(), other.place()),
            type));
  }

  public Tracks tracks() {
    return Tracks.of(
            spots.keySet().stream().map(name -> new Track(name, "", spots.get(name))).toList(),
            truth.unit())
        .in(truth.lattice());
  }

  public List<Correction> corrections() {
    return corrections;
  }

  /** The kinds of the errors that are not among the first twenty doubts. */
  public List<String> missed() {
    List<Doubt> first = Doubts.of(tracks(), Set.of()).stream().limit(20).toList();
    return faults.stream()
        .filter(fault -> first.stream().noneMatch(fault::isFoundBy))
        .map(Fault::kind)
        .toList();
  }
}
