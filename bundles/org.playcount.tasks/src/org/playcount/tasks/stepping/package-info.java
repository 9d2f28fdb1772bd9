/** Runs one play on concrete values, forwards and backwards, as a debugger shows it. */
package org.playcount.tasks.stepping;
