/** Controls that the views share: tables, charts, menus and message pages. They know of no editor and no run. */
package org.playcount.ui.widgets;
