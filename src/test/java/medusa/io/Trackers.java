package medusa.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.tracks.Spot;
import medusa.work.Progress;

/**
 * The base of the tests of trackers' formats: a small made-up file of each, and ways to pack it.
 */
public abstract class Trackers extends Tables {
  /** Track 1 is filtered out, spot 8 is invisible, and spot 9 is alone. */
  public static final String TRACKMATE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <TrackMate version="7.11.1">
       <Log>Started &lt;Spot&gt;</Log>
       <Model spatialunits="micron" timeunits="s">
        <FeatureDeclarations>
         <SpotFeatures>
          <Feature feature="MARKER" name="Nuclear marker" shortname="Mark" isint="true"/>
          <Feature feature="MANUAL_SPOT_COLOR" name="Manual spot color" isint="true"/>
         </SpotFeatures>
         <TrackFeatures><Feature feature="CLONE" name="Clone" isint="true"/></TrackFeatures>
        </FeatureDeclarations>
        <AllSpots nspots="8">
         <SpotsInFrame frame="0">
          <Spot ID="1" name="ID1" FRAME="0" POSITION_X="1.5" POSITION_Y="2" POSITION_Z="3"
           VISIBILITY="1" MARKER="1.0" MANUAL_SPOT_COLOR="-65536" ROI_N_POINTS="3">0 0 1 0 0 1</Spot>
          <Spot ID="6" name="ID6" FRAME="0" POSITION_X="9" POSITION_Y="9" POSITION_Z="9"/>
          <Spot ID="8" name="ID8" POSITION_X="8" POSITION_Y="8" POSITION_Z="8" VISIBILITY="0"/>
         </SpotsInFrame>
         <SpotsInFrame frame="1">
          <Spot ID="2" name="ID2" FRAME="1" POSITION_X="2" POSITION_Y="2" POSITION_Z="3" MARKER="1"/>
          <Spot ID="7" name="ID7" FRAME="1" POSITION_X="9" POSITION_Y="8" POSITION_Z="9"/>
          <Spot ID="9" name="ID9" POSITION_X="5" POSITION_Y="5" POSITION_Z="5" OWN="4"/>
         </SpotsInFrame>
         <SpotsInFrame frame="3">
          <Spot ID="3" name="left é" FRAME="3" POSITION_X="1" POSITION_Y="2" POSITION_Z="3" MARKER="2"/>
          <Spot ID="4" name="ID4" FRAME="3" POSITION_X="3" POSITION_Y="2" POSITION_Z="3" MARKER="NaN"/>
         </SpotsInFrame>
        </AllSpots>
        <AllTracks>
         <Track name="Track_0" TRACK_ID="0" CLONE="7.0">
          <Edge SPOT_SOURCE_ID="2" SPOT_TARGET_ID="3"/>
          <Edge SPOT_SOURCE_ID="1" SPOT_TARGET_ID="2"/>
          <Edge SPOT_SOURCE_ID="2" SPOT_TARGET_ID="4"/>
         </Track>
         <Track name="Track_1" TRACK_ID="1"><Edge SPOT_SOURCE_ID="6" SPOT_TARGET_ID="7"/></Track>
        </AllTracks>
        <FilteredTracks><TrackID TRACK_ID="0"/></FilteredTracks>
       </Model>
      </TrackMate>
      """;

  public static final String PARTICLES =
      """
      <Tracks nTracks="2" spaceUnits="µm">
       <particle><detection t="3" x="2" y="1" z="0"/><detection t="1" x="1" y="1" z="0"/></particle>
       <particle><detection t="1" x="5" y="6" z="7"/></particle>
      </Tracks>
      """;

  public static final String MTRACKJ =
      """
      MTrackJ 1.5.1 Data File
      Displaying true true true 1 2 0 0 100 10 0 0 0 2 1 12 0 true false true false
      Offset 10.0 0.0 0.0 0.0 0.0
      Assembly 1 FF0000
      Cluster 1 FF0000
      Track 1 FF0000 true
      Point 1 1.5 2.0 3.0 1.0 1.0
      Point 3 2.0 2.0 3.0 3.0 1.0
      Track 2 00FF00 true
      Point 1 5.0 5.0 1.0 1.0 2.0
      Cluster 2 FF0000
      Track 1 FF0000 false
      Point 1 8.0 8.0 1.0 1.0 2.0
      End of MTrackJ Data File
      """;

  public static final String ICY_XML =
      """
      <root><trackfile version="1"/>
      <trackgroup description="green">
      <track id="-17"><detection t="0" x="10" y="1" z="0"/><detection t="1" x="11" y="1" z="0"/></track>
      <track id="2"><detection t="2" x="8" y="1" z="0" type="1"/></track>
      <track id="3"><detection t="2" x="14" y="1" z="0"/></track>
      </trackgroup><trackgroup description="red">
      <track id="4"><detection t="0" x="50" y="1" z="0"/><detection t="1" x="51" y="1" z="0"/></track>
      </trackgroup>
      <linklist><link from="-17" to="2"/><link from="-17" to="3"/></linklist></root>
      """;

  public static final String ORGANOID =
      """
      {"version": "v2", "positions": [
       {"time_point": 0, "coords_xyz_px": [[20, 2, 3], [100, 2, 3]],
        "position_meta": {"type": ["stem", "PANETH"], "ending": [null, "dead"]}},
       {"time_point": 1, "coords_xyz_px": [[22, 2, 3]]}],
       "tracks": [{"time_point_start": 0, "coords_xyz_px": [[20, 2, 3], [22, 2, 3]]},
       {"time_point_start": 2, "coords_xyz_px": [[16, 2, 3]], "coords_xyz_px_before": [[22, 2, 3]]},
       {"time_point_start": 2, "coords_xyz_px": [[28, 2, 3]], "coords_xyz_px_before": [[22, 2, 3]]}],
       "image_resolution": {"x_um": 0.5, "y_um": 0.5, "z_um": 2, "t_m": 12}, "color": [0, 0, 1]}
      """;

  public static Map<String, byte[]> nuclei() {
    return files(
        "nuclei/t001-nuclei",
        """
        1, 0, -1, -1, -1, 4, 5, 1.0, 58, , 490, 14, 46, 17, , 26,
        2, 1, -1, 1, 2, 10, 20, 3.5, 90, EMS, 260, 40, 27, 67, , 40,
        """,
        "nuclei/t002-nuclei",
        """
        1, 1, 2, -1, -1, 8, 20, 3.0, 70, MS, 260, 40, 27, 67, , 40,
        2, 1, 2, -1, -1, 12, 20, 3.0, 70, Nuc7, 260, 40, 27, 67, E, 40,
        3, 1, 1, -1, -1, 30, 30, 9.0, 30, , 260, 40, 27, 67, , 40,
        """,
        "nuclei/t003-nuclei",
        "");
  }

  /** Label 1 divides into 2 and 3, and 2 goes on as 4 after a missed frame. */
  public static Map<String, byte[]> challenge() {
    Map<String, byte[]> files = files("res_track.txt", "1 0 1 0\n2 2 2 1\n3 2 2 1\n4 4 4 2\n");
    int[][] labels = {{1}, {1}, {2, 3}, {}, {4}};
    for (int frame = 0; frame < labels.length; frame++) {
      files.put("mask00" + frame + ".tif", mask(12, labels[frame]));
    }
    return files;
  }

  /** The i-th label is a block around x = 4i + 1.5, y = 2.5 and z = 1.5. */
  public static byte[] mask(int width, int... labels) {
    ImageStack stack = ImageStack.create(width, 6, 3, 16);
    for (int i = 0; i < labels.length; i++) {
      for (int corner = 0; corner < 8; corner++) {
        stack.setVoxel(4 * i + 1 + corner % 2, 2 + corner / 2 % 2, 1 + corner / 4, labels[i]);
      }
    }
    return new FileSaver(new ImagePlus("mask", stack)).serialize();
  }

  /** Spot i is at x = i + 0.5. Spots 0 and 1 divide into 2 and 3; those after are alone. */
  public static Map<String, byte[]> mastodon(int spots, String... tagSets) {
    Map<String, byte[]> files =
        files("project.xml", "<MamutProject><SpaceUnits>um</SpaceUnits></MamutProject>");
    files.put("model.raw", serialized(out -> writeModel(out, spots)));
    files.put("tags.raw", serialized(out -> writeTags(out, tagSets)));
    return files;
  }

  private static void writeModel(ObjectOutputStream out, int spots) throws IOException {
    out.writeInt(spots);
    for (int i = 0; i < spots; i++) {
      ByteBuffer spot = ByteBuffer.allocate(84).order(ByteOrder.LITTLE_ENDIAN);
      spot.putDouble(i + 0.5).putDouble(2).putDouble(3).putInt(Math.min(i, 2));

      // An ellipsoid of semi-axes 1, 2 and 4, turned by 45 degrees about z, and its bounding
      // sphere.
      DoubleStream.of(2.5, 1.5, 0, 2.5, 0, 16, 16).forEach(spot::putDouble);
      out.write(spot.array());
    }
    for (int number : new int[] {3, 0, 1, 0, 0, 1, 2, 0, 0, 1, 3, 1, 0}) {
      out.writeInt(number);
    }
    out.writeObject(new String[] {"label"});
    out.writeObject(new int[] {3, 0});
    ByteArrayOutputStream labels = new ByteArrayOutputStream();
    new DataOutputStream(labels).writeUTF("right é");
    new DataOutputStream(labels).writeUTF("mother");
    out.writeObject(labels.toByteArray());
  }

  /** Each set has the tags a and b, led by its initial: spots 0 and 1 bear a, and spot 2 b. */
  private static void writeTags(ObjectOutputStream out, String[] sets) throws IOException {
    out.writeInt(sets.length);
    for (int set = 0; set < sets.length; set++) {
      out.writeInt(set);
      out.writeUTF(sets[set]);
      out.writeInt(2);
      for (int tag = 0; tag < 2; tag++) {
        out.writeInt(2 * set + tag);
        out.writeUTF(sets[set].charAt(0) + "ab".substring(tag, tag + 1));
        out.writeInt(-1);
      }
    }
    out.writeInt(3);
    out.writeInt(0);
    for (int tag = 0; tag < 2; tag++) {
      out.writeInt(sets.length + 1);
      out.writeInt(999); // A tag that was deleted.
      for (int set = 0; set < sets.length; set++) {
        out.writeInt(2 * set + tag);
      }
    }
    for (int number : new int[] {3, 0, 1, 1, 1, 2, 2, 1, 0, 0}) {
      out.writeInt(number);
    }
  }

  /** What a serialized file holds. */
  public interface Content {
    void writeTo(ObjectOutputStream out) throws IOException;
  }

  public static byte[] serialized(Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** From names and texts in turn. */
  public static Map<String, byte[]> files(String... namesAndTexts) {
    Map<String, byte[]> files = new TreeMap<>();
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      files.put(namesAndTexts[i], namesAndTexts[i + 1].getBytes(UTF_8));
    }
    return files;
  }

  public static Map<String, byte[]> under(String prefix, Map<String, byte[]> files) {
    Map<String, byte[]> moved = new TreeMap<>();
    files.forEach((name, bytes) -> moved.put(prefix + name, bytes));
    return moved;
  }

  public static byte[] zip(Map<String, byte[]> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTime(1_000_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static byte[] gzip(byte[] content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A new folder with these files. */
  public Path unpacked(Map<String, byte[]> files) throws IOException {
    Path top = Files.createTempDirectory(folder, "movie");
    for (var file : files.entrySet()) {
      Files.createDirectories(top.resolve(file.getKey()).getParent());
      Files.write(top.resolve(file.getKey()), file.getValue());
    }
    return top;
  }

  public static Imported open(Path path) {
    return TrackFiles.load(path, ReadOptions.DEFAULTS, Progress.NONE);
  }

  public Imported loadZip(Map<String, byte[]> files, ReadOptions options) {
    return TrackFiles.load(save(zip(files)), options, Progress.NONE);
  }

  public static ReadOptions typesFrom(String name) {
    return new ReadOptions(null, name);
  }

  public static ReadOptions voxel(double... lengths) {
    return new ReadOptions(lengths, "");
  }

  public static List<Spot> spots(Imported imported) {
    return imported.tracks().list().stream().flatMap(track -> track.spots().stream()).toList();
  }

  /** The types of all spots, track by track, between commas. */
  public static String types(Imported imported) {
    return spots(imported).stream().map(Spot::type).collect(Collectors.joining(","));
  }
}
