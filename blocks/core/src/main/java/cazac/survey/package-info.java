/**
 * The cell survey, which lists the LTE and NR cells anywhere in a stream or a band. It imports lte,
 * nr, band and the shared packages.
 */
package cazac.survey;
