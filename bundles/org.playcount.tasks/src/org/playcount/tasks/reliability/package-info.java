/** The task that finds how likely a program is to fail in a random context. */
package org.playcount.tasks.reliability;
