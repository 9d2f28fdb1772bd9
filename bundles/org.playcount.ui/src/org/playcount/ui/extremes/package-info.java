/** The Best and Worst Case view. */
@NullMarked
package org.playcount.ui.extremes;

import org.jspecify.annotations.NullMarked;
