package medusa.io.workbook;

import gnu.trove.list.array.TIntArrayList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import medusa.io.reading.InputFiles;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/** The field values of an Excel 97-2003 workbook ([MS-XLS]), which is what Imaris writes. */
@Internal
public final class XlsWorkbook implements Workbook {
  private static final int EXCEL_97 = 0x600;
  private static final int MOST_ROWS = 65_536;
  private static final int MOST_COLUMNS = 256;

  private static final int BEGIN = 0x809;
  private static final int END = 0x0a;
  private static final int PASSWORD = 0x2f;
  private static final int SHEET = 0x85;
  private static final int SHARED_STRINGS = 0xfc;
  private static final int NUMBER = 0x203;
  private static final int SHORT_NUMBER = 0x27e;
  private static final int SHORT_NUMBERS = 0xbd;
  private static final int SHARED_STRING = 0xfd;
  private static final int LABEL = 0x204;
  private static final int RICH_LABEL = 0xd6;
  private static final int TRUTH_OR_ERROR = 0x205;
  private static final int FORMULA = 0x06;
  private static final int FORMULA_STRING = 0x207;

  private final ReadLog log;
  private final Progress progress;
  private final ByteBuffer stream;
  private final List<Sheet> sheets = new ArrayList<>();
  private final TIntArrayList sheetStarts = new TIntArrayList();
  private final List<String> strings = new ArrayList<>();

  public XlsWorkbook(Path file, ReadLog log, Progress progress) throws IOException {
    this.log = log;
    this.progress = progress;
    if (Files.size(file) > InputLimits.XLS_BYTES) {
      throw log.error(
          "the workbook is larger than the limit of %,d bytes. Save the spots as CSV.",
          InputLimits.XLS_BYTES);
    }
    try {
      CompoundFile container = new CompoundFile(InputFiles.readAllBytes(file));
      stream = container.stream("Workbook");
      if (stream == null) {
        throw container.stream("EncryptedPackage") == null ? otherKind() : locked();
      }
      readGlobals(new XlsRecords(stream, 0));
    } catch (IndexOutOfBoundsException e) {
      throw damaged();
    }
  }

  private void readGlobals(XlsRecords records) {
    if (records.next() != BEGIN || records.read(2) != EXCEL_97) {
      throw otherKind();
    }
    for (int type = records.next(); type != END; type = records.next()) {
      if (type == PASSWORD) {
        throw locked();
      } else if (type == SHEET) {
        int start = (int) records.read(4);
        boolean hidden = (records.read(1) & 3) != 0;
        if (records.read(1) == 0) {
          sheets.add(new Sheet(records.string(1), hidden));
          sheetStarts.add(start);
          InputLimits.checkSheets(sheets.size(), log);
        }
      } else if (type == SHARED_STRINGS) {
        records.read(4);
        for (long left = records.read(4); left > 0 && records.hasMore(); left--) {
          strings.add(records.string(2));
          InputLimits.checkWorkbookText(0, strings.size(), log);
        }
      }
    }
  }

  @Override
  public List<Sheet> sheets() {
    return sheets;
  }

  @Override
  public <T> T read(int sheet, Function<RowReader, T> consumer) {
    SheetFields fields = new SheetFields();
    try {
      // Each sheet ends where the next starts, so that a damaged file cannot have its bytes read
      // once for every sheet.
      int start = sheetStarts.get(sheet);
      int end = stream.limit();
      for (int other : sheetStarts.toArray()) {
        end = other > start ? Math.min(end, other) : end;
      }
      if (sheetStarts.indexOf(start) != sheet) {
        throw damaged();
      }
      fields.read(new XlsRecords(stream.slice(start, end - start).order(stream.order()), 0));
    } catch (IndexOutOfBoundsException e) {
      throw damaged();
    }
    return consumer.apply(fields);
  }

  @Override
  public void close() {}

  private BadInputException damaged() {
    return log.error("the workbook is cut off or damaged. Copy or save it again.");
  }

  private BadInputException locked() {
    return log.error("the workbook is locked by a password. Save it without one.");
  }

  private BadInputException otherKind() {
    return log.error(
        "this is no workbook of Excel 97 or later. Save the spots as .xlsx or as a CSV table.");
  }

  /** A sheet's fields may come in any order, so all are gathered first. */
  private final class SheetFields implements RowReader {
    private final NavigableMap<Integer, Object> fields = new TreeMap<>();
    private int place;

    void read(XlsRecords records) {
      // A chart on the sheet is a nested run of records, with fields of its own.
      int depth = 0;
      do {
        int type = records.next();
        depth += type == BEGIN ? 1 : type == END ? -1 : 0;
        if (depth == 1) {
          readRecord(type, records);
        } else if (depth < 1 && type != END) {
          throw damaged();
        }
        progress.checkCanceled();
      } while (depth > 0);
    }

    private void readRecord(int type, XlsRecords records) {
      switch (type) {
        case NUMBER -> fields.put(locate(records), Double.longBitsToDouble(records.read(8)));
        case SHORT_NUMBER -> fields.put(locate(records), shortNumber((int) records.read(4)));
        case SHORT_NUMBERS -> {
          for (int at = locate(records); records.remaining() >= 6; records.read(2)) {
            fields.put(at++, shortNumber((int) records.read(4)));
          }
        }
        case SHARED_STRING -> fields.put(locate(records), strings.get((int) records.read(4)));
        case LABEL, RICH_LABEL -> fields.put(locate(records), records.string(2));
        case TRUTH_OR_ERROR ->
            fields.put(locate(records), truthOrError(records.read(1), records.read(1) != 0));
        case FORMULA -> fields.put(locate(records), result(records.read(8)));
        case FORMULA_STRING -> fields.put(place, records.string(2));
        default -> {}
      }
    }

    /** Reads a field's row, column and style, and returns its place in reading order. */
    private int locate(XlsRecords records) {
      long row = records.read(2);
      long column = records.read(2);
      records.read(2);
      if (column >= MOST_COLUMNS) {
        throw damaged();
      }
      place = (int) (row * MOST_COLUMNS + column);
      return place;
    }

    /**
     * An RK number ([MS-XLS] 2.5.217). Its high 30 bits are an integer if bit 1 is set, and else
     * the top of a double. Bit 0 says that it counts hundredths.
     */
    private static double shortNumber(int bits) {
      double value =
          (bits & 2) != 0 ? bits >> 2 : Double.longBitsToDouble((long) (bits & ~3) << 32);
      return (bits & 1) != 0 ? value / 100 : value;
    }

    /**
     * A formula's result ([MS-XLS] 2.5.133). It is a double unless its top two bytes are 0xffff.
     * Then byte 0 gives its kind and byte 2 a truth value or an error, while text follows in a
     * record of its own.
     */
    private static Object result(long bits) {
      if (bits >>> 48 != 0xffff) {
        return Double.longBitsToDouble(bits);
      }
      long kind = bits & 0xff;
      return kind == 1 || kind == 2 ? truthOrError(bits >> 16 & 0xff, kind == 2) : "";
    }

    private static String truthOrError(long value, boolean error) {
      if (error) {
        return value == 0x2a ? "#N/A" : "#VALUE!";
      }
      return value == 0 ? "FALSE" : "TRUE";
    }

    @Override
    public boolean next(SheetLines row) {
      if (fields.isEmpty()) {
        return false;
      }
      int index = fields.firstKey() / MOST_COLUMNS;
      row.start(index + 1);
      if (index == MOST_ROWS - 1) {
        row.warnOfFullSheet();
      }
      Iterator<Map.Entry<Integer, Object>> inRow =
          fields.headMap((index + 1) * MOST_COLUMNS).entrySet().iterator();
      while (inRow.hasNext()) {
        Map.Entry<Integer, Object> field = inRow.next();
        if (field.getValue() instanceof Double number) {
          row.put(field.getKey() % MOST_COLUMNS, number);
        } else {
          row.put(field.getKey() % MOST_COLUMNS, field.getValue().toString());
        }
        inRow.remove();
      }
      return true;
    }
  }
}
