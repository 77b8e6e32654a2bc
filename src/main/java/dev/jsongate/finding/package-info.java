/**
 * What checks produce: findings with their rules, related places and fixes. Findings are data;
 * other packages decide how they are shown and whether they fail a build.
 */
@NullMarked
package dev.jsongate.finding;

import org.jspecify.annotations.NullMarked;
