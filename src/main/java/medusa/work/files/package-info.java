/**
 * Files that appear together or not at all, in places that a run has locked: see {@link
 * medusa.work.files.StagedFiles}. {@link medusa.work.files.FilesRead} notes what a run has read.
 * Commands use both through {@code RunOutput}.
 */
package medusa.work.files;
