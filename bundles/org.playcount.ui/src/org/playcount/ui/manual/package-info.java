/** Shows the Markdown pages of the manual, which the build puts into the bundle. It needs no browser. */
package org.playcount.ui.manual;
