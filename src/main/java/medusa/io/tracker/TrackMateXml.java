package medusa.io.tracker;

import static medusa.work.Words.count;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.list.array.TLongArrayList;
import gnu.trove.map.hash.TLongIntHashMap;
import gnu.trove.set.hash.TLongHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.FrameTimes;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.SizeKind;
import medusa.io.reading.StatedTime;
import medusa.io.text.Decimals;
import medusa.io.text.SafeXml;
import medusa.io.writing.TrackMateWriter;
import medusa.tracks.MovieTime;
import medusa.work.Progress;

/** Reads the XML that TrackMate and MaMuT save, and keeps what they would show. */
final class TrackMateXml {
  private static final int NONE = -1;

  /** One of TrackMate's tracks, which is a whole lineage, with the range of its edges. */
  private record Lineage(
      long id, String name, String type, IntConsumer features, int firstEdge, int edgeAfter) {}

  private final SafeXml xml;
  private final ReadLog log;
  private final NumberFields fields;
  private final LineageBuilder spots;
  private final TrackMateTypes types;
  private final ReadOptions options;
  private final FrameTimes times = new FrameTimes();

  private final TLongIntHashMap indexOf = new TLongIntHashMap(64, 0.5f, Long.MIN_VALUE, NONE);
  private final BitSet invisible = new BitSet();
  private final BitSet withoutFeature = new BitSet();
  private final TLongArrayList edgeEnds = new TLongArrayList();
  private final List<Lineage> lineages = new ArrayList<>();

  /** Null until the first spot or track, by when the features are declared. */
  private TrackMateFeatures features;

  /** Null if the file does not filter its tracks. */
  private TLongHashSet shown;

  /** Whether a spot has said that Medusa wrote a true radius. */
  private boolean sized;

  private TrackMateXml(SafeXml xml, LineageBuilder spots, ReadOptions options, ReadLog log) {
    this.xml = xml;
    this.log = log;
    fields = new NumberFields(complaint -> xml.error("%s", complaint));
    this.spots = spots;
    this.options = options;

    types = new TrackMateTypes(TypeOption.of(options), log);
  }

  /** The XML is at its root. */
  static Imported read(SafeXml xml, ReadOptions options, ReadLog log, Progress progress) {
    LineageBuilder spots = new LineageBuilder(options, log, progress);
    String unit = new TrackMateXml(xml, spots, options, log).parse();
    return spots.finish(CoordinateScale.of(unit, options, log), options);
  }

  /** Returns the unit of length. */
  private String parse() {
    boolean modeled = false;
    boolean mamut = false;
    String unit = null;
    String timeUnit = null;
    double interval = Double.NaN;
    while (xml.next()) {
      if (xml.name().equals("Model") && xml.depth() == 2) {
        if (modeled) {
          throw xml.error("a second Model begins here. Keep each movie in a file of its own.");
        }
        modeled = true;
        unit = xml.attribute("spatialunits");
        timeUnit = xml.attribute("timeunits");
        readModel();
      } else if (xml.name().equals("ImageData")) {
        interval = optional("timeinterval");
      } else {
        mamut |= xml.name().equals("SetupAssignments");
      }
    }
    if (!modeled) {
      throw log.error(
          "this TrackMate file has no Model, so it holds only settings or is older than"
              + " TrackMate 2.1. Save it again from TrackMate once the spots are found.");
    }
    log.note("Read %s XML.", mamut ? "MaMuT" : "TrackMate");
    types.describe();
    linkWhatIsShown();
    features().report(spots.size(), log);
    spots.setTime(time(interval, timeUnit, mamut));
    return unit;
  }

  private TrackMateFeatures features() {
    features =
        features == null
            ? new TrackMateFeatures(types, spots.measuredColumns(), options)
            : features;
    return features;
  }

  /** The number in an attribute, or NaN. */
  private double optional(String attribute) {
    String text = xml.attribute(attribute);
    return text == null ? Double.NaN : Decimals.parse(text.strip());
  }

  /**
   * From the spots' times and the image's interval. Either is 1 where it was not set, so a 1 gives
   * way to the other, and it counts for nothing in MaMuT, whose images have no times.
   */
  private StatedTime time(double interval, String unit, boolean mamut) {
    StatedTime ofImage = StatedTime.of(interval, unit, "the file");
    StatedTime stated = times.isConstant() ? ofImage : StatedTime.of(times, unit, "the file");
    MovieTime time = stated.time();
    if (ofImage.time().isKnown() && interval != 1) {
      if (time.interval() == 1 && (time.isKnown() || stated.unit().isEmpty())) {
        return ofImage;
      }
      return time.isKnown() && StatedTime.agree(time, ofImage.time())
          ? stated
          : StatedTime.uneven(unit, "the file");
    }
    return mamut && time.isKnown() && time.interval() == 1
        ? StatedTime.placeholder(time, "the file")
        : stated;
  }

  private void readModel() {
    String frame = null;
    for (int model = xml.depth(); xml.nextWithin(model); ) {
      switch (xml.name()) {
        case "SpotFeatures" -> types.declare(xml, false);
        case "TrackFeatures" -> types.declare(xml, true);
        case "AllSpots" -> types.choose(options.names());
        case "SpotsInFrame" -> frame = xml.attribute("frame");
        case "Spot" -> readSpot(frame);
        case "Track" -> readTrack();
        case "FilteredTracks" -> readFilter();
        case "Edge" -> throw xml.error("an Edge lies outside any Track. Move it into one.");
        default -> {}
      }
    }
  }

  private void readSpot(String outerFrame) {
    long id = fields.id("the spot's ID", xml.attribute("ID"));
    if (indexOf.putIfAbsent(id, spots.size()) != NONE) {
      throw xml.error("a second spot has the ID %d. Give each spot its own.", id);
    }
    String frame = xml.attribute("FRAME");
    String z = xml.attribute("POSITION_Z");
    int spot =
        spots.add(
            id,
            fields.frame("FRAME", frame == null ? outerFrame : frame),
            fields.number("POSITION_X", xml.attribute("POSITION_X")),
            fields.number("POSITION_Y", xml.attribute("POSITION_Y")),
            z == null ? 0 : fields.number("POSITION_Z", z));
    String visibility = xml.attribute("VISIBILITY");
    if (visibility != null && fields.number("VISIBILITY", visibility) <= 0) {
      invisible.set(spot);
    }
    String name = xml.attribute("name");
    boolean medusas = xml.attribute(TrackMateWriter.TYPE) != null;
    readRadius(medusas);
    features().readSpot(xml, spot);
    // A spot that was added to Medusa's in TrackMate has a time that ignores their origin.
    if (medusas || !types.areMedusas()) {
      times.add(spots.frame(spot), optional("POSITION_T"));
    }
    if (name != null && (medusas || !name.equals("ID" + id))) {
      spots.setName(spot, name);
    }
    String type = types.read(xml, false);
    if (type == null) {
      withoutFeature.set(spot);
    } else {
      spots.setType(spot, type);
    }
    if (medusas && xml.attribute(TrackMateWriter.ONLY_DAUGHTER) != null) {
      spots.startTrackAt(spot);
    }
  }

  /** The radius of a spot that Medusa wrote is only for display, unless the spot says otherwise. */
  private void readRadius(boolean medusas) {
    double code = optional(TrackMateWriter.SIZE);
    spots.addSize(medusas && !(code > 0) ? Double.NaN : optional("RADIUS"));
    if (code > 0 && !sized) {
      sized = true;
      boolean ofSpots = code == TrackMateWriter.OF_SPOT;
      spots.describeSizes(SizeKind.RADIUS, ofSpots, ofSpots ? "the spots'" : "the cells'");
    }
  }

  private void readTrack() {
    long id = fields.id("TRACK_ID", xml.attribute("TRACK_ID"));
    String name = xml.attribute("name");
    String type = types.read(xml, true);
    IntConsumer own = features().readTrack(xml);
    int first = edgeEnds.size() / 2;
    for (int track = xml.depth(); xml.nextWithin(track); ) {
      if (xml.name().equals("Edge")) {
        edgeEnds.add(fields.id("SPOT_SOURCE_ID", xml.attribute("SPOT_SOURCE_ID")));
        edgeEnds.add(fields.id("SPOT_TARGET_ID", xml.attribute("SPOT_TARGET_ID")));
        spots.checkLinkCount(edgeEnds.size() / 2);
      }
    }
    if (edgeEnds.size() / 2 > first) {
      String called = name == null ? "Track_" + id : name;
      lineages.add(new Lineage(id, called, type, own, first, edgeEnds.size() / 2));
    }
  }

  private void readFilter() {
    shown = new TLongHashSet();
    for (int filter = xml.depth(); xml.nextWithin(filter); ) {
      shown.add(fields.id("TRACK_ID", xml.attribute("TRACK_ID")));
      spots.checkLinkCount(shown.size());
    }
  }

  private void linkWhatIsShown() {
    List<Lineage> kept = shownLineages();
    BitSet linked = new BitSet();
    AddedSpots added = new AddedSpots(spots, types.areMedusas() ? withoutFeature : new BitSet());
    for (Lineage lineage : kept) {
      for (int edge = lineage.firstEdge; edge < lineage.edgeAfter; edge++) {
        spots.linkIds(edgeEnds.get(2 * edge), edgeEnds.get(2 * edge + 1));
        int a = indexOf.get(edgeEnds.get(2 * edge));
        int b = indexOf.get(edgeEnds.get(2 * edge + 1));
        if (a != NONE && b != NONE) {
          added.link(a, b);
        }
      }
    }
    added.joinTheirTracks(log);
    for (Lineage lineage : kept) {
      for (int spot : members(lineage)) {
        if (!linked.get(spot)) {
          lineage.features.accept(spot);
        }
        linked.set(spot);
        if (spots.name(spot).isEmpty()) {
          spots.setName(spot, lineage.name);
        }
        if (lineage.type != null) {
          spots.setType(spot, lineage.type);
        }
      }
    }
    if (linked.cardinality() < spots.size()) {
      IntStream.range(0, spots.size())
          .filter(spot -> !linked.get(spot))
          .forEach(features().withoutTrack());
    }
    leaveOutHidden(kept, linked);
  }

  private List<Lineage> shownLineages() {
    List<Lineage> kept =
        lineages.stream().filter(lineage -> shown == null || shown.contains(lineage.id)).toList();
    if (kept.isEmpty() && !lineages.isEmpty()) {
      log.warn("The file's track filter lets no track pass, so it was ignored.");
      return lineages;
    }
    return kept;
  }

  private int[] members(Lineage lineage) {
    TIntArrayList members = new TIntArrayList();
    for (int end = 2 * lineage.firstEdge; end < 2 * lineage.edgeAfter; end++) {
      int spot = indexOf.get(edgeEnds.get(end));
      if (spot != NONE) {
        members.add(spot);
      }
    }
    return members.toArray();
  }

  /** A spot in a track that is shown stays, as it does in TrackMate's own tables. */
  private void leaveOutHidden(List<Lineage> kept, BitSet linked) {
    BitSet hidden = new BitSet();
    if (kept.size() < lineages.size()) {
      for (Lineage lineage : lineages) {
        for (int spot : members(lineage)) {
          hidden.set(spot);
        }
      }
      hidden.andNot(linked);
      log.warn(
          "Left out %s with %s, which TrackMate's track filters hide. To keep them, remove the"
              + " filters there and save again.",
          count(lineages.size() - kept.size(), "track"), count(hidden.cardinality(), "spot"));
    }
    invisible.andNot(linked);
    invisible.andNot(hidden);
    if (invisible.cardinality() == spots.size() && !invisible.isEmpty()) {
      throw log.error("TrackMate's spot filters hide all its spots. Loosen them and save again.");
    }
    if (!invisible.isEmpty()) {
      log.warn(
          "Left out %s, which TrackMate's spot filters hide.",
          count(invisible.cardinality(), "spot"));
    }
    hidden.or(invisible);
    hidden.stream().forEach(spots::leaveOut);
    for (int spot = 0; spot < spots.size(); spot++) {
      if (!hidden.get(spot) && spots.name(spot).isEmpty()) {
        spots.setName(spot, "ID" + spots.id(spot));
      }
    }
  }
}
