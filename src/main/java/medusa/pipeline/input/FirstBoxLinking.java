package medusa.pipeline.input;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import medusa.space.LatticeCopies;
import medusa.space.Vector3;
import medusa.tracking.linking.LinkOptions;
import medusa.tracking.linking.LinkResult;
import medusa.tracking.linking.Linker;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;

/** Links the centers of a box that changes, where it would have carried them in the first frame. */
final class FirstBoxLinking {
  /** If one direction is stretched by more than this times another, near is no longer near. */
  private static final double MOST_DISTORTION = 1.5;

  private FirstBoxLinking() {}

  /** Links the spots of these tracks anew. They keep all that goes with them. */
  static LinkResult link(Tracks tracks, LinkOptions options, int threads, Progress progress) {
    checkDistortion(tracks);
    int first = tracks.frames()[0];
    List<Spot> carried = new ArrayList<>();
    Map<Spot, Spot> sources = new HashMap<>();
    for (Spot spot : tracks.spots().toList()) {
      Vector3 at = tracks.boxes().carry(Vector3.of(spot.place(), 0), spot.frame(), first);
      Spot moved = new Spot(spot.frame(), at.x(), at.y(), at.z(), spot.type());
      carried.add(moved);
      sources.put(moved.withType(""), spot);
    }
    UnaryOperator<Spot> back = spot -> sources.get(spot.withType("")).withType(spot.type());
    LinkResult linked =
        Linker.link(carried, tracks.unit(), tracks.lattice(), options, threads, progress);
    List<Track> own =
        linked.tracks().list().stream()
            .map(t -> new Track(t.name(), t.parent(), t.spots().stream().map(back).toList()))
            .toList();
    Map<Spot, Double> votes = new HashMap<>();
    linked.tracks().closeVotes().forEach((spot, share) -> votes.put(back.apply(spot), share));
    List<String> understood = new ArrayList<>(linked.understood());
    understood.add(
        "The box changes, so the lengths of linking are those of the first frame's box.");
    return new LinkResult(
        tracks.rearranged(own).withCloseVotes(votes),
        linked.settings(),
        understood,
        linked.warnings());
  }

  private static void checkDistortion(Tracks tracks) {
    int[] frames = tracks.frames();
    List<Vector3> directions =
        LatticeCopies.translations(tracks.lattice(), edge -> -1, edge -> 1).stream()
            .map(translation -> Vector3.of(translation, 0).unit())
            .filter(direction -> direction.length() > 0)
            .toList();
    for (int frame : frames) {
      DoubleSummaryStatistics stretches =
          directions.stream()
              .mapToDouble(
                  direction -> tracks.boxes().stretch(direction, frames[0], frame).length())
              .summaryStatistics();
      if (!(stretches.getMax() <= MOST_DISTORTION * stretches.getMin())) {
        throw new BadInputException(
            "By frame %s, the box is too distorted to link centers in it. Save the particles with their ids."
                .formatted(frame));
      }
    }
  }
}
