package org.playcount.tasks;

import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceFiles;

/** Reads the programs that a file names, by their paths relative to it. */
public interface Neighbours {
    /** For a text that is no file. */
    Neighbours NONE = name -> {
        throw new SourceFiles.UnreadableException("there is no such file");
    };

    Program read(String name) throws SourceFiles.UnreadableException;
}
