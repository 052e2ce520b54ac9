package medusa.commands.dialog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import medusa.kinetic.Radius;
import medusa.space.Lattice;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.voronoi.Balls;

/** The contacts that a dialog's radius gives in one frame, and the radius that auto would take. */
final class RadiusTrial {
  /** Beyond this, nearly every gap of a tissue is closed. */
  private static final double LARGE = 1.5;

  private final boolean auto;
  private final double suggested;
  private final Snapshot complex;
  private final int dimension;

  /** The spots are those of one frame, and at least one. Without a fixed radius, it is auto. */
  RadiusTrial(List<Spot> spots, Lattice lattice, OptionalDouble fixed) {
    auto = fixed.isEmpty();
    List<Track> still = new ArrayList<>();
    spots.forEach(spot -> still.add(new Track(String.valueOf(still.size()), "", List.of(spot))));
    Tracks tracks = Tracks.of(still).in(lattice);
    int frame = spots.get(0).frame();
    ComplexReplay replay =
        new ComplexReplay(
            tracks, auto ? Radius.followingSpacing() : Radius.fixed(fixed.getAsDouble()));
    dimension = replay.flatAxis() == Balls.IN_SPACE ? 3 : 2;
    double[] centers =
        spots.stream().flatMapToDouble(spot -> Arrays.stream(spot.place())).toArray();
    suggested =
        Radius.followingSpacing().perFrame(1, only -> centers, only -> lattice, dimension)[0];
    complex = replay.snapshot(frame);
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
            auto
                ? "Auto follows the cells' spacing: %s in %s. A"
                    .formatted((suggestion + " " + unit).strip(), place)
                : "In " + place + ", a",
            neighbors);
    boolean few = neighbors < dimension && complex.radius() < suggested;
    boolean many = complex.radius() > LARGE * suggested;
    if (few || many) {
      text +=
          few ? " That is few for a tissue." : " So large a radius closes tunnels and cavities.";
    } else if (drawn) {
      text += " The shaded balls should fill the tissue.";
    }
    return new Hint(text, few || many, suggestion);
  }
}
