package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.Imported;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.work.Progress;

/** Reads MTrackJ's data files (.mdf): clusters of tracks of points, each on a line of its own. */
final class MtrackjFile {
  private static final List<String> TYPE_SOURCES = List.of("cluster", "channel", "color");

  private final WordLines lines;
  private final ReadLog log;
  private final LineageBuilder spots;

  private final String typeSource;
  private final Set<Long> clusters = new HashSet<>();
  private final Set<String> tracks = new HashSet<>();
  private final List<String> clusterOfSpot = new ArrayList<>();
  private final double[] offset = new double[5];
  private String cluster = "1";
  private String track;
  private String color;
  private int firstOfTrack;

  private MtrackjFile(WordLines lines, ReadOptions options, ReadLog log, Progress progress) {
    this.lines = lines;
    this.log = log;
    spots = new LineageBuilder(options, log, progress);

    options.names().setFeatures(TYPE_SOURCES);
    typeSource = TypeOption.of(options).among(TYPE_SOURCES, "", log);
  }

  static boolean begins(String opening) {
    return opening.matches("(?is)MTrackJ\\s+\\S+\\s+Data\\s+File.*");
  }

  static Imported read(WordLines lines, ReadOptions options, ReadLog log, Progress progress) {
    log.note("Read an MTrackJ data file.");
    MtrackjFile file = new MtrackjFile(lines, options, log, progress);
    file.parse();

    file.nameAndType();
    return file.spots.finish(CoordinateScale.ofGrid(file.spots.isFlat(), options, log), options);
  }

  private void parse() {
    lines.next();
    while (lines.next()) {
      switch (lines.word(0).toLowerCase(Locale.ROOT)) {
        case "displaying", "assembly", "origin", "reference" -> {}
        case "offset" -> {
          for (int i = 0; i < offset.length; i++) {
            offset[i] = lines.number(i + 1, "the offset");
          }
        }
        case "cluster" -> {
          closeTrack();
          cluster = Long.toString(lines.id(1, "the cluster's number"));
        }
        case "track" -> openTrack();
        case "point" -> readPoint();
        case "end" -> {
          closeTrack();
          if (lines.next()) {
            throw lines.error("the file goes on after its end. Keep each movie in its own file.");
          }
          return;
        }
        default ->
            throw lines.error(
                "%s begins no line that MTrackJ writes. Correct or remove it.",
                quote(lines.word(0)));
      }
    }
    throw log.error(
        "the line \"End of MTrackJ Data File\" is missing, so the file is cut off. Save it again.");
  }

  private void openTrack() {
    closeTrack();
    track = Long.toString(lines.id(1, "the track's number"));
    color = lines.word(2) == null ? "" : "#" + lines.word(2);
    firstOfTrack = spots.size();
  }

  private void closeTrack() {
    if (track != null && spots.size() > firstOfTrack) {
      clusters.add(Long.valueOf(cluster));
      tracks.add(cluster + " " + track);
      spots.linkAsTrack(firstOfTrack, track);
    }
    track = null;
  }

  private void readPoint() {
    if (track == null) {
      throw lines.error("this point is in no track. Put a line such as \"Track 1\" before it.");
    }
    double frame = lines.frame(5, "the frame") + offset[3];
    if (Math.abs(frame) > InputLimits.FRAME) {
      throw lines.error(
          "the frame is past the limit of %,d. Correct the offset.", InputLimits.FRAME);
    }
    // MTrackJ counts slices from 1, and puts the first at depth 0 when it measures.
    int spot =
        spots.add(
            spots.size(),
            (int) Math.round(frame),
            lines.number(2, "x") + offset[0],
            lines.number(3, "y") + offset[1],
            lines.number(4, "z") + offset[2] - 1);
    clusterOfSpot.add(cluster);
    if (typeSource.equals("channel")) {
      spots.setType(spot, "channel" + Math.round(lines.number(6, "the channel") + offset[4]));
    } else if (typeSource.equals("color")) {
      spots.setType(spot, color);
    }
  }

  /**
   * Names the tracks, which are numbered within their cluster. The clusters become the types,
   * unless each has only one track.
   */
  private void nameAndType() {
    boolean grouped = clusters.size() > 1 && clusters.size() < tracks.size();
    boolean byCluster = typeSource.equals("cluster") || typeSource.isEmpty() && grouped;
    for (int spot = 0; spot < spots.size(); spot++) {
      if (clusters.size() > 1) {
        spots.setName(spot, "c" + clusterOfSpot.get(spot) + "t" + spots.name(spot));
      }
      if (byCluster) {
        spots.setType(spot, "cluster" + clusterOfSpot.get(spot));
      }
    }
    if (typeSource.isEmpty()) {
      log.note(
          "%s. With --types, they can be from %s.",
          grouped
              ? "The types are the " + count(clusters.size(), "cluster")
              : "There are no cell types",
          quote(TYPE_SOURCES));
    }
  }
}
