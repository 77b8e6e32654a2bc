package dev.jsongate.apispec.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operation, a callback, a webhook, or one direction of a channel.
 *
 * @param name how findings name it, such as {@code POST /orders}
 * @param key what identifies it on the wire, so without the names of path parameters
 * @param path the path item or channel that it belongs to
 * @param owner the name of the operation that a callback belongs to
 * @param caller who starts it
 */
public record ApiOperation(
    String name,
    String key,
    ApiValue at,
    ApiValue path,
    @Nullable String owner,
    Sender caller,
    ApiSecurity security,
    List<ApiMessage> messages) {}
