package medusa.results.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import medusa.results.MedusaMarks;
import medusa.results.Table;
import medusa.work.Internal;

/** Saves a picture as PNG, with the note by which a later run knows it for Medusa's. */
@Internal
public final class PngFile {
  private static final String METADATA = "javax_imageio_png_1.0";

  private PngFile() {}

  public static Table.Saver of(BufferedImage picture) {
    return (files, target, progress) -> files.write(target, out -> write(picture, out));
  }

  private static void write(BufferedImage picture, OutputStream out) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), null);
    IIOMetadataNode entry = new IIOMetadataNode("tEXtEntry");
    entry.setAttribute("keyword", "Software");
    entry.setAttribute("value", MedusaMarks.SOFTWARE);
    IIOMetadataNode root = new IIOMetadataNode(METADATA);
    root.appendChild(new IIOMetadataNode("tEXt")).appendChild(entry);
    metadata.mergeTree(METADATA, root);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(picture, null, metadata));
    } finally {
      writer.dispose();
    }
  }
}
