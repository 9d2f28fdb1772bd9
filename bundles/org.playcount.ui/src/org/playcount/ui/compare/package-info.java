/** Compares the behaviour of two programs in the Results view. */
package org.playcount.ui.compare;
