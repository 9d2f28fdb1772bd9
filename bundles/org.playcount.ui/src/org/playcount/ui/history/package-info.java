/** Keeps each file's recent runs across restarts. */
package org.playcount.ui.history;
