package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import gnu.trove.list.array.TIntArrayList;
import ij.ImagePlus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.io.image.ImageFiles;
import medusa.io.image.LabelCentroids;
import medusa.io.image.LabelCentroids.Centroid;
import medusa.io.image.VoxelSize;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.SizeKind;
import medusa.work.Progress;

/**
 * Reads the layout of the Cell Tracking Challenge: a mask for each frame, and a text with the
 * label, first frame, last frame and parent of each track.
 */
final class ChallengeLayout {
  static final Pattern TEXT = Pattern.compile("(?i)(man|res)_track\\.txt");

  private static final Pattern TRUTH = Pattern.compile("(?i)man_track_?(\\d{1,9})\\.tiff?");
  private static final Pattern RESULT = Pattern.compile("(?i)mask_?(\\d{1,9})\\.tiff?");
  private static final Pattern NUMBERED = Pattern.compile("(?i)(?:.*\\D)?(\\d{1,9})\\.tiff?");
  private static final Pattern ROW =
      Pattern.compile("\\h*(\\d{1,9})\\h+(\\d{1,9})\\h+(\\d{1,9})\\h+(\\d{1,9})\\h*");

  private record Row(int first, int last, long parent) {}

  private final ProjectFiles files;
  private final ReadOptions options;
  private final ReadLog log;
  private final Progress progress;
  private final LineageBuilder spots;
  private final LabelCentroids centroids = new LabelCentroids();
  private final Map<Long, Row> rows = new TreeMap<>();
  private final Map<Long, TIntArrayList> spotsByLabel = new TreeMap<>();

  /** The masks of the ground truth only mark the cells, and need not have their shapes. */
  private boolean markers;

  private String shape;
  private CoordinateScale scale;

  private ChallengeLayout(ProjectFiles files, ReadOptions options, ReadLog log, Progress progress) {
    this.files = files;
    this.options = options;
    this.log = log;
    this.progress = progress;
    spots = new LineageBuilder(options, log, progress);
  }

  /** Whether a file that begins with this text could be the list of tracks. */
  static boolean begins(String opening) {
    List<String> lines = opening.lines().filter(line -> !line.isBlank()).toList();
    Set<String> labels = new HashSet<>();
    // The opening may end within a line.
    for (String line : lines.size() > 1 ? lines.subList(0, lines.size() - 1) : lines) {
      Matcher row = ROW.matcher(line);
      if (!row.matches()
          || !labels.add(row.group(1))
          || Integer.parseInt(row.group(2)) > Integer.parseInt(row.group(3))) {
        return false;
      }
    }
    return !labels.isEmpty();
  }

  /** The names of the masks beside the text. Ground truth and results may share a folder. */
  static SortedMap<Integer, String> masks(ProjectFiles files, String text, ReadLog log) {
    boolean truth = ProjectFiles.lastPart(text).regionMatches(true, 0, "man", 0, 3);
    for (Pattern pattern :
        truth ? List.of(TRUTH, RESULT, NUMBERED) : List.of(RESULT, TRUTH, NUMBERED)) {
      List<String> names =
          files.find(pattern).stream()
              .filter(name -> ProjectFiles.folderOf(name).equals(ProjectFiles.folderOf(text)))
              .toList();
      if (!names.isEmpty()) {
        return NumberedFiles.of(names, pattern, log);
      }
    }
    return new TreeMap<>();
  }

  /** The stream holds the text of this name. The caller closes it. */
  static Imported read(
      ProjectFiles files,
      String text,
      InputStream in,
      ReadOptions options,
      ReadLog log,
      Progress progress)
      throws IOException {
    SortedMap<Integer, String> masks = masks(files, text, log);
    if (masks.isEmpty()) {
      throw log.error(
          "%s lists the tracks of the Cell Tracking Challenge, whose positions are in masks, and"
              + " none is beside it. Put mask000.tif or man_track000.tif and the others there.",
          quote(text));
    }
    log.note(
        "Read the Cell Tracking Challenge layout: %s and %s.",
        quote(text), count(masks.size(), "mask"));
    NumberedFiles.warnOfMissing(masks, "mask", log);
    files.checkSize(masks.values());
    ChallengeLayout layout = new ChallengeLayout(files, options, log, progress);
    layout.readRows(new WordLines(in, 0, files.logOf(text), Progress.NONE));
    layout.markers = TRUTH.matcher(ProjectFiles.lastPart(masks.get(masks.firstKey()))).matches();
    layout.measure(masks);
    layout.link();
    TypeOption.of(options).warnIfGiven(log);
    return layout.spots.finish(layout.scale, options);
  }

  private void readRows(WordLines lines) {
    while (lines.next()) {
      if (lines.wordCount() != 4) {
        throw lines.error(
            "a line needs four numbers: the label, the first frame, the last frame and the parent"
                + " or 0. Correct it.");
      }
      long label = lines.id(0, "the label");
      int first = lines.frame(1, "the first frame");
      Row row = new Row(first, lines.frame(2, "the last frame"), lines.id(3, "the parent"));
      if (rows.put(label, row) != null) {
        throw lines.error("the label %d is listed again. Give each track its own.", label);
      }
    }
  }

  private void measure(SortedMap<Integer, String> masks) throws IOException {
    int done = 0;
    for (var mask : masks.entrySet()) {
      progress.report("Measuring labels", (double) done++ / masks.size());
      ReadLog maskLog = files.logOf(mask.getValue());
      for (Centroid centroid : files.withFile(mask.getValue(), file -> measure(file, maskLog))) {
        int spot = spots.add(spots.size(), mask.getKey(), centroid.x(), centroid.y(), centroid.z());
        spots.addSize(centroid.voxels());
        spots.setName(spot, Integer.toString(centroid.label()));
        spotsByLabel.computeIfAbsent((long) centroid.label(), l -> new TIntArrayList()).add(spot);
      }
    }
    centroids.finish(log);
  }

  private List<Centroid> measure(Path file, ReadLog maskLog) {

    ImagePlus mask = ImageFiles.open(file, maskLog);
    // A mask is one frame, though writers often call its slices channels or frames.
    mask.setDimensions(1, mask.getStackSize(), 1);
    String size = mask.getWidth() + " x " + mask.getHeight() + " x " + mask.getNSlices();
    if (shape == null) {
      shape = size;
      spots.describeSizes(
          mask.getNSlices() > 1 ? SizeKind.VOLUME : SizeKind.AREA,
          markers,
          markers ? "the markers'" : "the labels'");
      VoxelSize voxel = VoxelSize.of(mask, options.voxel(), log);
      scale = new CoordinateScale(voxel.lengths(), voxel.unit());
    } else if (!size.equals(shape)) {
      throw maskLog.error(
          "this mask has %s voxels, and the first has %s. Keep only those of one movie.",
          size, shape);
    }
    return centroids.measure(mask, 0, maskLog, progress);
  }

  private void link() {
    List<Long> unlisted = new ArrayList<>();
    List<Long> mistimed = new ArrayList<>();
    List<Long> orphans = new ArrayList<>();
    spotsByLabel.forEach(
        (label, track) -> {
          for (int i = 1; i < track.size(); i++) {
            spots.link(track.get(i - 1), track.get(i));
          }
          Row row = rows.get(label);
          if (row == null) {
            unlisted.add(label);
            return;
          }
          int last = track.get(track.size() - 1);
          if (row.first != spots.frame(track.get(0)) || row.last != spots.frame(last)) {
            mistimed.add(label);
          }
          if (row.parent > 0 && !linkToMother(track.get(0), spotsByLabel.get(row.parent))) {
            orphans.add(label);
          }
        });
    List<Long> unseen = rows.keySet().stream().filter(l -> !spotsByLabel.containsKey(l)).toList();
    warn(unseen, "No mask holds %s of the text, such as %d.");
    warn(unlisted, "The text lacks %s of the masks, such as %d. Each is a track without a parent.");
    warn(mistimed, "For %s, such as %d, the text gives other frames than the masks, which count.");
    warn(orphans, "For %s, such as %d, the parent is in no earlier mask and was left out.");
  }

  /** A mother that goes on is split where her daughter leaves her. */
  private boolean linkToMother(int first, TIntArrayList mother) {
    for (int i = mother == null ? -1 : mother.size() - 1; i >= 0; i--) {
      if (spots.frame(mother.get(i)) < spots.frame(first)) {
        spots.link(mother.get(i), first);
        spots.startTrackAt(first);
        return true;
      }
    }
    return false;
  }

  private void warn(List<Long> labels, String format) {
    if (!labels.isEmpty()) {
      log.warn(format, count(labels.size(), "label"), labels.get(0));
    }
  }
}
