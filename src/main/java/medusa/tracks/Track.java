package medusa.tracks;

import java.util.List;
import java.util.Objects;
import medusa.work.BadInputException;

/**
 * An unbranched piece of a lineage.
 *
 * @param name unique within a movie, and free of white space
 * @param parent the name of the track that this one divided from, or the empty string for none
 * @param spots at least one, in the order of their frames, which may have gaps
 */
public record Track(String name, String parent, List<Spot> spots) {
  public Track {
    Objects.requireNonNull(parent, "parent");
    spots = List.copyOf(spots);
    if (name.isEmpty() || name.chars().anyMatch(Character::isWhitespace)) {
      throw new BadInputException("The track name \"" + name + "\" is empty or holds a space.");
    }
    if (spots.isEmpty()) {
      throw new BadInputException("Track " + name + " has no spots.");
    }
    for (int i = 1; i < spots.size(); i++) {
      if (spots.get(i).frame() <= spots.get(i - 1).frame()) {
        throw new BadInputException(
            "Track %s has frame %d after frame %d. A track has one spot per frame, in order."
                .formatted(name, spots.get(i).frame(), spots.get(i - 1).frame()));
      }
    }
  }

  public Spot first() {
    return spots.get(0);
  }

  public Spot last() {
    return spots.get(spots.size() - 1);
  }
}
