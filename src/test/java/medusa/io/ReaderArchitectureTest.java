package medusa.io;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.File;
import java.io.FileReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Scanner;
import java.util.regex.Pattern;
import medusa.io.reading.InputFiles;
import org.junit.jupiter.api.Test;

/** A reader that opened a file by itself would let the run's output replace that file. */
class ReaderArchitectureTest {
  /** What takes a path and reads none of the file's content. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "medusa\\..*|java.nio.file.Path\\..*|java.nio.file.Files\\."
              + "(exists|is[A-Z]\\w+|size|list|newDirectoryStream|walkFileTree|newOutputStream)");

  /** What opens a file that is given by its name. */
  private static final Pattern BY_NAME =
      Pattern.compile(
          "java.(io.(FileInputStream|FileReader|RandomAccessFile)|util.(zip.Zip|jar.Jar)File).<init>"
              + "|java.net.URL.open.*|ij.IJ.open.*|ij.io.(Opener|FileOpener|TiffDecoder)\\..*");

  private static final ArchRule RULE =
      noClasses()
          .that()
          .doNotBelongToAnyOf(InputFiles.class)
          .should()
          .accessTargetWhere(
              DescribedPredicate.describe("it may read a file", ReaderArchitectureTest::mayRead));

  private static boolean mayRead(JavaAccess<?> access) {
    if (!(access.getTarget() instanceof CodeUnitAccessTarget target)) {
      return false;
    }
    String name = target.getOwner().getName() + "." + target.getName();
    boolean takesFile =
        target.getRawParameterTypes().stream().anyMatch(ReaderArchitectureTest::isFile);
    return takesFile && !HARMLESS.matcher(name).matches() || BY_NAME.matcher(name).matches();
  }

  private static boolean isFile(JavaClass type) {
    return type.isEquivalentTo(Path.class) || type.isEquivalentTo(File.class);
  }

  @Test
  void onlyInputFilesOpensFilesForReading() {
    String product = InputFiles.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    RULE.check(
        new ClassFileImporter()
            .withImportOption(location -> location.asURI().toString().contains(product))
            .importPackages("medusa.io"));
  }

  @Test
  void theRuleFindsEachWayToOpenAFile() {
    List<String> found =
        RULE.evaluate(new ClassFileImporter().importClasses(CarelessReader.class))
            .getFailureReport()
            .getDetails();
    assertEquals(4, found.size(), found::toString);
  }

  private static final class CarelessReader {
    private interface Opener {
      Object open(Path file) throws IOException;
    }

    List<Opener> ways() {
      return List.of(
          Files::newInputStream,
          file -> Files.readString(file),
          file -> new Scanner(file.toFile()),
          file -> new FileReader(file.toString()),
          Files::size);
    }
  }
}
