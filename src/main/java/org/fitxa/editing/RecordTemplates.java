package org.fitxa.editing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.fitxa.accounts.User;
import org.fitxa.catalogue.Storable;
import org.fitxa.formats.MarcJson;
import org.fitxa.marc.MarcRecord;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;

/** The templates that a user has: their own and their library's. */
@ApplicationScoped
@Transactional
public class RecordTemplates {
    private static final int LONGEST_NAME = 100;
    private static final int MOST = 200;

    public List<RecordTemplate> of(User user) {
        return stored(user).stream().map(StoredTemplate::template).toList();
    }

    public RecordTemplate get(User user, long id) {
        return find(user, id).template();
    }

    /** Replaces the template with the same name and owner, if there is one. */
    public void save(User user, String typedName, boolean shared, MarcRecord marc) {
        String name = typedName.replaceAll("\\p{Cc}", " ").strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new Refusal(Refusal.Cause.MALFORMED, Message.of("editing.templateName", LONGEST_NAME));
        }
        Storable.requireSize(marc);
        List<StoredTemplate> siblings = stored(user).stream()
                .filter(each -> (each.library != null) == shared)
                .toList();
        StoredTemplate stored = siblings.stream()
                .filter(each -> each.name.equals(name))
                .findFirst()
                .orElseGet(StoredTemplate::new);
        if (!siblings.contains(stored) && siblings.size() >= MOST) {
            throw new Refusal(Refusal.Cause.TOO_LARGE, Message.of("editing.manyTemplates", MOST));
        }
        stored.name = name;
        stored.marc = MarcJson.toJson(marc);
        stored.account = shared ? null : user.id();
        stored.library = shared ? user.library() : null;
        stored.persist();
    }

    public void delete(User user, long id) {
        find(user, id).delete();
    }

    private static StoredTemplate find(User user, long id) {
        return stored(user).stream()
                .filter(each -> each.id == id)
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND, Message.of("editing.noTemplate")));
    }

    private static List<StoredTemplate> stored(User user) {
        return StoredTemplate.list("account = ?1 or library = ?2 order by name", user.id(), user.library());
    }
}
