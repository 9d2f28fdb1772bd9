/** Named settings for an analysis of a file, as Eclipse's launch configurations. */
package org.playcount.ui.launch;
