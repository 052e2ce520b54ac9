package medusa.linking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;

/** Links centers into tracks, by the least sum of squared steps from each frame to the next. */
@Internal
public final class Linker {
  private Linker() {}

  /** Every center becomes one spot of one track. */
  public static Linked link(
      List<Spot> centers, String unit, LinkOptions options, int threads, Progress progress) {
    Frames frames = Frames.of(centers, threads, progress);
    Links links = new Links(frames.spotCount());
    boolean automatic = Double.isNaN(options.distance());
    for (int f = 0; f + 1 < frames.count(); f++) {
      progress.report("Linking", (double) f / frames.count());
      double reach = automatic ? frames.spacing(f) : frames.ruler().ticks(options.distance());
      Frame from = frames.get(f);
      Assignment assignment = new Assignment(from.size(), frames.get(f + 1).size());
      Space.Search search = frames.get(f + 1).search(8);
      for (int i = 0; i < from.size(); i++) {
        int found = search.around(from.points(), i, reach);
        for (int k = 0; k < found; k++) {
          assignment.offer(i, search.point(k), reach * reach - search.square(k));
        }
      }
      int[] partners = assignment.solve(progress);
      for (int i = 0; i < partners.length; i++) {
        if (partners[i] >= 0) {
          links.add(frames.firstId(f) + i, frames.firstId(f + 1) + partners[i]);
        }
      }
    }
    Tracks tracks = Tracks.of(new Lineages(frames, links).tracks(), unit);
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("distance", automatic ? "auto" : Double.toString(options.distance()));
    String counts = "Linked " + centers.size() + " spots into " + tracks.list().size() + " tracks.";
    return new Linked(tracks, settings, List.of(counts), List.of());
  }
}
