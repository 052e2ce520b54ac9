package medusa.tracking.correction;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import medusa.tracking.correction.Correction.Place;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Words;

/** Applies corrections one by one. One that is refused changes nothing. */
final class TrackEditor {
  /** How far from its stated place a spot is still found, in usual distances between spots. */
  private static final double NEAR = 0.3;

  /** Less for a deletion, which could else take the true cell beside a false one that is gone. */
  private static final double NEAR_TO_DELETE = 0.1;

  /** Rounding to a few digits moves a spot by less. */
  private static final double ROUNDING = 0.01;

  private final Tracks base;
  private final EditedLineages lineages;
  private final Set<Spot> kept = new HashSet<>();

  /** The z of a flat movie, or else NaN. */
  private final double plane;

  private boolean wasShifted;

  TrackEditor(Tracks base) {
    this.base = base;
    lineages = new EditedLineages(base);
    double first = base.spots().mapToDouble(Spot::z).findFirst().orElse(0);
    plane = base.spots().allMatch(spot -> spot.z() == first) ? first : Double.NaN;
  }

  Tracks tracks() {
    return lineages.tracks();
  }

  /** The spots that were found right, without their types. */
  Set<Spot> kept() {
    return Set.copyOf(kept);
  }

  /** Whether the latest correction took a spot that is only near its stated place. */
  boolean wasShifted() {
    return wasShifted;
  }

  /** Returns false if the tracks are so already. */
  boolean apply(Correction correction) {
    wasShifted = false;
    Place place = correction.spot();
    Place other = correction.other();
    return switch (correction.kind()) {
      case ADD -> add(place, other, correction.type());
      case DELETE -> delete(find(place, NEAR_TO_DELETE), false);
      case DELETE_TRACK -> delete(find(place, NEAR_TO_DELETE), true);
      case MOVE -> move(place, other);
      case RETYPE -> retype(find(place), true, correction.type());
      case RETYPE_FROM -> retype(find(place), false, correction.type());
      case CUT -> other == null ? cut(find(place)) : link(place, other, this::cut);
      case JOIN -> link(place, other, this::join);
      case DIVIDE -> link(place, other, this::divide);
      case KEEP -> seek(place, NEAR).filter(spot -> kept.add(spot.withType(""))).isPresent();
    };
  }

  private double[] point(Place place) {
    double z = Double.isNaN(place.z()) ? plane : place.z();
    if (Double.isNaN(z)) {
      throw new BadInputException("The movie is in 3D, so a place needs its z.");
    }
    return new double[] {place.x(), place.y(), z};
  }

  private Spot find(Place place) {
    return find(place, NEAR);
  }

  private Spot find(Place place, double near) {
    return seek(place, near)
        .orElseThrow(
            () ->
                new BadInputException(
                    place.hasCoordinates()
                        ? "Frame %d has no spot at %s."
                            .formatted(place.frame(), place.coordinates())
                        : "Frame %d has no spot of track %s."
                            .formatted(place.frame(), place.track())));
  }

  private Optional<Spot> seek(Place place, double near) {
    if (!place.hasCoordinates()) {
      return lineages
          .named(place.track())
          .flatMap(track -> TrackSpot.in(track, place.frame()))
          .map(TrackSpot::spot);
    }
    double[] point = point(place);
    FrameSpots frame = lineages.frame(place.frame());
    Optional<TrackSpot> nearest = frame.nearest(point, place.track());
    double distance = nearest.map(spot -> frame.distance(point, spot)).orElse(0.0);
    if (distance > 0) {
      boolean named = nearest.get().track().name().equals(place.track());
      boolean only = named && frame.list().size() == 1;
      if (!only && distance > (named ? NEAR : near) * frame.spacing()) {
        return Optional.empty();
      }
      wasShifted |= distance > ROUNDING * frame.spacing();
    }
    return nearest.map(lineages::take);
  }

  private Spot newSpot(int frame, Place place, String type) {
    double[] point = point(place);
    if (Arrays.binarySearch(base.frames(), frame) < 0) {
      throw new BadInputException("The tracks have no frame " + frame + ".");
    }
    if (!Double.isNaN(plane) && point[2] != plane) {
      throw new BadInputException(
          "The movie is flat, so z must be %s or empty.".formatted(Words.exact(plane)));
    }
    if (DoubleStream.of(point).anyMatch(value -> Math.abs(value) > Tracks.LARGEST_RADIUS)) {
      throw new BadInputException("A coordinate must be at most 1e50.");
    }
    return new Spot(frame, point[0], point[1], point[2], type);
  }

  private boolean add(Place place, Place other, String type) {
    Spot spot = newSpot(place.frame(), place, type);
    Spot there = seek(Place.of(place.frame(), spot.place()), NEAR).orElse(null);
    if (other != null) {
      return extend(lineages.at(find(other)).track(), spot, there);
    }
    if (!place.track().isEmpty()) {
      Track track =
          lineages
              .named(place.track())
              .orElseThrow(() -> new BadInputException("There is no track " + place.track() + "."));
      return extend(track, spot, there);
    }
    if (there == null) {
      lineages.addLone(spot);
    }
    return there == null;
  }

  /** A lone spot that is there already, or else null, is taken in place of the new one. */
  private boolean extend(Track track, Spot added, Spot there) {
    int frame = added.frame();
    Optional<TrackSpot> own = TrackSpot.in(track, frame);
    if (own.isPresent() && own.get().spot() == there) {
      return false;
    }
    if (own.isPresent()) {
      throw new BadInputException(
          "Track %s has a spot in frame %d already. Move that one.".formatted(track.name(), frame));
    }
    Spot mother = lineages.before(track.first());
    if (mother != null && mother.frame() >= frame
        || lineages.after(track.last()).stream().anyMatch(daughter -> daughter.frame() <= frame)) {
      throw new BadInputException(
          "Frame %d lies beyond a division of track %s. Add the spot to its mother or daughter."
              .formatted(frame, track.name()));
    }
    if (there != null && (lineages.before(there) != null || !lineages.after(there).isEmpty())) {
      throw new BadInputException(
          "Track %s has a spot there. Join the two tracks instead."
              .formatted(lineages.at(there).track().name()));
    }
    if (there != null) {
      lineages.remove(there);
    }
    lineages.insert(there == null ? added : there, track);
    TrackSpot at = lineages.at(there == null ? added : there);
    String type =
        added.type().isEmpty() ? TrackSpot.near(track, frame).spot().type() : added.type();
    lineages.replace(at.track(), at.index(), at.index() + 1, spot -> spot.withType(type));
    return true;
  }

  private boolean delete(Spot spot, boolean whole) {
    if (lineages.count() == 1 && (whole || lineages.at(spot).track().spots().size() == 1)) {
      throw new BadInputException("The movie's last cell cannot be deleted.");
    }
    if (whole) {
      lineages.removeTrack(spot);
    } else {
      lineages.remove(spot);
    }
    return true;
  }

  private boolean move(Place from, Place to) {
    Spot spot = find(from);
    Spot moved = newSpot(spot.frame(), to, spot.type());
    TrackSpot at = lineages.at(spot);
    lineages.replace(at.track(), at.index(), at.index() + 1, old -> moved);
    return !moved.equals(spot);
  }

  private boolean retype(Spot spot, boolean whole, String type) {
    TrackSpot at = lineages.at(spot);
    List<Spot> spots = at.track().spots();
    int first = whole ? 0 : at.index();
    lineages.replace(at.track(), first, spots.size(), old -> old.withType(type));
    return spots.stream().skip(first).anyMatch(old -> !old.type().equals(type));
  }

  /** Gives the change the earlier spot first. */
  private boolean link(Place one, Place other, BiPredicate<Spot, Spot> change) {
    if (one.frame() == other.frame()) {
      throw new BadInputException(
          "Both spots are in frame %d, but a link leads from one frame to a later one."
              .formatted(one.frame()));
    }
    return one.frame() < other.frame()
        ? change.test(find(one), find(other))
        : change.test(find(other), find(one));
  }

  private boolean cut(Spot earlier, Spot later) {
    return lineages.before(later) == earlier && cut(later);
  }

  private boolean cut(Spot later) {
    Spot earlier = lineages.before(later);
    lineages.unlink(later);
    lineages.mend(earlier);
    return earlier != null;
  }

  private boolean join(Spot earlier, Spot later) {
    Spot former = lineages.before(later);
    if (former == earlier && lineages.at(later).index() > 0) {
      return false;
    }
    lineages.unlink(later);
    lineages.after(earlier).forEach(lineages::unlink);
    lineages.link(earlier, later);
    lineages.mend(earlier);
    lineages.mend(former);
    return true;
  }

  private boolean divide(Spot mother, Spot daughter) {
    List<Spot> present = lineages.after(mother);
    Spot former = lineages.before(daughter);
    String name = lineages.at(mother).track().name();
    if (former == mother && present.size() > 1) {
      return false;
    }
    if (present.size() > 1) {
      throw new BadInputException(
          "Track %s has two daughters already. Cut one off first.".formatted(name));
    }
    if (present.isEmpty()) {
      throw new BadInputException(
          "Track %s ends there. Join it to its first daughter first.".formatted(name));
    }
    if (lineages.at(present.get(0)).track() == lineages.at(daughter).track()) {
      throw new BadInputException(
          "Track %s leads to that spot already. Name the other daughter.".formatted(name));
    }
    lineages.unlink(present.get(0));
    lineages.link(mother, present.get(0));
    lineages.unlink(daughter);
    lineages.link(mother, daughter);
    lineages.mend(former);
    return true;
  }
}
