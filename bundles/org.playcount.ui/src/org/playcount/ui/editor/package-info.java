/** The editor for {@code .ia} files. It knows of no analysis; those who do listen to its edits and saves. */
package org.playcount.ui.editor;
