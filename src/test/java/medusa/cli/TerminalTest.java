package medusa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());

  @TempDir Path folder;

  private int simulate(Terminal terminal) {
    return new CommandLine(terminal)
        .run(Run.words("simulate", "--cells=8", "--frames=2", "--output", folder.resolve("t.csv")));
  }

  @Test
  void progressIsDrawnOnOneLineAndErased() {
    assertEquals(0, simulate(new Terminal(nowhere, new PrintStream(err), true)));
    assertTrue(err.toString().matches("(\r[^\r\n]+: \\d+% *)+\r +\r"), err::toString);
  }

  @Test
  void cancelingAtTheFirstSignOfProgressWritesNothing() throws IOException {
    AtomicReference<Terminal> terminal = new AtomicReference<>();
    PrintStream impatient =
        new PrintStream(err) {
          @Override
          public void flush() {
            if (!terminal.get().isCanceled()) {
              terminal.get().cancel();
            }
          }
        };
    terminal.set(new Terminal(nowhere, impatient, true));
    assertEquals(130, simulate(terminal.get()));
    assertTrue(err.toString().strip().endsWith("medusa: Canceled."), err::toString);
    assertEquals(Map.of(), Folders.contents(folder));
  }

  @Test
  void workersOutOfMemoryGiveOneMessage() {
    CommandLine commandLine = new CommandLine(new Terminal(nowhere, new PrintStream(err), false));
    Throwable wrapped = new CompletionException(new ExecutionException(new OutOfMemoryError()));
    commandLine.reportFailure(new OutOfMemoryError());
    new Run(commandLine.reportFailure(wrapped), "", err.toString())
        .assertRefused("memory", "JAVA_OPTS=-Xmx");
  }

  @Test
  void faultOfMedusaIsNotBlamedOnTheInput() {
    CommandLine commandLine = new CommandLine(new Terminal(nowhere, new PrintStream(err), false));
    assertEquals(1, commandLine.reportFailure(new IllegalStateException("broken invariant")));
    assertTrue(err.toString().contains("broken invariant"));
  }
}
