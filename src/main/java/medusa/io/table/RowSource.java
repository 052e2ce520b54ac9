package medusa.io.table;

import java.util.List;
import java.util.function.Consumer;
import medusa.io.text.RowFields;

/** A table that is read row by row, wherever it comes from. */
interface RowSource {
  /** The columns' names, which are their numbers if the table gives none. */
  List<String> header();

  default boolean isHeaded() {
    return true;
  }

  /** Shows up to so many of the first rows of a table without a header, before the first move. */
  default void peek(int most, Consumer<RowFields> viewer) {}

  /** Moves to the next row that is not empty, and tells whether there is one. */
  boolean next();

  /** The current row's fields. They are valid until the next move. */
  RowFields fields();

  /** Where the current row is, counted from 1. Before the first move, where the header is. */
  int line();

  /** False if the input stops within the current row or at its very end, as a cut-off file does. */
  default boolean isEnded() {
    return true;
  }
}
