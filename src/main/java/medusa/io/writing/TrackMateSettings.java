package medusa.io.writing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import medusa.tracks.Tracks;

/** Writes what TrackMate expects after the model: it fails or complains where a part is missing. */
final class TrackMateSettings {
  private TrackMateSettings() {}

  /** The image may be null, and TrackMate then makes a blank one. */
  static void write(XmlOutput xml, ImageReference image, Tracks tracks, double interval)
      throws IOException {
    xml.start("Settings");
    writeImage(xml, image == null ? noImage(tracks) : image, interval);
    xml.start("DetectorSettings").with("DETECTOR_NAME", "MANUAL_DETECTOR").with("RADIUS", 1).end();
    xml.start("InitialSpotFilter").with("feature", "QUALITY").with("value", 0);
    xml.with("isabove", "true").end();
    xml.start("SpotFilterCollection").end();
    xml.start("TrackerSettings").with("TRACKER_NAME", "MANUAL_TRACKER").end();
    xml.start("TrackFilterCollection").end();
    xml.start("AnalyzerCollection");
    writeAnalyzers(xml, "SpotAnalyzers", List.of("Manual spot color"));
    writeAnalyzers(xml, "EdgeAnalyzers", List.of("Edge target"));
    writeAnalyzers(xml, "TrackAnalyzers", List.of("Track index"));
    xml.end();
    xml.end();
    xml.start("GUIState").with("state", "ConfigureViews").end();
    xml.start("DisplaySettings").endWith(colors(tracks.types().size()));
  }

  private static ImageReference noImage(Tracks tracks) {
    int[] frames = tracks.frames();
    int count = frames.length == 0 ? 1 : Math.max(1, frames[frames.length - 1] + 1);
    return new ImageReference(Path.of(""), 1, 1, 1, count, new double[] {1, 1, 1}, 1, "frame");
  }

  private static void writeImage(XmlOutput xml, ImageReference image, double interval)
      throws IOException {
    Path folder = image.file().getParent();
    xml.start("ImageData").with("filename", String.valueOf(image.file().getFileName()));
    xml.with("folder", folder == null ? "" : folder.toString());
    xml.with("width", image.width()).with("height", image.height());
    xml.with("nslices", image.slices()).with("nframes", image.frames());
    xml.with("pixelwidth", image.voxel()[0]).with("pixelheight", image.voxel()[1]);
    xml.with("voxeldepth", image.voxel()[2]).with("timeinterval", interval).end();
    xml.start("BasicSettings").with("xstart", 0).with("xend", image.width() - 1);
    xml.with("ystart", 0).with("yend", image.height() - 1);
    xml.with("zstart", 0).with("zend", image.slices() - 1);
    xml.with("tstart", 0).with("tend", image.frames() - 1).end();
  }

  private static void writeAnalyzers(XmlOutput xml, String kind, List<String> keys)
      throws IOException {
    xml.start(kind);
    for (String key : keys) {
      xml.start("Analyzer").with("key", key).end();
    }
    xml.end();
  }

  /** Spots are colored by their type, if they have one. */
  private static String colors(int types) {
    return types == 0
        ? "{}"
        : "{\"spotColorByType\": \"SPOTS\", \"spotColorByFeature\": \"%s\", \"spotMin\": 0,"
                .formatted(TrackMateWriter.TYPE)
            + " \"spotMax\": "
            + types
            + "}";
  }
}
