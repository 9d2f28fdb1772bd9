/** The best and the worst case in the Results view. */
@NullMarked
package org.playcount.ui.extremes;

import org.jspecify.annotations.NullMarked;
