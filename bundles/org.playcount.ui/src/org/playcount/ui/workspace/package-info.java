/** Programs as Eclipse holds them: their files and text, their problem markers, and which of them are selected. */
package org.playcount.ui.workspace;
