package medusa.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import medusa.work.BadInputException;
import net.imagej.patcher.LegacyInjector;

/** {@code ./medusa macro}. It must load no class of ImageJ's, which is patched before its start. */
final class MacroFile {
  private MacroFile() {}

  static void run(List<String> arguments) {
    if (arguments.isEmpty() || arguments.size() > 2) {
      throw new BadInputException(
          "Give a macro file and at most one argument, in quotes if it holds a space: "
              + Help.MACRO_USAGE);
    }
    Path file = Path.of(arguments.get(0));
    String source = read(file);
    Display.requireWorkingOrAbsent();
    // Unpatched, ImageJ needs a display even to list its commands, and waits for a click on errors.
    LegacyInjector.preinit();
    MacroRun.execute(file, source, arguments.size() > 1 ? arguments.get(1) : "");
  }

  private static String read(Path file) {
    try {
      return decode(Files.readAllBytes(file)).replace("\uFEFF", "").replaceAll("\r\n?", "\n");
    } catch (IOException e) {
      throw new BadInputException(
          "The macro " + file + " is no file that can be read. Check its path.", e);
    }
  }

  private static String decode(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
