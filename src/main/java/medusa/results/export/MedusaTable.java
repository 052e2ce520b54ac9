package medusa.results.export;

import java.util.Arrays;
import java.util.List;
import medusa.kinetic.Trajectories;
import medusa.persistence.EntryOrder;
import medusa.persistence.Lifetimes;
import medusa.results.ResultFile;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.spacetime.Medusa;
import medusa.tracks.Tracks;
import medusa.work.Indices;
import medusa.work.Internal;

/**
 * The simplices of the medusa, with their lifetimes and faces, in the order of a filtration. As in
 * a multi-nerve, a simplex that comes back later has another row.
 */
@Internal
public final class MedusaTable {
  private static final List<String> COLUMNS =
      List.of(
          "id",
          "dimension",
          "type",
          "birth",
          "death",
          "first_frame",
          "last_frame",
          "tracks",
          "faces");

  private final Medusa medusa;
  private final Lifetimes lifetimes;
  private final Trajectories trajectories;
  private final int[] frameMoments;
  private final StringBuilder words = new StringBuilder();

  /** By dimension and simplex, for those that are written. A flip, of dimension 4, is no face. */
  private final int[][] ids = new int[4][];

  private MedusaTable(Medusa medusa) {
    this.medusa = medusa;
    lifetimes = medusa.lifetimes();
    trajectories = medusa.trajectories();
    frameMoments = medusa.frameMoments();
    Arrays.setAll(ids, dimension -> new int[lifetimes.simplexCount(dimension)]);
  }

  public static ResultFile of(Medusa medusa) {
    return ResultFile.of(new Table("medusa", COLUMNS, rows -> new MedusaTable(medusa).write(rows)));
  }

  /** About the size of the file for so many simplices, which on average are triangles. */
  public static double bytes(long simplices, Tracks tracks) {
    double name = tracks.list().stream().mapToInt(t -> t.name().length()).average().orElse(0);
    double type = tracks.types().stream().mapToInt(String::length).average().orElse(0);
    int[] frames = tracks.frames();
    int frame = String.valueOf(frames[frames.length - 1]).length();
    int id = String.valueOf(simplices).length();
    return simplices * (4.0 * id + 3 * name + type / 2 + 3 * frame + 33);
  }

  private void write(Rows rows) {
    EntryOrder entering = new EntryOrder(lifetimes);
    for (int id = 0; entering.next(); id++) {
      int dimension = entering.dimension();
      int simplex = entering.simplex();
      if (dimension < ids.length) {
        ids[dimension][simplex] = id;
      }
      int group = lifetimes.group(dimension, simplex);
      rows.count(id).count(dimension);
      rows.text(group == Lifetimes.NO_GROUP ? "" : medusa.types().get(group));
      rows.time(entering.birth()).time(entering.death());
      addFrames(framesBefore(entering.birthMoment()), framesBefore(entering.deathMoment()), rows);
      rows.text(tracks(dimension, simplex)).text(faces(dimension, simplex)).endRow();
    }
  }

  /** Frames without events share their moment, so this is no plain binary search. */
  private int framesBefore(int moment) {
    return Indices.countLeading(frameMoments.length, i -> frameMoments[i] < moment);
  }

  private void addFrames(int first, int end, Rows rows) {
    if (first < end) {
      rows.count(trajectories.frameNumber(first)).count(trajectories.frameNumber(end - 1));
    } else {
      rows.text("").text("");
    }
  }

  private String tracks(int dimension, int simplex) {
    words.setLength(0);
    for (int corner : medusa.corners(dimension, simplex)) {
      words.append(words.isEmpty() ? "" : " ").append(trajectories.get(corner).track());
    }
    return words.toString();
  }

  private String faces(int dimension, int simplex) {
    int[] faces = new int[dimension == 0 ? 0 : dimension + 1];
    Arrays.setAll(faces, i -> ids[dimension - 1][lifetimes.face(dimension, simplex, i)]);
    Arrays.sort(faces);
    words.setLength(0);
    for (int face : faces) {
      words.append(words.isEmpty() ? "" : " ").append(face);
    }
    return words.toString();
  }
}
