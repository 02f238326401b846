package dev.clipspace.internal;

/** The few sieves that all threads share. None of them ever waits or allocates. */
public final class Sieves {
  /** The only ones. A generated class names them as it loads, so that no call has to make them. */
  public static final Sieves SHARED =
      new Sieves(
          countFor(
              System.getProperty("java.vm.name", ""),
              System.getProperty("java.specification.version", "")));

  /** Fewer shapes than this are sooner tested one by one. */
  static final int FEWEST = 64;

  private final Sieve[] sieves;
  private final Sieve idle = new Sieve(0);

  Sieves(int count) {
    sieves = new Sieve[count];
    for (int i = 0; i < count; i++) {
      sieves[i] = new Sieve(Sieve.BLOCK);
    }
  }

  /** A sieve pays only where its loops are vectorised, as by HotSpot from Java 17 on. */
  static int countFor(String machine, String version) {
    boolean recent = version.length() == 2 && version.compareTo("17") >= 0;
    return recent && machine.contains("Server VM") ? 8 : 0;
  }

  /**
   * Lends a sieve for one batch.
   *
   * @param count how many shapes the batch has
   * @return a free sieve; or, if there is none or the batch is small, one that leaves every shape
   *     in doubt
   */
  public Sieve borrow(int count) {
    for (int i = 0; count >= FEWEST && i < sieves.length; i++) {
      if (sieves[i].claim()) {
        return sieves[i];
      }
    }
    return idle;
  }
}
