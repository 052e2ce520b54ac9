/** The run that meshes a stack. Start with {@link medusa.pipeline.mesh.MeshRun}. */
package medusa.pipeline.mesh;
