package dev.arcbreak.deps;

/**
 * Tells, while a class is scanned, which of its references could become part of an arc. Most
 * cannot, and dropping them at once saves both time and memory.
 *
 * @param inJdk whether classes of {@code java.*} are among those read
 * @param inAccess whether each class's {@link Access} is wanted too
 * @param inInlined whether Kotlin's inlined calls count
 */
record Interest(Level level, boolean inJdk, boolean inAccess, boolean inInlined) {
  static boolean isJdk(String className) {
    return className.startsWith("java/");
  }

  /** Takes class names with slashes. */
  boolean covers(String from, String to) {
    if (!inJdk && isJdk(to)) {
      return false;
    }
    return level == Level.PACKAGE ? !isSamePackage(from, to) : !from.equals(to);
  }

  private static boolean isSamePackage(String from, String to) {
    int end = from.lastIndexOf('/');
    return end == to.lastIndexOf('/') && from.regionMatches(0, to, 0, Math.max(0, end));
  }
}
