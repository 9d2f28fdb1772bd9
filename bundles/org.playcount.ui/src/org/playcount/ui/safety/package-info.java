/** The Safety view, which shows whether a program can fail at all. */
package org.playcount.ui.safety;
