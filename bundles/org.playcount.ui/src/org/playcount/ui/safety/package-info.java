/** The safety check in the Results view: whether a program can fail at all. */
package org.playcount.ui.safety;
