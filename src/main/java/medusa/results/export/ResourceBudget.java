package medusa.results.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/** The disk and the memory that an export has, so that what cannot fit is refused beforehand. */
@Internal
public final class ResourceBudget {
  private final Path folder;
  private final double disk;
  private final double memory;
  private final String memoryRemedy;

  /** Bytes of files, by the option that asks for them. */
  private final Map<String, Double> claims = new LinkedHashMap<>();

  ResourceBudget(Path folder, double disk, double memory, String memoryRemedy) {
    this.folder = folder;
    this.disk = disk;
    this.memory = memory;
    this.memoryRemedy = memoryRemedy;
  }

  /** For a folder that need not exist yet. The remedy tells how to give Java more memory. */
  public static ResourceBudget in(Path folder, String memoryRemedy) {
    return new ResourceBudget(
        folder, freeSpace(folder), Runtime.getRuntime().maxMemory(), memoryRemedy);
  }

  private static double freeSpace(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (existing.getParent() != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    try {
      // Some network shares tell no size at all.
      return Files.getFileStore(existing).getTotalSpace() > 0
          ? Files.getFileStore(existing).getUsableSpace()
          : Double.POSITIVE_INFINITY;
    } catch (IOException unknown) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** Notes the size of an option's files, in place of an earlier guess, and refuses too much. */
  public void claimDisk(String option, double bytes) {
    claims.put(option, bytes);
    if (claimed() > disk) {
      throw new BadInputException(
          "The export needs %s or more (%s), but the disk of %s has %s free. Free some space, choose another place, or turn an option off."
              .formatted(
                  size(claimed()),
                  claims.entrySet().stream()
                      .map(claim -> "--" + claim.getKey() + " " + size(claim.getValue()))
                      .collect(Collectors.joining(", ")),
                  folder,
                  size(disk)));
    }
  }

  double claimed() {
    return claims.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  public void checkMemory(String option, double bytes) {
    if (bytes > memory) {
      throw new BadInputException(
          "--%s needs at least %s of memory, but Java may use %s. %s Or turn the option off."
              .formatted(option, size(bytes), size(memory), memoryRemedy));
    }
  }

  /** The most threads, up to those wanted, that fit into half of the memory. It is at least one. */
  public int threads(int wanted, double bytesEach) {
    return (int) Math.max(1, Math.min(wanted, memory / 2 / bytesEach));
  }

  /** As in "1.25 GB". */
  public static String size(double bytes) {
    return bytes >= 1e9 ? Words.rounded(bytes / 1e9) + " GB" : Words.rounded(bytes / 1e6) + " MB";
  }
}
