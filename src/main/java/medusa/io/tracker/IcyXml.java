package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.text.SafeXml;
import medusa.work.Progress;

/**
 * Reads what Icy's Track Manager saves: groups of tracks of detections, and then links from the end
 * of one track to the start of another.
 */
final class IcyXml {
  static final Set<String> FIRST_ELEMENTS = Set.of("trackfile", "trackgroup");
  private static final List<String> TYPE_SOURCES = List.of("group");
  private static final long NO_SPOT = -1;

  /** The first and the last spot of a track. */
  private record Ends(int first, int last) {}

  private final SafeXml xml;
  private final NumberFields fields;
  private final LineageBuilder spots;
  private final Map<String, Ends> tracks = new HashMap<>();
  private final Set<String> repeatedIds = new HashSet<>();
  private final Set<String> groups = new HashSet<>();
  private String description = "";

  /** Null until the current group has a spot. */
  private String group;

  private int trackCount;

  private IcyXml(SafeXml xml, LineageBuilder spots) {
    this.xml = xml;
    this.spots = spots;
    fields = new NumberFields(complaint -> xml.error("%s", complaint));
  }

  /** The XML is at the first element within its root. */
  static Imported read(SafeXml xml, ReadOptions options, ReadLog log, Progress progress) {
    log.note("Read Icy's XML of tracks.");
    options.names().setFeatures(TYPE_SOURCES);
    String source = TypeOption.of(options).among(TYPE_SOURCES, "", log);
    LineageBuilder spots = new LineageBuilder(options, log, progress);
    IcyXml file = new IcyXml(xml, spots);
    do {
      file.readElement();
    } while (xml.next());
    int groups = file.groups.size();
    if (source.equals("group") || source.isEmpty() && groups > 1 && groups < file.trackCount) {
      log.note("The types are the %s of tracks.", count(groups, "group"));
    } else {
      IntStream.range(0, spots.size()).forEach(spot -> spots.setType(spot, ""));
    }
    return spots.finish(CoordinateScale.ofGrid(spots.isFlat(), options, log), options);
  }

  private void readElement() {
    switch (xml.name()) {
      case "trackgroup" -> {
        description = Objects.toString(xml.attribute("description"), "").strip();
        group = null;
      }
      case "track" -> readTrack();
      case "link" -> readLink();
      case "detection" -> throw xml.error("a detection is in no track. Move it into one.");
      default -> {}
    }
  }

  private void readTrack() {
    String id = xml.attribute("id");
    int start = spots.size();
    ParticlesXml.readDetections(xml, fields, spots);
    if (spots.size() == start) {
      return;
    }
    spots.linkAsTrack(start, Integer.toString(trackCount++));
    if (group == null) {
      group =
          description.isEmpty() || groups.contains(description)
              ? "group" + (groups.size() + 1)
              : description;
      groups.add(group);
    }
    int first = start;
    int last = start;
    for (int spot = start; spot < spots.size(); spot++) {
      spots.setType(spot, group);
      first = spots.frame(spot) < spots.frame(first) ? spot : first;
      last = spots.frame(spot) > spots.frame(last) ? spot : last;
    }
    if (id != null && tracks.put(id.strip(), new Ends(first, last)) != null) {
      repeatedIds.add(id.strip());
    }
  }

  private void readLink() {
    Ends from = ends("from");
    Ends to = ends("to");
    spots.linkIds(from == null ? NO_SPOT : from.last, to == null ? NO_SPOT : to.first);
  }

  /** Null for a track that is not there. */
  private Ends ends(String attribute) {
    String id = Objects.toString(xml.attribute(attribute), "").strip();
    if (repeatedIds.contains(id)) {
      throw xml.error(
          "a link names the id %s, which several tracks have. Give each its own.", quote(id));
    }
    return tracks.get(id);
  }
}
