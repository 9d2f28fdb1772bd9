/** The user's settings for the workspace, and the page that edits them. */
package org.playcount.ui.preferences;
