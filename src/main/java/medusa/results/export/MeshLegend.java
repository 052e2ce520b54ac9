package medusa.results.export;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import medusa.results.ResultFile;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.tracks.TypeHues;
import medusa.voronoi.TrackLabels;
import medusa.work.Internal;

/** The numbers and colors that stand for types and tracks in meshes. */
@Internal
public final class MeshLegend {
  /** The number of what joins different types. Cells without a type have 0. */
  static final int MIXED = -1;

  private final Tracks tracks;
  private final TrackLabels labels;
  private final TypeHues hues;
  private final Map<String, Integer> numbers = new HashMap<>(Map.of("", 0));

  public MeshLegend(Tracks tracks) {
    this.tracks = tracks;
    labels = new TrackLabels(tracks);
    hues = new TypeHues(tracks.types());
    tracks.types().forEach(type -> numbers.put(type, numbers.size()));
  }

  TrackLabels labels() {
    return labels;
  }

  /** A name that is no type counts as mixed. */
  int number(String type) {
    return numbers.getOrDefault(type, MIXED);
  }

  int rgb(String type) {
    return hues.rgb(type);
  }

  /** The tables that tell which type or track a number stands for. */
  public List<ResultFile> files() {
    return List.of(
        ResultFile.of(new Table("types", List.of("number", "type", "color"), this::addTypes)),
        ResultFile.of(new Table("labels", List.of("label", "track", "parent"), this::addTracks)));
  }

  private void addTypes(Rows rows) {
    add("", rows);
    tracks.types().forEach(type -> add(type, rows));
  }

  private void add(String type, Rows rows) {
    rows.count(number(type))
        .text(type)
        .text(String.format(Locale.ROOT, "#%06X", rgb(type)))
        .endRow();
  }

  private void addTracks(Rows rows) {
    for (Track track : tracks.list()) {
      rows.count(labels.of(track.name())).text(track.name()).text(track.parent()).endRow();
    }
  }
}
