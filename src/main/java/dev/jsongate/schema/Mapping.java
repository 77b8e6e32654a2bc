package dev.jsongate.schema;

import java.nio.file.Path;

/** Says that the schemas whose URIs start with a prefix are the files in a directory. */
public record Mapping(String prefix, Path directory) {}
