package medusa.analysis.events;

import java.util.ArrayList;
import java.util.List;
import medusa.analysis.ScaleDownNote;
import medusa.spacetime.Medusa;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;

/**
 * What happens to contacts and clusters, with exact times. {@code docs/events.md} defines it.
 *
 * @param start the movie's first frame number, and {@code end} its last
 * @param time what those numbers mean
 * @param clusterGraphs that of all cells, and then each type's
 * @param scaledDown a note for each table that is scaled down
 */
@Internal
public record Events(
    double start,
    double end,
    MovieTime time,
    NeighborExchanges exchanges,
    ContactTimes contactTimes,
    List<ClusterGraph> clusterGraphs,
    List<ScaleDownNote> scaledDown) {
  private static final int MOST_ROWS = 500_000;
  private static final String STAGE = "Following contacts and clusters";

  /** Takes the tracks that the medusa was made of. If thorough, nothing is scaled down. */
  public static Events of(Tracks tracks, Medusa medusa, boolean thorough, Progress progress) {
    return of(tracks, medusa, thorough ? Integer.MAX_VALUE : MOST_ROWS, progress);
  }

  static Events of(Tracks tracks, Medusa medusa, int mostRows, Progress progress) {
    progress.report(STAGE, 0);
    TrackLifetimes lifetimes = new TrackLifetimes(tracks, medusa);
    ContactFinder contacts = new ContactFinder(lifetimes, medusa, progress);
    List<String> types = medusa.types();
    NeighborExchanges exchanges = new NeighborExchanges(lifetimes, types.size(), contacts);
    List<TemporalGraph> contactGraphs =
        new ArrayList<>(List.of(TemporalGraph.ofAll(lifetimes, contacts.spans())));
    contactGraphs.addAll(TemporalGraph.ofTypes(lifetimes, types.size(), contacts.spans()));
    List<ClusterGraph> graphs = new ArrayList<>();
    int rowsLeft = mostRows;
    for (int row = 0; row < contactGraphs.size(); row++) {
      progress.report(STAGE, (1.0 + row) / (1 + contactGraphs.size()));
      String type = row == 0 ? Spot.ALL_TYPES : types.get(row - 1);
      graphs.add(ClusterSweep.graph(type, lifetimes, contactGraphs.get(row), rowsLeft, progress));
      rowsLeft = Math.max(0, rowsLeft - graphs.get(row).membershipCount());
    }
    ContactTimes times = new ContactTimes(contacts, mostRows);
    double end = lifetimes.time(lifetimes.frameCount() - 1);
    return new Events(
        lifetimes.time(0),
        end,
        tracks.time(),
        exchanges,
        times,
        List.copyOf(graphs),
        scaledDown(times, graphs));
  }

  private static List<ScaleDownNote> scaledDown(ContactTimes times, List<ClusterGraph> graphs) {
    List<ScaleDownNote> notes = new ArrayList<>();
    if (times.stride() > 1) {
      notes.add(
          ScaleDownNote.ofThinnedTable(
              "The movie has %s, so contact_times.csv lists those of one in %s pairs of tracks."
                  .formatted(Words.count(times.total(), "contact"), times.stride())));
    }
    if (graphs.stream().anyMatch(ClusterGraph::isThinned)) {
      notes.add(
          ScaleDownNote.ofThinnedTable(
              "Cells change clusters so often that cluster_cells.csv leaves out stays that lie"
                  + " between two frames."));
    }
    return List.copyOf(notes);
  }
}
