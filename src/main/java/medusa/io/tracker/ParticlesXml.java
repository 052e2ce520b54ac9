package medusa.io.tracker;

import java.util.Objects;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.StatedTime;
import medusa.io.text.Decimals;
import medusa.io.text.SafeXml;
import medusa.work.Progress;

/**
 * Reads particles with their detections: TrackMate's simple "Tracks" XML, and that of the ISBI 2012
 * particle tracking challenge, from which it stems.
 */
final class ParticlesXml {
  static final String SIMPLE = "Tracks";
  static final String CHALLENGE = "TrackContestISBI2012";

  private ParticlesXml() {}

  /** The XML is at the element that holds the particles. */
  static Imported read(SafeXml xml, ReadOptions options, ReadLog log, Progress progress) {
    boolean simple = xml.name().equals(SIMPLE);
    log.note("Read %s XML.", simple ? "TrackMate's simple \"Tracks\"" : "ISBI 2012 challenge");
    String unit = xml.attribute("spaceUnits");
    String stated = xml.attribute("nTracks");
    NumberFields fields = new NumberFields(complaint -> xml.error("%s", complaint));
    LineageBuilder spots = new LineageBuilder(options, log, progress);

    double interval = Decimals.parse(Objects.toString(xml.attribute("frameInterval"), "").strip());
    spots.setTime(StatedTime.of(interval, xml.attribute("timeUnits"), "the file"));
    int particles = 0;
    while (xml.next()) {
      switch (xml.name()) {
        case "particle" -> {
          int first = spots.size();
          readDetections(xml, fields, spots);
          spots.linkAsTrack(first, Integer.toString(particles++));
        }
        case "detection" -> throw xml.error("a detection is in no particle. Move it into one.");
        case SIMPLE, CHALLENGE ->
            throw xml.error("a second movie begins here. Keep each in a file of its own.");
        default -> {}
      }
    }
    if (stated != null && !stated.strip().equals(Integer.toString(particles))) {
      log.warn("The file says nTracks=%s, but holds %,d.", ReadLog.quote(stated), particles);
    }
    if (simple) {
      log.note(
          "This export keeps one spot a frame of each lineage. If the cells divide, read the file"
              + " that TrackMate saves instead.");
    }
    TypeOption.of(options).warnIfGiven(log);
    return spots.finish(CoordinateScale.of(unit, options, log), options);
  }

  /** The XML is at the element that holds one track. */
  static void readDetections(SafeXml xml, NumberFields fields, LineageBuilder spots) {
    for (int particle = xml.depth(); xml.nextWithin(particle); ) {
      if (xml.name().equals("detection")) {
        String z = xml.attribute("z");
        spots.add(
            spots.size(),
            fields.frame("t", xml.attribute("t")),
            fields.number("x", xml.attribute("x")),
            fields.number("y", xml.attribute("y")),
            z == null ? 0 : fields.number("z", z));
      }
    }
  }
}
