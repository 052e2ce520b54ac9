package medusa.io.writing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import medusa.io.text.Decimals;
import medusa.io.text.FieldText;
import medusa.io.text.TextBytes;
import medusa.work.Internal;
import medusa.work.files.FileErrors;
import medusa.work.files.StagedFiles;

/**
 * Writes a table as UTF-8 CSV, field by field. A failure to write is a {@code BadInputException}.
 *
 * <pre>{@code
 * try (StagedFiles files = new StagedFiles()) {
 *   try (CsvWriter csv = CsvWriter.create(files, target, "type", "dimension", "birth")) {
 *     csv.text("red").number(2).fixed(0.25, 9).endRow();
 *   }
 *   files.commit();
 * }
 * }</pre>
 */
@Internal
public final class CsvWriter implements AutoCloseable {
  private static final int CHUNK = 1 << 16;

  private final Path target;

  // Null for a part.
  private final OutputStream out;

  private final TextBytes pending = new TextBytes();
  private boolean inRow;

  private CsvWriter(Path target, OutputStream out) {
    this.target = target;
    this.out = out;
  }

  /** Stages the target and writes the header. Close the writer before the commit. */
  public static CsvWriter create(StagedFiles files, Path target, String... header) {
    try {
      OutputStream out = files.open(target);
      CsvWriter csv = new CsvWriter(target, out);
      for (String name : header) {
        csv.text(name);
      }
      csv.endRow();
      return csv;
    } catch (IOException e) {
      throw FileErrors.cannotWrite(target, e);
    }
  }

  /** Keeps its rows in memory, so that another thread can make some for {@link #append}. */
  public CsvWriter part() {
    return new CsvWriter(target, null);
  }

  /** Writes the rows of a {@link #part} after those so far. */
  public void append(CsvWriter part) {
    drain(pending);
    drain(part.pending);
  }

  private void drain(TextBytes rows) {
    try {
      rows.drainTo(out);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(target, e);
    }
  }

  /** Text, after an apostrophe if a spreadsheet would take it for a formula. */
  public CsvWriter text(String text) {
    if (!field().appendIfWord(text)) {
      appendGuarded(text);
    }
    return this;
  }

  private void appendGuarded(String text) {
    String safe = FieldText.isFormula(text) ? "'" + text : text;
    if (needsQuotes(safe)) {
      pending.append('"').append(safe.replace("\"", "\"\"")).append('"');
    } else {
      pending.append(safe);
    }
  }

  /** Semicolons and tabs count, since many spreadsheets split at them. */
  private static boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ',' || c == '"' || c == ';' || c < ' ') {
        return true;
      }
    }
    return false;
  }

  public CsvWriter number(long value) {
    field().append(value);
    return this;
  }

  /** Digits that read back as exactly this value; or {@code inf}, {@code -inf} or {@code nan}. */
  public CsvWriter number(double value) {
    if (Double.isFinite(value)) {
      Decimals.appendExact(field(), value);
    } else {
      field().append(Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf");
    }
    return this;
  }

  /** As {@link #number(double)}, but an empty field for NaN. */
  public CsvWriter optional(double value) {
    return Double.isNaN(value) ? text("") : number(value);
  }

  /** As {@link #number(double)}, but rounded to so many decimals, without trailing zeros. */
  public CsvWriter fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return number(value);
    }
    Decimals.appendRounded(field(), value, decimals);
    return this;
  }

  /** A finite value to 10 significant digits, without trailing zeros. */
  public CsvWriter significant(double value) {
    Decimals.appendSignificant(field(), value);
    return this;
  }

  public void endRow() {
    pending.append('\n');
    inRow = false;
    if (pending.length() >= CHUNK && out != null) {
      drain(pending);
    }
  }

  private TextBytes field() {
    if (inRow) {
      pending.append(',');
    }
    inRow = true;
    return pending;
  }

  @Override
  public void close() {
    try (out) {
      pending.drainTo(out);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(target, e);
    }
  }
}
