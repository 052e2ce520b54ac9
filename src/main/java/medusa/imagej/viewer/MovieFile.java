package medusa.imagej.viewer;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.TiffEncoder;
import ij.measure.Calibration;
import ij.plugin.filter.AVI_Writer;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import medusa.results.MedusaMarks;
import medusa.results.Table;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;
import medusa.work.files.FileErrors;

/** Saves a series of pictures with ImageJ's writers. Only one is in memory at a time. */
@Internal
public final class MovieFile {
  private static final int JPEG_QUALITY = 95;

  /** The name that ImageJ gives an AVI's stream. Medusa's replaces it, to know its own files. */
  private static final String STREAM = "ImageJ AVI";

  private MovieFile() {}

  /** An AVI of JPEG pictures, or by the file's name a calibrated TIFF stack that loses nothing. */
  public static Table.Saver of(FigureSeries series, int rate) {
    return (files, target, progress) -> {
      ImagePlus movie = new ImagePlus("Movie", stackOf(series, progress));
      Calibration calibration = movie.getCalibration();
      calibration.fps = rate;
      calibration.pixelWidth = series.pixelSize();
      calibration.pixelHeight = series.pixelSize();
      calibration.setUnit(series.unit());
      movie.setDimensions(1, 1, series.size());
      if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".avi")) {
        files.write(target, out -> writeTiff(movie, out));
        return;
      }
      try {
        writeAvi(movie, files.stage(target));
      } catch (IOException e) {
        throw FileErrors.cannotWrite(target, e);
      }
    };
  }

  private static VirtualStack stackOf(FigureSeries series, Progress progress) {
    return new VirtualStack(series.width(), series.height(), series.size()) {
      private int last;
      private ImageProcessor picture;

      @Override
      public ImageProcessor getProcessor(int number) {
        if (number != last) {
          progress.checkCanceled();
          progress.report("Drawing the movie", (double) number / series.size());
          picture = new ColorProcessor(series.picture(number - 1, Workers.silent(progress)));
          last = number;
        }
        return picture;
      }
    };
  }

  private static void writeTiff(ImagePlus movie, OutputStream out) throws IOException {
    FileInfo info = movie.getFileInfo();
    info.virtualStack = (VirtualStack) movie.getStack();
    info.description = new FileSaver(movie).getDescriptionString();
    info.info = "Drawn by Medusa.";
    info.pixels = info.nImages == 1 ? movie.getProcessor().getPixels() : info.pixels;
    new TiffEncoder(info).write(out);
  }

  private static void writeAvi(ImagePlus movie, Path draft) throws IOException {
    new AVI_Writer().writeImage(movie, draft.toString(), AVI_Writer.JPEG_COMPRESSION, JPEG_QUALITY);
    try (RandomAccessFile file = new RandomAccessFile(draft.toFile(), "rw")) {
      byte[] head = new byte[400];
      file.readFully(head);
      int name = new String(head, StandardCharsets.ISO_8859_1).indexOf(STREAM);
      if (name >= 0) {
        file.seek(name);
        file.writeBytes(MedusaMarks.SOFTWARE);
      }
    }
  }
}
