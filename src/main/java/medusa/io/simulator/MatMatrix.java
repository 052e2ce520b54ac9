package medusa.io.simulator;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import medusa.io.reading.ReadLog;

/** Steps through the columns of the first matrix in a file of MATLAB's version 4. */
final class MatMatrix {
  private static final int HEADER = 20;
  private static final int MOST_ROWS = 1_000_000;
  private static final int LONGEST_NAME = 256;

  /** The digits of the header's type: the byte order, and doubles or floats. */
  private static final int BIG_ENDIAN = 1000;

  private static final int FLOATS = 10;

  private final InputStream in;
  private final ReadLog log;
  private final ByteBuffer column;
  private final boolean floats;
  private final int rows;
  private int left;

  MatMatrix(InputStream bytes, ReadLog log) throws IOException {
    in = new BufferedInputStream(bytes);
    this.log = log;
    ByteBuffer header = header(in.readNBytes(HEADER));
    if (header == null) {
      throw log.error(
          "this is no matrix in MATLAB's version 4, as PhysiCell writes it. Copy the file again.");
    }
    floats = header.getInt(0) % BIG_ENDIAN == FLOATS;
    rows = header.getInt(4);
    left = header.getInt(8);
    in.readNBytes(header.getInt(16));
    column =
        ByteBuffer.allocate(rows * (floats ? Float.BYTES : Double.BYTES)).order(header.order());
  }

  static boolean begins(byte[] first) {
    return header(first) != null;
  }

  /** Null unless it is that of a real matrix. */
  private static ByteBuffer header(byte[] bytes) {
    if (bytes.length < HEADER) {
      return null;
    }
    ByteBuffer header = ByteBuffer.wrap(bytes);
    int type = header.getInt(0) - BIG_ENDIAN;
    if (type != 0 && type != FLOATS) {
      type = header.order(ByteOrder.LITTLE_ENDIAN).getInt(0);
    }
    boolean sized = header.getInt(4) > 0 && header.getInt(4) <= MOST_ROWS && header.getInt(8) >= 0;
    boolean named = header.getInt(16) > 0 && header.getInt(16) <= LONGEST_NAME;
    return (type == 0 || type == FLOATS) && sized && named && header.getInt(12) == 0
        ? header
        : null;
  }

  int rows() {
    return rows;
  }

  /** Moves to the next column. False after the last. */
  boolean next() throws IOException {
    if (left == 0) {
      return false;
    }
    left--;
    if (in.readNBytes(column.array(), 0, column.capacity()) < column.capacity()) {
      throw log.error(
          "the matrix is cut off. Copy it again or, if the run was stopped, remove the files of its"
              + " last step.");
    }
    return true;
  }

  double at(int row) {
    return floats ? column.getFloat(row * Float.BYTES) : column.getDouble(row * Double.BYTES);
  }
}
