/** The plug-in's identity, its colours, and small services that all its other packages use. */
package org.playcount.ui;
