package dev.jsongate.source;

/** A place as people count it: lines and columns start at 1, and columns count code points. */
public record Position(int line, int column) {
  public static final Position FIRST = new Position(1, 1);
}
