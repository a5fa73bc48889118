package cazac.survey;

/** A radio access technology. */
public enum Technology {
  LTE,
  NR
}
