/** A user's first steps: the perspective, the wizards, the examples, and what {@code playcount ide} opens. */
package org.playcount.ui.start;
