package dev.jsongate.finding;

/** A property of a rule that the engine acts on. */
public enum Trait {
  /** Users can set its level. */
  CONFIGURABLE,
  /** A baseline can record its findings. */
  BASELINABLE,
  /** After one of its findings, other checks could not run on all of the file. */
  STOPS_CHECKS,
  /** Its findings depend on the machine as well as on the input, so they are never cached. */
  TRANSIENT
}
