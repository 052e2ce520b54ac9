package medusa.commands.dialog;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import medusa.analysis.tissue.CellModel;
import medusa.analysis.tissue.ModelChoice;
import medusa.kinetic.Radius;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot;
import medusa.tracking.detection.Center;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.voronoi.Balls;
import medusa.work.Progress;

/**
 * The contacts that a dialog's radius gives in one frame, and the radius that follows its spacing.
 */
final class RadiusTrial {
  /** Beyond this, nearly every gap of a tissue is closed. */
  private static final double LARGE = 1.5;

  private final ModelChoice choice;
  private final CellModel model;
  private final double suggested;
  private final Snapshot complex;
  private final int dimension;

  /** The tracks are the spots of one frame, and at least one. */
  RadiusTrial(Tracks tracks, ModelChoice choice, Progress progress) {
    this.choice = choice;
    model = CellModel.of(tracks, choice, 1, progress);
    ComplexReplay replay = new ComplexReplay(model.tracks(), model.radius());
    dimension = replay.flatAxis() == Balls.IN_SPACE ? 3 : 2;
    double[] centers =
        tracks.spots().flatMapToDouble(spot -> Arrays.stream(spot.place())).toArray();
    suggested =
        Radius.followingSpacing()
            .perFrame(1, only -> centers, only -> tracks.lattice(), dimension)[0];
    complex = replay.snapshot(tracks.frames()[0]);
  }

  /** A movie's spots in one frame, each as a track, with their radii. */
  static Tracks frameOf(Tracks movie, int frame) {
    List<Spot> spots = new ArrayList<>();
    TDoubleArrayList radii = new TDoubleArrayList();
    for (Track track : movie.list()) {
      for (int i = 0; i < track.spots().size(); i++) {
        if (track.spots().get(i).frame() == frame) {
          spots.add(track.spots().get(i));
          radii.add(movie.radii(track)[i]);
        }
      }
    }
    Tracks still = still(spots, radii.toArray());
    return !movie.hasRadii()
        ? still.withoutRadii()
        : movie.hasRadiiOfSpots() ? still.withRadiiOfSpots() : still;
  }

  /** The same for the particles that were detected in one frame. */
  static Tracks frameOf(List<Center> centers) {
    return still(
            centers.stream().map(Center::spot).toList(),
            centers.stream().mapToDouble(Center::radius).toArray())
        .withRadiiOfSpots();
  }

  private static Tracks still(List<Spot> spots, double[] radii) {
    List<Track> tracks = new ArrayList<>();
    Map<String, double[]> byName = new HashMap<>();
    for (int i = 0; i < radii.length; i++) {
      tracks.add(new Track(String.valueOf(i), "", List.of(spots.get(i))));
      byName.put(String.valueOf(i), new double[] {radii[i]});
    }
    return Tracks.of(tracks).withRadii(byName);
  }

  Snapshot complex() {
    return complex;
  }

  Hint hint(String place, String unit, boolean drawn) {
    double neighbors = complex.simplices(1).length / (double) complex.cells().size();
    String suggestion = InputHints.rounded(suggested, 2);
    String text =
        String.format(
            Locale.ROOT,
            "%s cell touches %.1f others on average.",
            opening(place, (suggestion + " " + unit).strip()),
            neighbors);
    boolean equalAndGiven = choice.radius().isPresent() && !model.radius().isWeighted();
    boolean few = equalAndGiven && neighbors < dimension && complex.radius() < suggested;
    boolean many = equalAndGiven && complex.radius() > LARGE * suggested;
    if (few || many) {
      text +=
          few ? " That is few for a tissue." : " So large a radius closes tunnels and cavities.";
    } else if (drawn) {
      text += " The balls should fill the tissue.";
    }
    return new Hint(text, few || many, suggestion);
  }

  private String opening(String place, String spacing) {
    if (choice.radius().isEmpty()) {
      return "In %s, auto takes %s. A".formatted(place, model.words());
    }
    return model.radius() == Radius.followingSpacing()
        ? "The radius follows the cells' spacing: %s in %s. A".formatted(spacing, place)
        : "In " + place + ", a";
  }
}
