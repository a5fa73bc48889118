/** What the cell searches share, and users do not need. It imports nothing of the project. */
package cazac.search.internal;
