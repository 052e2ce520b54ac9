package medusa.io.tracker;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import org.junit.jupiter.api.Test;

class IcyXmlTest extends Trackers {
  @Test
  void linksJoinTracksIntoLineages() {
    Imported read = load(ICY_XML);
    assertEquals("10>11 11>14 11>8 50>51", linksByX(read));
    assertEquals(List.of("green", "red"), read.tracks().types());
    assertSays(read.understood(), "4 tracks", "1 division");
    assertEquals(List.of(), read.warnings());
    assertEquals(List.of(), load(ICY_XML, typesFrom("none")).tracks().types());
  }

  @Test
  void oneGroupIsNoType() {
    assertEquals(
        List.of(), load(ICY_XML.replaceAll("</trackgroup><trackgroup.*", "")).tracks().types());
  }

  @Test
  void oddLinksAndSlicesAreToldOf() {
    assertSays(load(ICY_XML.replace("to=\"3\"", "to=\"9\"")).warnings(), "not there");
    assertRefused(() -> load(ICY_XML.replace("id=\"4\"", "id=\"3\"")), "several tracks");
    assertSays(load(ICY_XML.replaceFirst("z=\"0\"", "z=\"2\"")).warnings(), "z in slices");
  }
}
