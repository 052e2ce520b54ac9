/**
 * Turns bytes into lines, fields, numbers and XML elements, in any encoding and in bounded memory.
 * Start with {@link medusa.io.text.TextLines}, or with {@link medusa.io.text.SafeXml} for XML. A
 * field is one entry in a row of a table.
 */
package medusa.io.text;
