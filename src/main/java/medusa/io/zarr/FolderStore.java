package medusa.io.zarr;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;

/** A Zarr hierarchy in a folder, which no key and no link may leave. */
final class FolderStore extends ZarrStore {
  private final Path root;
  private final ReadLog log;

  /** The root is a real path. */
  FolderStore(Path root, ReadLog log) {
    this.root = root;
    this.log = log;
  }

  private Optional<Path> locate(String key) throws IOException {
    Path place;
    try {
      place = root.resolve(key);
    } catch (InvalidPathException e) {
      throw log.error("%s cannot be a path on this system. Rename it.", quote(key));
    }
    try {
      Path real = place.toRealPath();
      if (!real.startsWith(root)) {
        throw log.error(
            "%s leads out of the Zarr folder. Copy the folder with the files that it links to, as"
                + " by cp -rL.",
            quote(key));
      }
      return Optional.of(real);
    } catch (NoSuchFileException absent) {
      if (Files.isSymbolicLink(place)) {
        throw damaged(log, key, "it is a link to nothing");
      }
      return Optional.empty();
    }
  }

  @Override
  Optional<StoredBytes> find(String key) throws IOException {
    Path file = locate(key).orElse(null);
    if (file == null) {
      return Optional.empty();
    }
    if (!Files.isRegularFile(file)) {
      throw damaged(log, key, "it is no ordinary file");
    }
    return Optional.of(
        new StoredBytes(
            Files.size(file),
            (offset, length) -> {
              try (RandomAccessFile in = InputFiles.openRandomAccess(file)) {
                byte[] bytes = new byte[length];
                in.seek(offset);
                in.readFully(bytes);
                return bytes;
              }
            }));
  }

  @Override
  List<String> folders(String prefix) throws IOException {
    Path folder = locate(prefix).filter(Files::isDirectory).orElse(null);
    if (folder == null) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(Files::isDirectory).map(path -> path.getFileName().toString()).toList();
    }
  }

  @Override
  public void close() {}
}
