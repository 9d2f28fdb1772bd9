/** The task that decides whether a program can fail at all. */
package org.playcount.tasks.safety;
