package dev.jsongate.pattern;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/** Matches with the JDK's engine, which reads the text through a view that watches the clock. */
final class JdkEngine implements Engine {
  private final Pattern compiled;

  JdkEngine(Regex regex) {
    this.compiled = Pattern.compile(EngineSyntax.forJdk(regex));
  }

  @Override
  public boolean find(String text, int millis) throws TimeoutException {
    try {
      return compiled
          .matcher(new Watched(text, System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis)))
          .find();
    } catch (Late | StackOverflowError e) {
      throw new TimeoutException(e.toString());
    }
  }

  private static final class Late extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final class Watched implements CharSequence {
    private static final int READS_PER_LOOK = 1 << 16;

    private final String text;
    private final long deadline;
    private int reads;

    Watched(String text, long deadline) {
      this.text = text;
      this.deadline = deadline;
    }

    @Override
    public char charAt(int index) {
      if (++reads % READS_PER_LOOK == 0 && System.nanoTime() - deadline > 0) {
        throw new Late();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
