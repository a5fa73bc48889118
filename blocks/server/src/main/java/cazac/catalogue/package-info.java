/**
 * What a block type is, and how its protobuf description is read and checked.
 *
 * <p>It may import the core, the messages and {@code cazac.io}.
 */
package cazac.catalogue;
