/**
 * JMH benchmarks of the core.
 *
 * <p>It may import the core.
 */
package cazac.bench;
