/** Builds trees from YAML, and explains its syntax errors. */
@NullMarked
package dev.jsongate.parse.yaml;

import org.jspecify.annotations.NullMarked;
