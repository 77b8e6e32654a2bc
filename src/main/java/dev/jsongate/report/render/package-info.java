/** One renderer for each output format. Renderers see only masked findings. */
@NullMarked
package dev.jsongate.report.render;

import org.jspecify.annotations.NullMarked;
