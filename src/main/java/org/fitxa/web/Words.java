package org.fitxa.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateExtension.TemplateAttribute;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.fitxa.marc.Kind;
import org.fitxa.marc.Leader;
import org.fitxa.text.Language;
import org.fitxa.text.Message;
import org.fitxa.text.Text;

/** Puts words into the reader's language in templates: {@code {t:with('web.error', value)}} and {@code {text.said}}. */
public final class Words {
    static final String LANGUAGE = "language";

    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());

    private Words() {}

    @TemplateExtension(namespace = "t")
    static String of(String key, @TemplateAttribute(LANGUAGE) Object language) {
        return Message.of(key).in((Language) language);
    }

    @TemplateExtension(namespace = "t")
    static String with(String key, Object value, @TemplateAttribute(LANGUAGE) Object language) {
        return Message.of(key, value).in((Language) language);
    }

    /** The string that {@code key} has for a kind of record. */
    @TemplateExtension(namespace = "t")
    static String about(String key, Kind kind, @TemplateAttribute(LANGUAGE) Object language) {
        return of(key + "." + kind.id(), language);
    }

    /** A text as the value of a parameter in an address. */
    @TemplateExtension
    public static String inUrl(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    @TemplateExtension
    static String said(Text text, @TemplateAttribute(LANGUAGE) Object language) {
        return text.in((Language) language);
    }

    /** A tag as the editor writes it. */
    @TemplateExtension
    static String asTag(String tag, @TemplateAttribute(LANGUAGE) Object language) {
        return tag.equals(Leader.TAG) ? of("editor.leaderShort", language) : "T" + tag;
    }

    @TemplateExtension
    public static String minute(Instant instant) {
        return MINUTE.format(instant);
    }

    /** A count, with its thousands marked as the reader's language does. */
    public static Text figure(long count) {
        return language -> String.format(Locale.forLanguageTag(language.code()), "%,d", count);
    }

    @TemplateExtension
    static String grouped(Integer count, @TemplateAttribute(LANGUAGE) Object language) {
        return figure(count).in((Language) language);
    }
}
