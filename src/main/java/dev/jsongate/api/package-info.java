/**
 * The interfaces that an extension implements: {@link dev.jsongate.api.CustomRule}, {@link
 * dev.jsongate.api.CustomFormat} and {@link dev.jsongate.api.CustomKeyword}. This is the only
 * package of jsongate that stays compatible in later versions.
 *
 * <p>An extension is a public class with a public constructor that has no parameters. Its jar names
 * it in {@code META-INF/services}, as {@link java.util.ServiceLoader} describes, and is a
 * dependency of the plugin.
 *
 * <p>Every extension must follow these rules:
 *
 * <ul>
 *   <li>It is thread-safe, because one instance checks many files at the same time.
 *   <li>Its result depends only on its arguments and on its jars. Results are cached, so it must
 *       not read the clock, the environment or other files.
 *   <li>Its name starts with a letter, and contains only ASCII letters, digits and hyphens.
 * </ul>
 *
 * <p>No method of this package accepts or returns {@code null}.
 */
package dev.jsongate.api;
