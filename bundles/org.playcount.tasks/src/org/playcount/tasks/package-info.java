/** What both front ends run: the way from a program to its automaton, and the frame of every analysis. */
package org.playcount.tasks;
