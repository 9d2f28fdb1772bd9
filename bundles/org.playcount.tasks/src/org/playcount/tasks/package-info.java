/** What both front ends run: from the text of a file and its settings to a report. */
package org.playcount.tasks;
