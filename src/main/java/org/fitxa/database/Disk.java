package org.fitxa.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The room on a folder's disk. */
public final class Disk {
    private Disk() {}

    /** In bytes. It is unlimited when the system does not tell, so that nothing waits in vain. */
    public static long room(Path folder) {
        try {
            return Files.getFileStore(folder).getUsableSpace();
        } catch (IOException e) {
            return Long.MAX_VALUE;
        }
    }
}
