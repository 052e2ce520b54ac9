package medusa.tracking.correction;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import medusa.tracks.Spot;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * One change to a movie's tracks.
 *
 * @param spot the spot that is meant or, for {@link Kind#ADD}, the new one
 * @param other null unless the kind has a second place
 * @param type that of an added or retyped cell, or the empty string for none
 */
@Internal
public record Correction(Kind kind, Place spot, Place other, String type) {
  /** What a correction does. */
  @Internal
  public enum Kind {
    /** Adds a spot, to the other's track if one is given. */
    ADD,
    /** Deletes a spot. Its track goes on across the gap. */
    DELETE,
    DELETE_TRACK,
    /** Moves a spot to the other place. */
    MOVE,
    /** Gives the whole track a type. */
    RETYPE,
    /** Gives the spot, and the rest of its track, a type. */
    RETYPE_FROM,
    /** Cuts the link between the two spots or, without another, the one that leads to the spot. */
    CUT,
    /** Makes the later spot the only successor of the earlier one. */
    JOIN,
    /** Makes the later spot a daughter of the earlier one, beside its present successor. */
    DIVIDE,
    /** Changes nothing, and takes the spot off the list of doubtful places. */
    KEEP;

    /** As a table spells it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * Where a spot is. Detecting a stack again renames its tracks, so the name only decides between
   * spots at one place, or stands in for coordinates that are NaN.
   */
  @Internal
  public record Place(int frame, double x, double y, double z, String track) {
    public static Place of(TrackSpot at) {
      Spot spot = at.spot();
      return new Place(spot.frame(), spot.x(), spot.y(), spot.z(), at.track().name());
    }

    /** Where no spot is yet. */
    public static Place of(int frame, double[] point) {
      return new Place(frame, point[0], point[1], point[2], "");
    }

    public boolean hasCoordinates() {
      return !Double.isNaN(x) && !Double.isNaN(y);
    }

    /** As in "track 7 in frame 3" and "(1.5, 20, 4) in frame 3". */
    public String words() {
      return (track.isEmpty() ? coordinates() : "track " + track) + " in frame " + frame;
    }

    String trackInWords() {
      return track.isEmpty() ? "the track at " + words() : "track " + track;
    }

    String coordinates() {
      return DoubleStream.of(x, y, z)
          .filter(Double::isFinite)
          .mapToObj(value -> Words.exact(Math.rint(10 * value) / 10))
          .collect(Collectors.joining(", ", "(", ")"));
    }
  }

  /** Refuses one that lacks what its kind needs. */
  public Correction {
    type = type.strip();
    if (type.equals(Spot.ALL_TYPES)) {
      throw new BadInputException("The type \"all\" stands for all cells together. Take another.");
    }
    if (!spot.hasCoordinates() && (kind == Kind.ADD || spot.track.isEmpty())) {
      throw new BadInputException(
          "To %s, give x and y%s."
              .formatted(kind.word(), kind == Kind.ADD ? "" : ", or the track"));
    }
    if (kind == Kind.MOVE && (other == null || !other.hasCoordinates())) {
      throw new BadInputException("To move a spot, give its new place as to_x, to_y and to_z.");
    }
    if ((kind == Kind.JOIN || kind == Kind.DIVIDE) && other == null) {
      throw new BadInputException(
          "To %s, give the other spot by to_frame, and by to_track or its place."
              .formatted(kind.word()));
    }
  }

  public static Correction of(Kind kind, TrackSpot spot) {
    return new Correction(kind, Place.of(spot), null, "");
  }

  public static Correction of(Kind kind, TrackSpot spot, TrackSpot other) {
    return new Correction(kind, Place.of(spot), Place.of(other), "");
  }

  /** As in "join track 7 in frame 3 to track 9 in frame 4". */
  public String words() {
    String named = type.isEmpty() ? "no type" : type;
    return switch (kind) {
      case ADD -> "add " + spot.words() + (other == null ? "" : " to track " + other.track);
      case DELETE_TRACK -> "delete all of " + spot.trackInWords();
      case MOVE -> "move " + spot.words() + " to " + other.coordinates();
      case RETYPE -> "retype all of " + spot.trackInWords() + " to " + named;
      case RETYPE_FROM -> "retype from " + spot.words() + " on to " + named;
      case CUT ->
          other == null
              ? "cut before " + spot.words()
              : "cut " + spot.words() + " from " + other.words();
      case JOIN -> "join " + spot.words() + " to " + other.words();
      case DIVIDE -> "divide " + spot.words() + ", with " + other.words();
      case DELETE, KEEP -> kind.word() + " the spot of " + spot.words();
    };
  }
}
