package dev.jsongate.schema;

import dev.jsongate.syntax.JsonValue;

/** What a reference leads to: a node, and the resource that it lies in. */
record Target(Resource resource, JsonValue node) {}
