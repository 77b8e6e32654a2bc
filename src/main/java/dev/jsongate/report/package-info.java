/** The results of a run as data that is ready to be shown: masked findings and counts. */
@NullMarked
package dev.jsongate.report;

import org.jspecify.annotations.NullMarked;
