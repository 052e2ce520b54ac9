package medusa.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import medusa.work.BadInputException;

/** Finds particles in gray values. One that shows in several channels is kept once. */
final class RawFinder implements Finder {
  /** In diameters. */
  private static final double SEPARATION = 0.5;

  /** The voxels that a particle must span along x and y. */
  private static final double LEAST_ACROSS = 2;

  private final Search search;
  private final double separation;
  private final List<ChannelSearch> channels = new ArrayList<>();

  RawFinder(Movie movie, Search search, Crew crew) {
    this.search = search;
    double[] across = new double[3];
    Arrays.setAll(across, axis -> search.diameter()[axis] / movie.voxel()[axis]);
    if (Math.min(across[0], across[1]) < LEAST_ACROSS) {
      throw new BadInputException(
          "--diameter is %s, which is only %s pixels, but a particle must span at least 2. The"
                  .formatted(
                      Account.rounded(search.diameter()[0]),
                      Account.rounded(Math.min(across[0], across[1])))
              + " diameter is in the unit of the voxel size: check both.");
    }
    separation =
        Double.isNaN(search.separation()) ? SEPARATION : search.separation() / search.diameter()[0];
    for (int channel : search.channels()) {
      channels.add(new ChannelSearch(movie, channel, search, across, separation, crew));
    }
  }

  @Override
  public List<Particle> find(int frame) {
    List<Particle> particles = new ArrayList<>();
    channels.forEach(channel -> particles.addAll(channel.find(frame)));
    return channels.size() == 1 ? particles : Neighbors.thin(particles, p -> p, separation);
  }

  @Override
  public double[] lengths() {
    return search.diameter();
  }

  @Override
  public void explain(Account account) {
    String methods =
        channels.stream()
            .map(channel -> channel.method().name().toLowerCase(Locale.ROOT))
            .distinct()
            .collect(Collectors.joining(" and "));
    account.set("method", methods);
    account.set("threshold", search.threshold());
    account.set("separation", separation * search.diameter()[0]);
    account.note(
        "Looked for %s particles with the method %s.", search.dark() ? "dark" : "bright", methods);
  }
}
