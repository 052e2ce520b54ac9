package medusa.io.image;

import java.lang.ref.Cleaner;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;

/**
 * A file that Bio-Formats has open. Bio-Formats is under the GPL, so it is reached by reflection,
 * and only here. The file is closed once no image needs it.
 */
final class BioFormatsReader {
  private static final String READER = "loci.formats.IFormatReader";
  private static final Cleaner CLEANER = Cleaner.create();

  private final Class<?> type;
  private final Object reader;
  private final String xml;
  private final ReadLog log;

  private interface Call<T> {
    T run() throws ReflectiveOperationException;
  }

  private BioFormatsReader(ClassLoader loader, Path file, ReadLog log)
      throws ReflectiveOperationException {
    this.log = log;
    type = loader.loadClass(READER);
    // Unless somebody has set up its logging, it prints each step of its reading.
    loader
        .loadClass("loci.common.DebugTools")
        .getMethod("enableLogging", String.class)
        .invoke(null, "ERROR");
    Object any = loader.loadClass("loci.formats.ImageReader").getConstructor().newInstance();
    reader =
        loader.loadClass("loci.formats.ChannelSeparator").getConstructor(type).newInstance(any);
    CLEANER.register(this, closing(type.getMethod("close"), reader));
    Object store =
        loader
            .loadClass("loci.formats.MetadataTools")
            .getMethod("createOMEXMLMetadata")
            .invoke(null);
    type.getMethod("setMetadataStore", loader.loadClass("loci.formats.meta.MetadataStore"))
        .invoke(reader, store);
    // The levels of a pyramid are no series of their own.
    type.getMethod("setFlattenedResolutions", boolean.class).invoke(reader, false);
    type.getMethod("setMetadataFiltered", boolean.class).invoke(reader, true);
    type.getMethod("setId", String.class).invoke(reader, file.toAbsolutePath().toString());
    xml = (String) store.getClass().getMethod("dumpXML").invoke(store);
  }

  /** Static, so that it does not keep the image from being collected. */
  private static Runnable closing(Method close, Object reader) {
    return () -> {
      try {
        close.invoke(reader);
      } catch (ReflectiveOperationException e) {
        // Nothing was written, so nothing is lost.
      }
    };
  }

  static boolean isInstalled() {
    return loader().isPresent();
  }

  private static Optional<ClassLoader> loader() {
    return Stream.of(
            Thread.currentThread().getContextClassLoader(), BioFormatsReader.class.getClassLoader())
        .filter(Objects::nonNull)
        .filter(loader -> loader.getResource(READER.replace('.', '/') + ".class") != null)
        .findFirst();
  }

  /** Bio-Formats must be installed. */
  static BioFormatsReader open(Path file, ReadLog log) {
    return guarded(() -> new BioFormatsReader(loader().orElseThrow(), file, log), log);
  }

  /** The metadata of all series, as OME-XML. */
  String xml() {
    return xml;
  }

  /** What a method of IFormatReader without parameters says of a series, counted from 0. */
  <T> T get(int series, String method, Class<T> result) {
    return result.cast(inSeries(series, () -> type.getMethod(method).invoke(reader)));
  }

  byte[] plane(int series, int number) {
    return (byte[])
        inSeries(series, () -> type.getMethod("openBytes", int.class).invoke(reader, number));
  }

  /** A reader has one current series, and one position in its file. */
  private synchronized Object inSeries(int series, Call<Object> call) {
    return guarded(
        () -> {
          type.getMethod("setSeries", int.class).invoke(reader, series);
          return call.run();
        },
        log);
  }

  private static <T> T guarded(Call<T> call, ReadLog log) {
    try {
      return call.run();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      String cause =
          Objects.toString(e.getCause().getMessage(), e.getCause().getClass().getSimpleName());
      throw log.error(
          "Bio-Formats cannot read this file (%s). Copy it again, or update Bio-Formats.",
          cause.substring(0, Math.min(200, cause.length())).replaceAll("\\p{Cc}", " "));
    } catch (ReflectiveOperationException | LinkageError e) {
      throw log.error(
          "the installed Bio-Formats is too old or not whole (%s). Update it, or save the image as"
              + " OME-TIFF.",
          e);
    }
  }
}
