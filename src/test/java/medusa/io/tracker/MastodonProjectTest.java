package medusa.io.tracker;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import medusa.io.reading.InputLimits;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;

class MastodonProjectTest extends Trackers {
  /** Notes if a reader ever builds it from a stream. */
  private static final class Canary implements Serializable {
    private static final long serialVersionUID = 1;
    private static boolean built;

    private void readObject(ObjectInputStream in) {
      built = true;
    }
  }

  @Test
  void readsTheArchiveAndTheFolderAlike() throws IOException {
    Map<String, byte[]> project = mastodon(4, "Fate");
    Imported read = load(zip(project));
    assertEquals("2<mother:2 mother:0,1 right_é<mother:2", lineage(read));
    assertEquals(new Spot(2, 2.5, 2, 3, "Fb"), spots(read).get(0));
    assertEquals("Fb,Fa,Fa,", types(read));
    assertEquals("µm", read.tracks().unit());
    Path top = unpacked(project);
    for (String part : List.of("", "model.raw", "tags.raw", "project.xml")) {
      assertEquals(read.tracks().list(), open(top.resolve(part)).tracks().list());
    }
    assertEquals(new Spot(2, 5, 6, 12, "Fb"), spots(loadZip(project, voxel(2, 3, 4))).get(0));
  }

  @Test
  void readsSpotsAcrossBlocksAndWithoutOtherFiles() {
    List<Spot> spots = spots(load(zip(Map.of("model.raw", mastodon(500).get("model.raw")))));
    assertEquals(500 * 500 / 2, spots.stream().mapToDouble(Spot::x).sum());
  }

  @Test
  void choosesATagSetAndNamesTheOthers() {
    Imported byName = load(zip(mastodon(4, "Side", "Cell type")));
    assertEquals("Cb,Ca,Ca,", types(byName));
    assertSays(byName.understood(), "from the tag set \"Cell type\"", "--types", "\"Side\"");
    assertEquals("Sb,Sa,Sa,", types(load(zip(mastodon(4, "Reviewed by", "Side")))));
    Imported sparse = load(zip(mastodon(40, "Side")));
    assertEquals(List.of(), sparse.tracks().types());
    assertSays(sparse.understood(), "No tag set", "\"Side\"");
  }

  @Test
  void takesTheTagSetThatIsNamed() {
    Map<String, byte[]> project = mastodon(4, "Side", "Fate", "side");
    assertEquals("Sb,Sa,Sa,", types(loadZip(project, typesFrom("SIDE"))));
    assertEquals("sb,sa,sa,", types(loadZip(project, typesFrom("side"))));
    assertEquals(",,,", types(loadZip(project, typesFrom("none"))));
    assertRefused(() -> loadZip(project, typesFrom("kind")), "\"kind\"", "\"Side\", \"Fate\"");
  }

  @Test
  void buildsNoObjectOfTheStream() {
    Content empty = out -> out.writeLong(0);
    for (Object object : List.of(new Canary(), new Canary[] {new Canary()})) {
      byte[] first = serialized(out -> out.writeObject(object));
      byte[] later =
          serialized(
              out -> {
                empty.writeTo(out);
                out.writeObject(object);
              });
      for (String name : List.of("model.raw", "tags.raw")) {
        for (byte[] content : List.of(first, later)) {
          Map<String, byte[]> project = mastodon(4, "Fate");
          project.put(name, content);
          assertRefused(() -> load(zip(project)), name, "damaged");
        }
      }
      assertRefused(() -> load(first), "Java program");
    }
    assertFalse(Canary.built);
  }

  @Test
  void trustsNoCount() {
    byte[] tooMany = serialized(out -> out.writeInt(InputLimits.SPOTS + 1));
    assertRefused(() -> load(zip(Map.of("model.raw", tooMany))), "limit of 20,000,000");
    byte[] absent = serialized(out -> out.writeInt(InputLimits.SPOTS));
    assertRefused(() -> load(zip(Map.of("model.raw", absent))), "ends early");
  }
}
