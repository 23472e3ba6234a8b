package org.fitxa.authority;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fitxa.text.Message;
import org.fitxa.text.Refusal;
import org.fitxa.text.Text;

/** What an authority is the heading of, and which subfields make that heading. */
public enum HeadingType {
    PERSON("100", "abcdgjq" + "tfhklmnoprs", "t"),
    BODY("110", "abcdgn" + "tfhklmoprs", "t"),
    MEETING("111", "acdegnq" + "tfhklps", "t"),
    TITLE("130", "adfghklmnoprst", "fhlos"),
    TOPIC("150", "abg", ""),
    PLACE("151", "ag", ""),
    GENRE("155", "a", "");

    static final String SUBDIVISIONS = "vxyz";

    private static final Map<String, HeadingType> BY_TAG =
            Arrays.stream(values()).collect(Collectors.toMap(HeadingType::tag, type -> type));

    private final String tag;
    private final String codes;
    private final String additions;

    HeadingType(String tag, String codes, String additions) {
        this.tag = tag;
        this.codes = codes;
        this.additions = additions;
    }

    /** The tag of its heading in an authority record. */
    public String tag() {
        return tag;
    }

    public Text label() {
        return label(tag);
    }

    /** The tag itself for a type such as 180, which titles do not link to. */
    public static Text label(String tag) {
        return of(tag).isPresent() ? Message.of("headings.type." + tag) : language -> tag;
    }

    public static Optional<HeadingType> of(String tag) {
        return Optional.ofNullable(BY_TAG.get(tag));
    }

    /** For a type that a request names. */
    public static HeadingType named(String tag) {
        return of(tag).orElseThrow(() -> new Refusal(Refusal.Cause.MALFORMED, Message.of("auto.noSuchType", tag)));
    }

    /** The subfields of the heading, apart from subdivisions. */
    String codes() {
        return codes;
    }

    /** The subfields that start what a title may add to an authority's heading: a work to a name, a language to a work. */
    String additions() {
        return additions;
    }

    boolean isName() {
        return compareTo(TITLE) < 0;
    }
}
