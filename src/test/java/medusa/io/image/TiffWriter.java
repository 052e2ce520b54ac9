package medusa.io.image;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_DESCRIPTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_RESOLUTION_UNIT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_X_RESOLUTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_Y_RESOLUTION;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.plugins.tiff.TIFFTagSet;
import javax.imageio.stream.ImageOutputStream;

/** Writes TIFFs with Java's encoder, which shares no code with Medusa's decoder. */
final class TiffWriter {
  private TiffWriter() {}

  /** Further tags for each page. */
  static final class Tags {
    private final TIFFTagSet known = BaselineTIFFTagSet.getInstance();
    private final TIFFDirectory directory = new TIFFDirectory(new TIFFTagSet[] {known}, null);

    Tags description(String text) {
      return add(TAG_IMAGE_DESCRIPTION, TIFFTag.TIFF_ASCII, new String[] {text});
    }

    /** The unit is 2 for inches and 3 for centimeters. */
    Tags resolution(int pixelsPerUnit, int unit) {
      add(TAG_X_RESOLUTION, TIFFTag.TIFF_RATIONAL, new long[][] {{pixelsPerUnit, 1}});
      add(TAG_Y_RESOLUTION, TIFFTag.TIFF_RATIONAL, new long[][] {{pixelsPerUnit, 1}});
      return add(TAG_RESOLUTION_UNIT, TIFFTag.TIFF_SHORT, new char[] {(char) unit});
    }

    private Tags add(int tag, int type, Object value) {
      directory.addTIFFField(new TIFFField(known.getTag(tag), type, 1, value));
      return this;
    }
  }

  /** The planes of these slices, with {@link Images#value}. */
  static List<BufferedImage> slices(int... slices) {
    List<BufferedImage> pages = new ArrayList<>();
    for (int slice : slices) {
      pages.add(
          Images.hyperstack(1, 1, 1, 8, (t, z, c, y, x) -> Images.value(0, slice, 0, y, x))
              .getBufferedImage());
    }
    return pages;
  }

  /** A tile size of 0 gives strips. */
  static Path write(Path file, List<BufferedImage> pages, String compression, int tile, Tags tags)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    options.setCompressionType(compression);
    if (tile > 0) {
      options.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
      options.setTiling(tile, tile, 0, 0);
    }
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      for (BufferedImage page : pages) {
        writer.writeToSequence(new IIOImage(page, null, tags.directory.getAsMetadata()), options);
      }
      writer.endWriteSequence();
    }
    return file;
  }
}
