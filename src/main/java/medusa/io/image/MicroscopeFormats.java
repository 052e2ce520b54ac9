package medusa.io.image;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_Y_CB_CR;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import medusa.io.reading.ReadLog;
import medusa.io.tiff.TiffCompression;
import medusa.io.tiff.TiffDirectory;
import medusa.work.BadInputException;

/** Tells the formats that only Bio-Formats reads, and names them. */
final class MicroscopeFormats {
  private static final int TAG_LSM = 34412;

  /** A format is known by its first bytes, or else by its suffix. */
  private record Format(String name, Pattern start, Pattern suffix) {}

  private static final List<Format> FORMATS =
      List.of(
          format("a Zeiss CZI file", "ZISRAW", "czi"),
          format("a Nikon ND2 file", "\332\316\276\n", "nd2"),
          format("a Leica LIF file", "p\0\0\0....\\*", "lif"),
          format("an Olympus OIR file", "OLYMPUSRAWFORMAT", "oir"),
          format("an Imaris IMS file", "ims"),
          format("a Zeiss ZVI file", "zvi"),
          format("a Leica file", "lof|xlef|lei"),
          format("an Olympus FluoView file", "oib|oif"),
          format("an Olympus VSI file", "vsi"),
          format("a DeltaVision file", "dv|r3d|d3d"),
          format("a MetaMorph ND file", "nd"),
          format("a SlideBook file", "sld|sldy"),
          format("a Volocity file", "mvd2"),
          format("an Imspector file", "obf|msr"),
          format("a Bio-Rad PIC file", "pic"),
          format("an ICS file", "ics|ids"),
          format("an NRRD file", "nrrd|nhdr"),
          format("an MRC file", "mrc|mrcs"),
          format("a NIfTI file", "nii"),
          format("a DICOM file", "dcm"),
          format("a KLB file", "klb"),
          format("a Hamamatsu DCIMG file", "dcimg"),
          format("a JPEG 2000 image", "jp2"),
          format("an AVI movie", "avi"),
          format("a test image of Bio-Formats", "fake"));

  private MicroscopeFormats() {}

  private static Format format(String name, String suffixes) {
    return format(name, "(?!)", suffixes);
  }

  private static Format format(String name, String start, String suffixes) {
    return new Format(
        name, Pattern.compile("(?s)" + start), Pattern.compile("(?is).*\\.(" + suffixes + ")"));
  }

  /** As in "a Zeiss CZI file". The signature is the file's first bytes. */
  static Optional<String> nameOf(Path file, String signature) {
    return FORMATS.stream()
        .filter(format -> format.start.matcher(signature).lookingAt())
        .findFirst()
        .or(
            () ->
                FORMATS.stream()
                    .filter(f -> f.suffix.matcher(file.toString()).matches())
                    .findFirst())
        .map(Format::name);
  }

  /** The same for a TIFF with these first tags. */
  static Optional<String> nameOf(TiffDirectory tags) throws IOException {
    if (tags.count(TAG_LSM) > 0) {
      return Optional.of("a Zeiss LSM file");
    }
    boolean picture =
        TiffCompression.of(tags.number(TAG_COMPRESSION, 1)).orElse(null) == TiffCompression.PICTURE;
    return tags.number(TAG_PHOTOMETRIC_INTERPRETATION, 1) == PHOTOMETRIC_INTERPRETATION_Y_CB_CR
            && !picture
        ? Optional.of("a TIFF in YCbCr colors")
        : Optional.empty();
  }

  static BadInputException needsBioFormats(String format, ReadLog log) {
    return log.error(
        "this is %s, which Medusa reads only through Bio-Formats, and that is not installed. Run"
            + " this in Fiji, or put bioformats_package.jar on the class path (for ./medusa, in"
            + " MEDUSA_CLASSPATH), or save the image as OME-TIFF.",
        format);
  }
}
