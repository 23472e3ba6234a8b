package org.fitxa.testing;

import java.util.List;
import java.util.stream.IntStream;

/** A cataloguer of the demo, logged in and working in the editor. */
public final class Desk extends Window {
    public Desk(String demoUser, String language) {
        this(Server.demo(), demoUser, language);
    }

    public Desk(Server server, String demoUser, String language) {
        super(server, language);
        arriveAs(demoUser);
    }

    public Desk() {
        this("cataloguer", "en");
    }

    public void start(String module, String language) {
        go("/staff/bibs/new?module=" + module + "&language=" + language);
        settle();
    }

    /** Stores a title through the API, opens it, and answers its number. */
    public int edit(String mrk) {
        int id = server.create(mrk);
        go("/staff/bibs/" + id);
        settle();
        return id;
    }

    /** Waits until the editor is open and the record as it stands has been checked. */
    public void settle() {
        await("body:not([data-checking]) main.editor:not([aria-busy])");
    }

    /** Moves with the arrow keys to the first field with this tag. */
    public void goTo(String tag) {
        for (int left = 2 * at(".row").count(); left > 0; left--) {
            List<String> rows = strings(
                    "[...document.querySelectorAll('.row')].map(row => row.dataset.tag + (row.matches(':focus-within') ? '*' : ''))");
            int here = IntStream.range(0, rows.size())
                    .filter(i -> rows.get(i).endsWith("*"))
                    .findFirst()
                    .orElseThrow();
            int there = rows.stream().map(row -> row.replace("*", "")).toList().indexOf(tag);
            if (here == there) {
                return;
            }
            type((there < here ? "{ArrowUp}" : "{ArrowDown}").repeat(Math.abs(there - here)));
        }
        throw new AssertionError("No way to " + tag);
    }

    /** Goes down to the next field, past any headings that are offered under this one. */
    public void nextRow() {
        String place = "document.querySelector('.row:focus-within').dataset.key";
        Object start = page().evaluate(place);
        Patience.until("the next field", () -> {
            type("{ArrowDown}");
            return !page().evaluate(place).equals(start);
        });
    }

    /** Answers the open list with the first entry that the text leaves. */
    public void pick(String text) {
        await("dialog[open] tbody tr");
        type(text + "{Enter}");
        awaitNoDialog();
    }

    public void awaitNoDialog() {
        await("body:not(:has(dialog[open]))");
    }

    /** Every row that has text, as {@code 245 10 «a»Title} or {@code 008 ######s…}. */
    public List<String> rows() {
        return strings("""
                [...document.querySelectorAll('.row')].map(row => {
                  const value = part => row.querySelector(`[data-part=${part}]`).value;
                  const indicators = /^(LDR|00.)$/.test(row.dataset.tag) ? '' : `${value('ind1') || '#'}${value('ind2') || '#'} `;
                  return value('text').replace(/«.»|\\s/g, '') && `${row.dataset.tag} ${indicators}${value('text').replace(/ *«.»(?= *«.»| *$)/g, '').trim()}`;
                }).filter(Boolean)""");
    }

    public String text(String tag) {
        return at(".row[data-tag='" + tag + "'] textarea").first().inputValue();
    }

    public List<String> findings() {
        settle();
        return at("#findings .finding").all().stream()
                .map(finding -> finding.getAttribute("data-rule") + " "
                        + finding.locator(".jump").innerText())
                .toList();
    }

    /** Submits the record, and answers its number. */
    public int submit() {
        type("{Control+Enter}");
        return awaitSaved();
    }

    public int awaitSaved() {
        page().waitForFunction(
                        "() => /\\/\\d{8}$/.test(location.href) && /\\d\\d:\\d\\d$/.test(document.querySelector('#status').textContent)");
        String address = (String) page().evaluate("location.pathname");
        return Integer.parseInt(address.substring(address.lastIndexOf('/') + 1));
    }
}
