package org.fitxa.accounts;

import java.util.List;
import java.util.stream.Stream;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** A library as an administrator describes it. */
public record LibraryDetails(String code, String name, List<String> branches) {
    public static final int MOST_BRANCHES = 200;

    /** {@code branches} are set apart by line breaks, semicolons or bars. */
    public static LibraryDetails typed(String code, String name, String branches) {
        return new LibraryDetails(code, name, List.of(branches.split("\\R|[;|]", -1)));
    }

    /** The same with its text tidied, or a refusal that says what cannot be kept. */
    LibraryDetails checked() {
        List<String> named = branches.stream()
                .filter(branch -> !Names.tidy(branch).isEmpty())
                .map(Names::name)
                .distinct()
                .toList();
        if (named.size() > MOST_BRANCHES) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("accounts.manyBranches", MOST_BRANCHES));
        }
        return new LibraryDetails(Names.libraryCode(code), Names.name(name), named);
    }

    LibraryDetails withBranches(List<String> more) {
        return new LibraryDetails(
                        code,
                        name,
                        Stream.concat(branches.stream(), more.stream()).toList())
                .checked();
    }

    public String branchList() {
        return String.join("; ", branches);
    }

    public String branchLines() {
        return String.join("\n", branches);
    }
}
