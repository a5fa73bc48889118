package cazac.catalogue;

/** What the jar says of itself. */
public final class Build {
  private Build() {}

  public static String version() {
    String version = Build.class.getPackage().getImplementationVersion();
    return version == null ? "unpackaged" : version;
  }
}
