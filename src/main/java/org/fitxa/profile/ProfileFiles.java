package org.fitxa.profile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;

/** The files that a profile in a folder is read from, which may be far fewer than the folder holds. */
public final class ProfileFiles {
    private ProfileFiles() {}

    public static boolean isBuiltIn(String nameOrFolder) {
        return Folder.builtIn(nameOrFolder).isPresent();
    }

    /** As the profile names them, from its folder. Fails if the profile or one of its modules cannot be read. */
    public static List<String> in(Path directory) {
        Folder folder =
                Folder.onDisk(directory).orElseThrow(() -> new Failure(Message.of("profile.unknown", directory)));
        Node main = folder.yaml(Folder.MAIN_FILE);
        List<Node> references = new ArrayList<>(main.list("include"));
        for (Node module : main.list("modules")) {
            references.add(module);
            references.addAll(folder.yaml(module).list("include"));
        }
        return Stream.concat(Stream.of(Folder.MAIN_FILE), references.stream().map(Node::text))
                .toList();
    }
}
