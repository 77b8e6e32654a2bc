package dev.jsongate.schema.link;

import java.nio.file.Path;

/** Says that the schemas whose URIs start with a prefix are the files in a directory. */
public record SchemaMapping(String prefix, Path directory) {}
