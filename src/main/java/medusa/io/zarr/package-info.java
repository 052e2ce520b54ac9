/**
 * Zarr 2 and 3, in folders and zip files. Start with {@link medusa.io.zarr.ZarrNode}, which is a
 * group or an array, and read an array's values with {@link medusa.io.zarr.ZarrArray}.
 *
 * <p>An array is cut into chunks, each of which is compressed on its own. A shard is a file of
 * several chunks, with an index.
 */
package medusa.io.zarr;
