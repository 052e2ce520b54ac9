package medusa.io.writing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import medusa.io.TrackFiles;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.files.StagedFiles;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class TrackMateWriterTest extends Trackers {
  private static final List<String> TYPES =
      List.of("", "7", "0", "a <b> & \"c\"", "é\t𝛼\nx", "NaN");

  private static Tracks randomTracks(Random random) {
    List<Track> tracks = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      Track mother = i == 0 || random.nextInt(3) == 0 ? null : tracks.get(random.nextInt(i));
      int frame = mother == null ? random.nextInt(5) - 2 : mother.last().frame();
      List<Spot> spots = new ArrayList<>();
      for (int left = random.nextInt(3); left >= 0; left--) {
        frame += 1 + random.nextInt(2);
        double x = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
        String type = TYPES.get(random.nextInt(TYPES.size()));
        spots.add(new Spot(frame, x, random.nextDouble(), random.nextInt(9), type));
      }
      String name = List.of("", "ID", "<é>&'").get(random.nextInt(3)) + i;
      tracks.add(new Track(name, mother == null ? "" : mother.name(), spots));
    }
    return Tracks.of(tracks, "µm");
  }

  private Path written(Tracks tracks) {
    Path file = folder.resolve("tracks.XML");
    file.toFile().delete();
    TrackFiles.write(tracks, file);
    return file;
  }

  @Test
  void readsBackExactly() {
    Random random = new Random(3);
    for (int round = 0; round < 100; round++) {
      Tracks tracks = randomTracks(random);
      Tracks back = TrackFiles.read(written(tracks));
      assertEquals(tracks.list(), back.list());
      assertEquals("µm", back.unit());
    }
  }

  private static List<Element> all(Element within, String name) {
    NodeList nodes = within.getElementsByTagName(name);
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      elements.add((Element) nodes.item(i));
    }
    return elements;
  }

  /** What TrackMate's TmXmlReader takes for granted. */
  @Test
  void holdsWhatTrackMateNeeds() throws Exception {
    Tracks tracks = randomTracks(new Random(4));
    Path file = folder.resolve("tracks.xml");
    double[] voxel = {0.5, 0.5, 2};
    try (StagedFiles files = new StagedFiles()) {
      Path movie = folder.resolve("a&b.tif");
      TrackFiles.write(tracks, file, new ImageReference(movie, 9, 8, 7, 6, voxel, 2.5, "s"), files);
      files.commit();
    }
    Element root =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement();
    for (String part :
        ("SpotFeatures EdgeFeatures TrackFeatures InitialSpotFilter SpotFilterCollection GUIState"
                + " TrackFilterCollection DetectorSettings TrackerSettings AnalyzerCollection")
            .split(" ")) {
      assertEquals(1, all(root, part).size(), part);
    }
    Element image = all(root, "ImageData").get(0);
    assertEquals("a&b.tif", image.getAttribute("filename"));
    assertEquals(folder.toString(), image.getAttribute("folder"));
    assertEquals("2", image.getAttribute("voxeldepth"));
    Set<String> declared = new HashSet<>(Set.of("ID", "name"));
    all(root, "Feature").forEach(feature -> declared.add(feature.getAttribute("feature")));
    for (Element spot : all(root, "Spot")) {
      for (int i = 0; i < spot.getAttributes().getLength(); i++) {
        assertTrue(declared.contains(spot.getAttributes().item(i).getNodeName()));
      }
      String frame = ((Element) spot.getParentNode()).getAttribute("frame");
      assertEquals(frame, spot.getAttribute("FRAME"));
      assertEquals(2.5 * Integer.parseInt(frame), Double.valueOf(spot.getAttribute("POSITION_T")));
      assertTrue(Double.parseDouble(spot.getAttribute("RADIUS")) > 0);
    }
    Set<String> taken = new HashSet<>();
    for (Element track : all(root, "Track")) {
      Set<String> members = new HashSet<>();
      for (Element edge : all(track, "Edge")) {
        members.add(edge.getAttribute("SPOT_SOURCE_ID"));
        members.add(edge.getAttribute("SPOT_TARGET_ID"));
      }
      assertEquals(members.size() - 1, all(track, "Edge").size(), "a track is one whole tree");
      members.forEach(member -> assertTrue(taken.add(member)));
    }
    assertEquals(all(root, "Track").size(), all(root, "TrackID").size());
  }

  @Test
  void spotsAddedInTrackMateJoinTheirTrack() throws IOException {
    List<Track> tracks =
        List.of(
            new Track("ID0", "", List.of(new Spot(1, 0, 0, 0, "red"))),
            new Track("ID1", "ID0", List.of(new Spot(4, 0, 0, 0, "blue"))));
    StringBuilder spots = new StringBuilder();
    for (int id : new int[] {100, 102, 103, 203}) {
      String added = "<Spot ID='%1$d' name='ID%1$d' FRAME='%2$d' POSITION_X='1' POSITION_Y='1'/>";
      spots.append(added.formatted(id, id % 100));
    }
    String edges =
        "<Edge SPOT_SOURCE_ID='%d' SPOT_TARGET_ID='%d'/>"
            .repeat(5)
            .formatted(100, 0, 0, 102, 102, 103, 103, 1, 102, 203);
    Imported read =
        load(
            Files.readString(written(Tracks.of(tracks)))
                .replace("</AllSpots>", spots + "</AllSpots>")
                .replace("MEDUSA_ONLY_DAUGHTER=\"1\"", "")
                .replaceAll("<Edge .*", edges));
    assertEquals("ID0:0,1,2 ID0_2<ID0:3 ID1<ID0:3,4", lineage(read));
    assertEquals("red,red,red,red,blue,blue", types(read));
  }

  @Test
  void replacesWhatXmlForbids() {
    Track track = new Track("a\1", "", List.of(new Spot(0, 0, 0, 0, "")));
    assertEquals("a\uFFFD:0", lineage(open(written(Tracks.of(List.of(track))))));
  }
}
