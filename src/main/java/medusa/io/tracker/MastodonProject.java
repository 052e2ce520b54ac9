package medusa.io.tracker;

import static medusa.io.tracker.SerializedData.expect;

import gnu.trove.list.array.TIntArrayList;
import java.io.DataInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StreamCorruptedException;
import java.io.UTFDataFormatException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Pattern;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.Imported;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.StatedTime;
import medusa.io.text.SafeXml;
import medusa.work.Progress;

/**
 * Reads a Mastodon project. The layout of model.raw is that of RawGraphIO, SpotPool and
 * StringPropertyMapSerializer in Mastodon's source, unchanged since 2017.
 */
final class MastodonProject {
  static final String MODEL_NAME = "model.raw";
  static final Pattern MODEL = Pattern.compile(MODEL_NAME, Pattern.LITERAL);

  /** The position, the frame, six covariances and a squared radius. */
  private static final int SPOT_BYTES = 3 * Double.BYTES + Integer.BYTES + 7 * Double.BYTES;

  private static final int BETWEEN_REPORTS = 1 << 14;

  private interface Parser {
    void parse(SerializedData stream) throws IOException;
  }

  private final ProjectFiles files;
  private final ReadLog log;
  private final Progress progress;
  private final LineageBuilder spots;

  private MastodonProject(ProjectFiles files, ReadOptions options, ReadLog log, Progress progress) {

    this.files = files;
    this.log = log;
    this.progress = progress;
    spots = new LineageBuilder(options, log, progress);
  }

  static Imported read(
      ProjectFiles files, String model, ReadOptions options, ReadLog log, Progress progress)
      throws IOException {
    log.note("Read a Mastodon project.");
    String folder = ProjectFiles.folderOf(model);
    MastodonProject project = new MastodonProject(files, options, log, progress);
    log.setSizes("the volumes of the spots' ellipsoids, taken as those of balls");
    project.parse(model, project::readModel);
    MastodonTags tags = new MastodonTags(project.spots);
    if (files.has(folder + "tags.raw")) {
      project.parse(folder + "tags.raw", tags::read);
    }
    options.names().setFeatures(tags.names());
    tags.apply(TypeOption.of(options), log);
    options.where().forEach(condition -> tags.choose(condition, log));
    // A project names its unit of time, but keeps no interval.
    project.spots.setTime(
        StatedTime.of(Double.NaN, project.unit(folder, "TimeUnits"), "the project"));
    return project.spots.finish(
        CoordinateScale.of(project.unit(folder, "SpaceUnits"), options, log), options);
  }

  private void parse(String name, Parser parser) throws IOException {
    try (InputStream in = files.open(name)) {
      SerializedData stream = new SerializedData(in);
      parser.parse(stream);
      stream.skipRest();
    } catch (EOFException | StreamCorruptedException | UTFDataFormatException e) {
      String cause = e instanceof UTFDataFormatException ? "a name" : e.getMessage();
      throw files
          .logOf(name)
          .error(
              "this is damaged, or of a layout that Medusa does not know (%s). Save the project"
                  + " again, or export it from Mastodon as a MaMuT file.",
              e instanceof EOFException ? "it ends early" : "it fails at " + cause);
    }
  }

  private void readModel(SerializedData stream) throws IOException {
    DataInput data = stream.data();
    int count = stream.count("spots", Integer.MAX_VALUE);
    if (count > InputLimits.SPOTS) {
      throw InputLimits.tooManySpots(log);
    }
    // Spots are copied from memory, which is little-endian wherever Fiji runs.
    ByteBuffer spot = ByteBuffer.allocate(SPOT_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < count; i++) {
      data.readFully(spot.clear().array());
      double x = spot.getDouble();
      double y = spot.getDouble();
      double z = spot.getDouble();
      int frame = spot.getInt();
      if (!Double.isFinite(x + y + z) || Math.abs((long) frame) > InputLimits.FRAME) {
        throw log.error("spot %d has no usable position or frame. Delete it in Mastodon.", i);
      }
      spots.add(i, frame, x, y, z);
      spots.addSize(radiusOfEllipsoid(spot));
      if (i % BETWEEN_REPORTS == 0) {
        progress.checkCanceled();
        progress.report("Reading", (double) i / count);
      }
    }
    int links = stream.count("links", Integer.MAX_VALUE);
    spots.checkLinkCount(links);
    for (int i = 0; i < links; i++) {
      spots.link(spotIndex(data, spots), spotIndex(data, spots));
      data.readLong(); // The link's rank at either end.
    }
    readLabels(stream);
  }

  /**
   * The radius of the ball with the ellipsoid's volume. The covariances come next in the buffer,
   * and their determinant is the squared product of the three semi-axes.
   */
  private static double radiusOfEllipsoid(ByteBuffer spot) {
    double xx = spot.getDouble();
    double xy = spot.getDouble();
    double xz = spot.getDouble();
    double yy = spot.getDouble();
    double yz = spot.getDouble();
    double zz = spot.getDouble();
    if (xx > 0 && xy == 0 && xz == 0 && yz == 0 && xx == yy && xx == zz) {
      return Math.sqrt(xx);
    }
    double determinant =
        xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz);
    return determinant > 0 ? Math.sqrt(Math.cbrt(determinant)) : Double.NaN;
  }

  static int spotIndex(DataInput data, LineageBuilder spots) throws IOException {
    int index = data.readInt();
    expect(index >= 0 && index < spots.size(), "the number of a spot");
    return index;
  }

  private void readLabels(SerializedData stream) throws IOException {
    int properties = stream.beginArray("[Ljava.lang.String;");
    if (properties != 1 || !stream.string().equals("label")) {
      if (properties > 0) {
        log.warn("The spots' labels are of an unknown layout, so tracks are named by numbers.");
      }
      return;
    }
    int count = stream.beginArray("[I");
    expect(count <= spots.size(), "the number of labels");
    TIntArrayList labeled = new TIntArrayList(count);
    for (int i = 0; i < count; i++) {
      labeled.add(spotIndex(stream.elements(), spots));
    }
    stream.beginArray("[B");
    for (int i = 0; i < count; i++) {
      spots.setName(labeled.get(i), stream.elements().readUTF());
    }
  }

  /** Null if the project states none. */
  private String unit(String folder, String element) throws IOException {
    String name = folder + "project.xml";
    if (!files.has(name)) {
      return null;
    }
    try (InputStream in = files.open(name)) {
      SafeXml xml = new SafeXml(in, 0, files.logOf(name), Progress.NONE);
      while (xml.next()) {
        if (xml.name().equals(element)) {
          return xml.text();
        }
      }
      return null;
    }
  }
}
