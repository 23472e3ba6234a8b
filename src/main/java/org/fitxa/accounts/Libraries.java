package org.fitxa.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.jspecify.annotations.Nullable;

/** What administrators do to libraries. A code never changes, since records carry it in 040 and 852. */
@ApplicationScoped
@Transactional
public class Libraries {
    public enum Fate {
        NEW,
        CHANGED,
        SAME
    }

    /** A library of a file as it is after loading, and the name that it loses, if any. */
    public record Loaded(
            LibraryDetails library, Fate fate, @Nullable String formerName) {}

    public LibraryDetails get(String code) {
        return Library.of(code).details();
    }

    /** Every library with its branches, by code. */
    public List<LibraryDetails> all() {
        return stored().values().stream().map(Library::details).toList();
    }

    /** Answers the code as it is kept. */
    public String add(LibraryDetails typed, Actor by) {
        LibraryDetails details = typed.checked();
        Account.awaitTurn();
        if (Library.count("upper(code)", key(details.code())) > 0) {
            throw new Refusal(Refusal.Cause.IN_USE, Message.of("accounts.libraryTaken", details.code()));
        }
        create(details, by);
        return details.code();
    }

    public void change(LibraryDetails typed, Actor by) {
        Account.awaitTurn();
        update(Library.of(typed.code()), typed.checked(), by);
    }

    /** Only a library that nothing refers to, such as one that was mistyped. */
    public void delete(String code, Actor by) {
        Account.awaitTurn();
        Library library = Library.of(code);
        boolean used = !Library.getEntityManager()
                .createNativeQuery("""
                        select 1 from account where library = ?1
                        union all select 1 from template where library = ?1
                        union all select 1 from holding where library = ?1 limit 1""")
                .setParameter(1, code)
                .getResultList()
                .isEmpty();
        if (used) {
            throw new Refusal(Refusal.Cause.IN_USE, Message.of("accounts.libraryInUse", code));
        }
        library.delete();
        SecurityEvent.add(Event.LIBRARY_DELETED, by, code, library.name);
    }

    /** What {@link #load} would do. */
    public List<Loaded> preview(List<LibraryDetails> file) {
        Map<String, Library> stored = stored();
        return file.stream()
                .map(details -> outcome(details, stored.get(key(details.code()))))
                .toList();
    }

    /** Adds libraries and branches, and renames libraries. It removes nothing. */
    public List<Loaded> load(List<LibraryDetails> file, Actor by) {
        Account.awaitTurn();
        List<Loaded> outcomes = preview(file);
        for (Loaded loaded : outcomes) {
            if (loaded.fate() == Fate.NEW) {
                create(loaded.library(), by);
            } else {
                update(Library.of(loaded.library().code()), loaded.library(), by);
            }
        }
        return outcomes;
    }

    /** Codes that differ only in case would be taken for one another. */
    static String key(String code) {
        return code.toUpperCase(Locale.ROOT);
    }

    private static Map<String, Library> stored() {
        Map<String, Library> byKey = new TreeMap<>();
        Library.<Library>list("from Library l left join fetch l.branches")
                .forEach(library -> byKey.put(key(library.code), library));
        return byKey;
    }

    private static Loaded outcome(LibraryDetails read, @Nullable Library stored) {
        if (stored == null) {
            return new Loaded(read, Fate.NEW, null);
        }
        LibraryDetails before = stored.details();
        LibraryDetails after =
                new LibraryDetails(before.code(), read.name(), before.branches()).withBranches(read.branches());
        return new Loaded(
                after,
                after.equals(before) ? Fate.SAME : Fate.CHANGED,
                after.name().equals(before.name()) ? null : before.name());
    }

    private static void create(LibraryDetails details, Actor by) {
        Library library = new Library();
        library.code = details.code();
        library.name = details.name();
        library.branches.addAll(details.branches());
        library.persist();
        SecurityEvent.add(Event.LIBRARY_ADDED, by, library.code, library.name);
    }

    private static void update(Library library, LibraryDetails details, Actor by) {
        LibraryDetails before = library.details();
        library.name = details.name();
        library.branches.retainAll(details.branches());
        library.branches.addAll(details.branches());
        if (!library.details().equals(before)) {
            SecurityEvent.add(
                    Event.LIBRARY_CHANGED,
                    by,
                    library.code,
                    before.name().equals(details.name())
                            ? details.branchList()
                            : before.name() + " → " + details.name());
        }
    }
}
