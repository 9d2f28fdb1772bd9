/** What the analysis views share: background jobs, remembered settings, the list of files, and the table of plays. */
package org.playcount.ui.runs;
