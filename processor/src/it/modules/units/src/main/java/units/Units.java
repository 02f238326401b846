package units;

/** A constant that another module pins. */
public final class Units {
  public static final double NEAR = 0.25;

  private Units() {}
}
