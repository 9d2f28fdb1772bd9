/** The wizards that import other tools' models as programs, and export programs to PRISM. */
package org.playcount.ui.conversion;
