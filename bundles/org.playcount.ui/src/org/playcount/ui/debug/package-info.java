/** Steps through a play in Eclipse's debugger. */
package org.playcount.ui.debug;
