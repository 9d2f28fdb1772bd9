/** The command line. */
package org.playcount.cli;
