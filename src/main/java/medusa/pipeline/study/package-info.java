/**
 * Finds the movies of a comparison and their conditions, in a folder or a sheet. Start with {@link
 * medusa.pipeline.study.Study}.
 */
package medusa.pipeline.study;
