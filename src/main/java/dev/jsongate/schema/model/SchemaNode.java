package dev.jsongate.schema.model;

import dev.jsongate.tree.JsonValue;

/** What a reference leads to: a node, and the resource that it lies in. */
public record SchemaNode(Resource resource, JsonValue node) {}
